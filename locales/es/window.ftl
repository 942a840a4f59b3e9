### Machine-translated from English.

cancel = Cancelar
close = Cerrar
continue = Continuar
create = Crear
copy = Copiar
copy-named = Copiar: { $name }
copied = Copiado
copy-failed = No se pudo copiar
delete = Eliminar
dismiss = Entendido
done = Listo
edit = Editar
hide = Ocultar
show = Mostrar
reveal = Revelar
remove = Quitar
save = Guardar
saved = Guardado.
save-to-file = Guardar en archivo
try-again = Reintentar
undo = Deshacer
name = Nombre
none = Ninguno
not-set = Sin definir
loading = Cargando…
no-matches = No hay resultados.
not-read = No se pudieron leer estos datos.
partly-read = No se pudieron leer algunos datos.
show-more = Mostrar más
shown-of = { $shown } de { $total }
last-used = Último uso: { $when }
options-for = Opciones de { $name }

navigation = Pantallas
screen-overview = Resumen
screen-profile = Perfil
screen-password = Contraseña
screen-two-step = Verificación en dos pasos
screen-questions = Preguntas de seguridad
screen-access = Acceso
screen-credentials = Credenciales de la nube
screen-help = Ayuda
screen-settings = Ajustes
about = Acerca de
    .title = Acerca de Selfdesk
    .version = Versión { $version }
    .licence = Selfdesk es de código abierto, con licencia MIT o Apache 2.0.
    .independent = No está hecho ni respaldado por Oracle.
refresh = Actualizar
just-now = ahora mismo
updated = Actualizado { $when }
last-seen = Último estado: { $when }
shown-as-last-seen = Este es el último estado conocido de tu cuenta, del { $when }. No podrás hacer cambios hasta que Selfdesk vuelva a conectar con ella.
mask = Ocultar mis datos
    .why = Para compartir pantalla: oculta datos de contacto, nombres, pistas y claves en todas las pantallas.
unmask = Dejar de ocultar
hidden-while-masked = No se muestra mientras tus datos personales estén ocultos.
memory-only = Selfdesk no puede recordar este inicio de sesión.
view-lost = Selfdesk ha dejado de actualizar esta ventana.
    .next = Sigue intentándolo. Si este mensaje no desaparece, cierra Selfdesk y vuelve a abrirlo.
file-open = Estás viendo { $name }
    .report = Este es un informe de soporte del { $when }. Aquí no se puede cambiar nada.
    .reply = Esta es una copia guardada de una cuenta. Lo que falte en el archivo se muestra como desconocido.
file-close = Cerrar archivo
domain-url = URL del dominio
sign-in = Iniciar sesión
    .with-company = Usa tu cuenta de { $company }.
cannot-sign-in = ¿No puedes entrar?
browser-wait = Termina de iniciar sesión en el navegador
    .next = Si no se abrió ningún navegador, copia el enlace y pégalo en uno.
    .refused = Si el navegador muestra un error, revisa la URL del dominio y el ID de cliente en los ajustes.
copy-sign-in-link = Copiar enlace de acceso
stop-waiting = Dejar de esperar
    .why = Oracle puede tardar unos minutos en aceptar una clave nueva. No pierdes nada si dejas de esperar.
password-may-be-new = Puede que tu nueva contraseña ya esté en vigor. Pruébala primero la próxima vez que inicies sesión.
sign-out = Cerrar sesión
    .title = ¿Cerrar la sesión de { $user }?
    .consequence = Selfdesk quitará de este equipo su copia de tu cuenta. Si más adelante se bloquea, no podrá mostrarte el motivo.
report = Informe de soporte
    .lead = Un resumen de tu cuenta para un caso de soporte técnico. Nunca contiene contraseñas ni códigos.
    .make = Crear informe
    .open = Abrir informe…
    .check = Copia este resumen en tu caso de soporte o guárdalo como archivo con más detalles técnicos. Selfdesk no se lo envía a nadie.
    .full = Incluir datos personales
    .show-file = Mostrar el contenido del archivo guardado
    .copy = Copiar para soporte
main-account = Cuenta principal

checking = Comprobando tu cuenta…
verdict-when-last-seen = Último estado conocido: { $verdict }
locked-out = Tu cuenta está bloqueada.
    .for-now = Tu cuenta está bloqueada. Se desbloqueará { $when }.
    .lapsed = Tu cuenta estaba bloqueada y debía desbloquearse { $when }. Intenta iniciar sesión.
    .reason = { $reason }.
findings = Para revisar
remedy-unlock = Recuperar acceso
remedy-ask-helpdesk = Contactar con soporte
remedy-change-password = Cambiar contraseña
remedy-review-sign-ins = Proteger cuenta
remedy-add-method = Añadir método
remedy-review-methods = Revisar métodos
remedy-set-questions = Definir preguntas
remedy-verify-email = Verificar correo
remedy-try-signing-in = Intentar iniciar sesión
remedy-add-recovery-phone = Añadir teléfono de recuperación
remedy-set-recovery-email = Definir correo de recuperación
remedy-make-bypass-code = Crear un código de omisión
remedy-review-credentials = Revisar credenciales
reset-password = Restablecer contraseña
get-back-in = ¿Podrías recuperar el acceso?
lock-began = Cuándo se bloqueó
lock-not-sent = El servicio de inicio de sesión no indicó si la cuenta está bloqueada.
label-recovery-locked = Recuperación bloqueada
label-recovery-lifts = La recuperación se desbloquea
label-recovery-lift-due = La recuperación debía desbloquearse
method-count =
    { $count ->
        [0] Ningún método
        [one] Un método
       *[other] { $count } métodos
    }
no-method-works = Ningún método funciona
questions-set = Definidas
questions-not-set = Sin definir
question-count =
    { $count ->
        [0] Ninguna pregunta
        [one] Una pregunta
       *[other] { $count } preguntas
    }
password-expired = Caducada
password-expiring = Caduca pronto
password-temporary = Debes cambiarla
password-expires = Caduca { $when }
password-never-expires = No caduca
password-expiry-unknown = Caducidad desconocida
password-was-set = Establecida { $when }
recent-sign-ins = Inicios de sesión recientes
label-previous-sign-in = Inicio de sesión anterior
label-failed-attempts = Intentos fallidos
attempt-count =
    { $limit ->
        [0] { $count }
       *[other] { $count } de un máximo de { $limit }
    }
recent-changes = Cambios recientes
    .empty = Selfdesk no ha detectado cambios hechos desde otro lugar.
noticed = Detectado el { $when }
label-computer = Equipo

outlook = Si no puedes iniciar sesión
    .source = Según el último estado conocido
    .known = Confirmado
    .likely = Probable
clue-was-locked = Tu cuenta estaba bloqueada el { $time }.
clue-was-deactivated = Tu cuenta estaba desactivada el { $time }.
clue-was-unlocked = Tu cuenta no estaba bloqueada el { $time }.
clue-attempts-had-failed =
    { $limit ->
        [0] Intentos fallidos hasta el { $time }: { $count }.
       *[other] Intentos fallidos hasta el { $time }: { $count } de { $limit }.
    }
clue-had-to-change-password = El { $time } tenías pendiente un cambio obligatorio de contraseña.
clue-password-was-changed = Cambiaste tu contraseña el { $time }. Inicia sesión con la nueva.
clue-second-steps-had-failed =
    { $limit ->
        [0] Intentos fallidos de verificación en dos pasos hasta el { $time }: { $count }.
       *[other] Intentos fallidos de verificación en dos pasos hasta el { $time }: { $count } de { $limit }.
    }
clue-no-method-worked = El { $time } no funcionaba ninguno de tus métodos de verificación.
clue-may-be-locked = Desde entonces, más intentos fallidos pueden haber bloqueado tu cuenta.
clue-lock-has-lifted = La cuenta debería haberse desbloqueado sola { $when }.
clue-password-has-expired = Tu contraseña caducó { $when }, a menos que ya la hayas cambiado.
clue-session-ran-out = Nada impedía iniciar sesión en el último estado conocido de tu cuenta. Lo más probable es que tu sesión simplemente haya caducado.
clue-cause-unknown = Selfdesk no vio ninguna causa, pero no pudo comprobarlo todo. Puede que la sesión simplemente haya caducado.
