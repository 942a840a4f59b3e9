### Machine-translated from English.

callback-done = Puedes cerrar esta pestaña
    .next = Selfdesk está completando tu inicio de sesión. Vuelve ahora a la aplicación.
callback-failed = No se completó el inicio de sesión
    .next = Vuelve a Selfdesk para ver el motivo e intentarlo de nuevo.
callback-stray = Este no es el inicio de sesión que Selfdesk espera
    .next = Cierra esta pestaña y usa la más reciente, o empieza de nuevo desde Selfdesk.

terminal-browser-opening = Termina de iniciar sesión en el navegador. Si no se abrió, ve a:
terminal-browser-manual = Para iniciar sesión, abre este enlace en un navegador de este equipo:
terminal-device = Para iniciar sesión, abre esta página en cualquier dispositivo y escribe el código:
terminal-signed-in = Sesión iniciada como { $user }.
terminal-signed-out = Sesión cerrada en este equipo.
terminal-not-kept = Iniciaste sesión, pero no se pudo guardar, así que finaliza con este comando.
terminal-demo = Demo: esta es una cuenta de ejemplo.
terminal-hint-login = Ejecuta: selfdesk-cli login
terminal-hint-login-again = Si sigue ocurriendo, vuelve a iniciar sesión: selfdesk-cli login
terminal-evidence-saved = Los datos de diagnóstico se guardaron en { $file }. Léelos antes de compartirlos.
terminal-hint-configure = Indica --domain y --client-id, o defínelos en { $file }
terminal-no-copy = No hay ninguna copia de la cuenta guardada. Omite --last-seen para consultar el servicio de inicio de sesión.
terminal-port-refused = No se puede usar ese puerto ({ $cause }). Elige otro u omite --port.
terminal-delete = ¿Eliminar esta credencial? Dejará de funcionar de inmediato. { $credential }
terminal-deleted = Se eliminó: { $credential }
terminal-hint-remove = Para eliminarla, ejecuta: selfdesk-cli credentials remove { $id }
terminal-rotate = ¿Dar al perfil una clave de API nueva y eliminar la anterior cuando la nueva funcione?
terminal-which-to-free = No queda ningún espacio libre. Escribe el ID de la clave que quieres eliminar:
terminal-hint-free = Para eliminar una clave y continuar, añade --free con su ID. Para ver los ID, ejecuta: selfdesk-cli credentials list
terminal-may-stop-waiting = Esto puede tardar unos minutos. Puedes pulsar Ctrl+C y ejecutar el mismo comando más tarde para terminar.
terminal-needs-yes = No se cambió nada. Añade --yes para aceptar sin que se te pregunte.

notify-locked = Tu cuenta está bloqueada
    .body = Abre Selfdesk para ver el motivo y qué hacer.
notify-lock-lapsed = Tu cuenta estuvo bloqueada un tiempo
    .body = Ya debería estar desbloqueada. Intenta iniciar sesión.
notify-device-added = Se añadió un método de verificación a tu cuenta
    .body = Si no fuiste tú, abre Selfdesk ahora.
notify-device-removed = Se quitó un método de verificación de tu cuenta
    .body = Si no fuiste tú, abre Selfdesk ahora.
notify-recovery-added = Se añadió una dirección de recuperación a tu cuenta
    .body = Si no fuiste tú, abre Selfdesk ahora.
notify-recovery-removed = Se quitó una dirección de recuperación de tu cuenta
    .body = Si no fuiste tú, abre Selfdesk ahora.
notify-credential-added = Se añadió una credencial de la nube a tu cuenta
    .body = Si no fuiste tú, abre Selfdesk ahora.
notify-password-expiring = Tu contraseña caduca pronto
    .body = Caduca el { $when }. Abre Selfdesk para cambiarla.
notify-password-was-expiring = Puede que tu contraseña caduque pronto
    .body = Caduca el { $when }, salvo que la hayas cambiado. Abre Selfdesk e inicia sesión para comprobarlo.
notify-session-ended = Selfdesk ya no vigila tu cuenta
    .body = Tu sesión ha finalizado. Abre Selfdesk y vuelve a iniciar sesión para seguir recibiendo avisos.
notify-in-demo = Demo: { $title }

report-title = Informe de soporte de Selfdesk, { $when }
report-last-seen = Sin confirmar en este momento. Este es el último estado conocido de la cuenta, del { $when }.
report-ended = El servicio de inicio de sesión ha finalizado la sesión. Este es el último estado conocido de la cuenta, del { $when }.
date-as-when = { $date }
report-no-account = No se ha consultado ninguna cuenta en este equipo.

bypass-code-file = Código de omisión para la verificación en dos pasos. Sirve una sola vez: { $code }
