### Machine-translated from English.

cancel = Cancelar
close = Cerrar
continue = Continuar
copy = Copiar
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
screen-help = Ayuda
screen-settings = Ajustes
refresh = Actualizar
just-now = ahora mismo
updated = Actualizado { $when }
last-seen = Último estado: { $when }
shown-as-last-seen = Este es el último estado conocido de tu cuenta, del { $when }. Por ahora no se pueden hacer cambios.
mask = Ocultar mis datos
    .why = Para compartir pantalla: oculta datos de contacto, nombres, pistas y claves en todas las pantallas.
unmask = Dejar de ocultar
hidden-while-masked = No se muestra mientras tus datos personales estén ocultos.
memory-only = Selfdesk no puede recordar este inicio de sesión.
view-lost = Selfdesk ha dejado de actualizar esta ventana.
    .next = Sigue intentándolo. Si este mensaje no desaparece, cierra Selfdesk y vuelve a abrirlo.
file-open = Estás viendo { $name }
    .report = Un informe de soporte del { $when }. Aquí no se puede cambiar nada.
    .reply = Una cuenta guardada. Los datos que faltan se muestran como desconocidos.
file-close = Cerrar archivo

barrier-policy = Tu organización ha desactivado los cambios en Selfdesk.
barrier-domain = Tu organización no permite que cambies esto tú.
barrier-masked = Desactiva «Ocultar mis datos» para cambiar esto.
barrier-managed-elsewhere = Tu contraseña la gestiona otro servicio de inicio de sesión. Cámbiala o restablécela allí.
barrier-cannot-change = Solo un administrador puede cambiar esta contraseña.
barrier-device-limit = Ya tienes el máximo de métodos que permite tu organización. Quita uno para añadir otro.
barrier-needs-method = Primero añade un método de verificación.
barrier-code-limit = Ya tienes el máximo de códigos que permite tu organización. Elimina uno para crear otro.

welcome-lead = Consulta y cuida tu propia cuenta.
set-up-lead = Escribe los dos datos que te dio tu administrador.
domain-url = URL del dominio
client-id = ID de cliente
sign-in = Iniciar sesión
sign-in-again = Volver a iniciar sesión
identity-confirmed = Gracias, confirmamos que eres tú. Ya puedes enviar el cambio.
cannot-sign-in = ¿No puedes entrar?
ways-back-in = Formas de recuperar el acceso
browser-wait = Termina de iniciar sesión en el navegador
    .next = Si no se abrió ningún navegador, copia el enlace y pégalo en uno.
copy-sign-in-link = Copiar enlace de acceso
session-behind-keyring = Sin el llavero no se puede abrir tu sesión guardada.
sign-out = Cerrar sesión
    .title = ¿Cerrar la sesión de { $user }?
    .consequence = Selfdesk olvidará esta cuenta, así que no podrá mostrarte el motivo si más adelante se bloquea.
signed-out = Cerraste la sesión de Selfdesk.
    .browser = Puede que la sesión siga abierta en tu navegador.
    .end-browser = Cerrarla también en el navegador

current-password = Contraseña actual
    .why = Se necesita para confirmar este cambio.
show-secret = Mostrar «{ $field }»
hide-secret = Ocultar «{ $field }»
caps-lock = Bloq Mayús está activado.
try-in-console = Probar en la web

checking = Comprobando tu cuenta…
verdict-when-last-seen = Último estado conocido: { $verdict }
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
get-back-in = ¿Podrías recuperar el acceso?
lock-lapsed = Debía desbloquearse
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
change-locked = Se bloqueó la cuenta
change-unlocked = Se desbloqueó la cuenta
change-device-added = Se añadió un método de verificación
change-device-removed = Se quitó un método de verificación
change-recovery-added = Se añadió una dirección de recuperación
change-recovery-removed = Se quitó una dirección de recuperación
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
clue-may-be-locked = Desde entonces, más contraseñas incorrectas pueden haber bloqueado tu cuenta.
clue-lock-has-lifted = La cuenta debería haberse desbloqueado sola { $when }.
clue-password-has-expired = Tu contraseña caducó { $when }, a menos que ya la hayas cambiado.
clue-session-ran-out = Nada indicaba un problema. Lo más probable es que la sesión simplemente haya caducado.

edit-profile = Editar perfil
    .done = Tu perfil se guardó.
    .now = Valor actual en tu cuenta: { $value }
nothing-on-record = No hay datos registrados.
section-name = Nombre
section-email = Correo electrónico
section-phone = Teléfono
section-address = Direcciones
section-work-address = Dirección del trabajo
section-home-address = Dirección particular
section-work = Trabajo
section-language = Idioma y zona horaria
section-custom = Datos propios de tu organización
section-posix = POSIX
section-self-registration = Autorregistro
section-terms-of-use = Condiciones de uso
section-tags = Etiquetas
section-capabilities = Capacidades
section-credentials = Credenciales
section-database = Base de datos
section-cross-sso = Inicio de sesión entre inquilinos
section-account = Cuenta
section-sign-in = Inicio de sesión
section-password = Contraseña
section-two-step = Verificación en dos pasos
section-questions = Preguntas de seguridad
section-general = General
field-honorific-prefix = Tratamiento
field-given-name = Nombre de pila
field-middle-name = Segundo nombre
field-family-name = Apellidos
field-honorific-suffix = Sufijo
field-display-name = Nombre visible
field-nickname = Apodo
field-user-name = Nombre de usuario
field-title = Cargo
field-user-type = Tipo
field-organization = Organización
field-division = División
field-department = Departamento
field-manager = Responsable
field-employee-number = Número de empleado
field-cost-center = Centro de costos
field-primary-email = Correo principal
field-recovery-email = Correo de recuperación
field-mobile-phone = Teléfono móvil
field-work-phone = Teléfono del trabajo
field-home-phone = Teléfono particular
field-street = Calle
field-locality = Ciudad
field-region = Estado o provincia
field-postal-code = Código postal
field-country = País
field-language = Idioma
field-locale = Formato regional
field-time-zone = Zona horaria
contact-work = Trabajo
contact-home = Particular
contact-mobile = Móvil
contact-recovery = Recuperación
contact-fax = Fax
contact-pager = Buscapersonas
contact-other = Otro
primary = Principal
verified = Verificado
not-verified = Sin verificar
pending = Verificación pendiente
resend-email = Reenviar correo
    .done = Se envió un correo de verificación a { $address }.
cancel-pending = Descartar cambio
    .title = ¿Descartar el cambio a { $address }?
    .consequence = Tu dirección seguirá siendo { $address }.
    .done = Se descartó el cambio.
all-details = Todos los datos
    .lead = Todo lo que el servicio de inicio de sesión guarda sobre ti, salvo los datos secretos.
    .search = Buscar en todos los datos

your-password = Tu contraseña
label-managed-by = Gestionada por
another-service = Otro servicio de inicio de sesión
your-directory = El directorio de tu organización
directory-rules = El directorio de tu organización fija las reglas y la fecha de caducidad. La contraseña nueva se comprueba cuando la envías.
directory-may-check = Tu cuenta procede de un directorio, que puede tener sus propias reglas y fecha de caducidad.
password-rules = Reglas para una contraseña nueva
change-password = Cambiar contraseña
    .done = Tu contraseña se cambió. Actualízala dondequiera que esté guardada.
new-password = Contraseña nueva
repeat-password = Repite la contraseña nueva
mark-met = Se cumple
mark-unmet = No se cumple
mark-later = Se comprueba al enviar
rules-unmet =
    { $count ->
        [0] Se cumplen todas las reglas.
        [one] No se cumple una regla.
       *[other] No se cumplen { $count } reglas.
    }
rule-min-length =
    { $count ->
        [one] Al menos un carácter
       *[other] Al menos { $count } caracteres
    }
rule-max-length = Como máximo { $count } caracteres
rule-min-upper =
    { $count ->
        [one] Una mayúscula
       *[other] { $count } mayúsculas
    }
rule-min-lower =
    { $count ->
        [one] Una minúscula
       *[other] { $count } minúsculas
    }
rule-min-letters =
    { $count ->
        [one] Una letra
       *[other] { $count } letras
    }
rule-min-digits =
    { $count ->
        [one] Un número
       *[other] { $count } números
    }
rule-min-letters-or-digits =
    { $count ->
        [one] Una letra o un número
       *[other] { $count } letras o números
    }
rule-min-symbols =
    { $count ->
        [one] Un símbolo
       *[other] { $count } símbolos
    }
rule-max-symbols =
    { $count ->
        [one] Como máximo un símbolo
       *[other] Como máximo { $count } símbolos
    }
rule-min-unique = Caracteres distintos: al menos { $count }
rule-max-repeated = Caracteres iguales seguidos: como máximo { $count }
rule-starts-with-letter = Empieza con una letra
rule-no-first-name = Sin tu nombre
rule-no-last-name = Sin tus apellidos
rule-no-user-name = Sin tu nombre de usuario
rule-required-characters = Contiene { $items }
rule-allowed-characters = Solo contiene { $items }
rule-banned-characters = Caracteres no permitidos: { $items }
rule-banned-words = Palabras no permitidas: { $items }
rule-no-personal-details = Sin tus datos personales
rule-no-dictionary-words = Sin palabras comunes
rule-different-characters = Caracteres que no estén en la anterior: al menos { $count }
rule-history =
    { $count ->
        [one] Distinta de tu última contraseña
       *[other] Distinta de tus últimas { $count } contraseñas
    }
rule-min-age =
    { $count ->
        [one] Como máximo un cambio al día
       *[other] Como máximo un cambio cada { $count } días
    }

two-step-lead = Una segunda comprobación al iniciar sesión, para que no baste con tu contraseña.
methods = Tus métodos
    .empty = Aún no tienes métodos de verificación.
platform-ios = iOS
platform-android = Android
platform-windows = Windows
add-method = Añadir método
    .title = Añadir un método de verificación
    .done = Se añadió el método.
method-totp = Aplicación de autenticación
    .about = Códigos de cualquier aplicación de autenticación
    .confirm = Escanea este código con tu aplicación de autenticación y escribe el código que te muestre.
method-push = Oracle Mobile Authenticator
    .about = Aprueba los inicios de sesión con un toque
    .confirm = En tu teléfono, abre Oracle Mobile Authenticator, añade una cuenta y escanea este código.
method-sms = Mensaje de texto
    .about = Códigos enviados a tu teléfono
    .enter = Escribe el número de teléfono móvil que recibirá los códigos.
    .confirm = Escribe el código que se envió al { $to }.
method-email = Correo electrónico
    .about = Códigos enviados a tu dirección principal
    .confirm = Escribe el código que se envió a { $to }.
method-passkey = Llave de acceso o de seguridad
    .about = Abre la página web de tu organización
recovery-phone = Teléfono de recuperación
    .about = Para restablecer una contraseña olvidada
    .enter = Escribe el número de móvil que debe recibir un código si olvidas tu contraseña.
    .done = Se añadió el teléfono de recuperación.
for-recovery = Recuperación
your-address = tu dirección principal
country-code = Código de país
phone-number = Número de teléfono
send-code = Enviar código
resend-code = Reenviar código
    .done = Se envió un código nuevo.
code = Código
verify = Verificar
qr-code = Código QR para escanear con tu teléfono
setup-key = ¿No puedes escanearlo? Escribe esta clave:
setup-key-settings = Con la clave, ajusta la aplicación a { $algorithm }, { $digits } dígitos y { $seconds } segundos.
waiting-for-phone = Esperando a tu teléfono…
keep-waiting = Seguir esperando
make-preferred = Usar como preferido
    .meaning = «{ $name }» se usará primero cuando inicies sesión.
    .done = «{ $name }» es ahora tu método preferido.
rename = Cambiar nombre
    .title = Cambiar el nombre de «{ $name }»
    .done = Se cambió el nombre del método.
remove-method =
    .title = ¿Quitar «{ $name }»?
    .consequence = Ya no podrás verificar un inicio de sesión con este método.
    .done = Se quitó «{ $name }».
last-method = «{ $name }» es tu único método
    .why = Sin él no podrías verificar un inicio de sesión. Añade otro método y luego quita este.
bypass-codes = Códigos de omisión
    .lead = Cada uno te permite entrar una vez cuando no tienes tu teléfono.
    .empty = No tienes códigos de omisión.
unused-count = { $count } sin usar
used = Usado
code-number = Código de omisión { $number }
made-on = Creado el { $when }
new-code = Nuevo código
    .title = ¿Crear un código de omisión?
    .why = Cualquiera que tenga tu contraseña y este código podrá iniciar sesión en tu nombre una vez.
    .action = Crear código
    .made = Tu nuevo código de omisión
    .keep = Guárdalo en un lugar seguro, lejos de tu teléfono. Nunca se lo dictes a nadie.
delete-code = ¿Eliminar «{ $name }»?
    .label = Eliminar { $name }
    .consequence = Dejará de funcionar de inmediato.
    .done = Se eliminó el código de omisión.
trusted-browsers = Navegadores de confianza
    .lead = En ellos no se pide el segundo paso.
    .empty = No hay navegadores de confianza.
keeps-signed-in = Mantiene la sesión
trust-ends = La confianza termina { $when }
revoke = Revocar
    .label = Revocar { $name }
    .title = ¿Dejar de confiar en «{ $name }»?
    .consequence = La próxima vez que inicies sesión allí, se pedirá el segundo paso.
    .done = Se revocó la confianza.
revoke-all = Revocar todos
    .title = ¿Dejar de confiar en los { $count } navegadores?

questions-lead = Ayudan a demostrar que eres tú si olvidas tu contraseña.
questions-not-for-recovery = Tu organización no usa preguntas de seguridad para restablecer contraseñas.
your-questions = Tus preguntas
    .lead = Las respuestas nunca se muestran, ni siquiera a ti.
    .empty = Aún no tienes preguntas de seguridad.
question-number = Pregunta { $number }
hint-is = Pista: { $hint }
no-hint = Sin pista
change-questions = Cambiar preguntas
set-questions = Definir preguntas
    .rules =
        { $length ->
            [one] Da una respuesta distinta a cada pregunta.
           *[other] Da a cada pregunta una respuesta distinta, de al menos { $length } caracteres.
        }
    .done = Tus preguntas de seguridad se guardaron.
choose-question = Elige una pregunta
answer = Respuesta
hint-optional = Pista (opcional)
questions-as-factor = Usar también estas preguntas para la verificación en dos pasos
    .failed = Tus preguntas se guardaron, pero no se pudieron activar para la verificación en dos pasos.

access-lead = Las aplicaciones, los grupos y los roles que te da tu cuenta.
access-search = Buscar aplicaciones, grupos y roles
match-count =
    { $count ->
        [0] No hay resultados.
        [one] Un resultado
       *[other] { $count } resultados
    }
apps = Aplicaciones
open = Abrir
    .label = Abrir { $name }
favourite = Favorito: { $name }
indirect = A través de otro grupo
app-roles = Roles de aplicación
administrator = Administrador
app-accounts = Cuentas en aplicaciones
requests = Tus solicitudes
request-status-created = En espera
request-status-in-progress = En revisión
request-status-approved = Aprobada
request-status-complete = Concedida
request-status-rejected = Rechazada
request-status-canceled = Cancelada
request-status-expired = Caducada
request-status-failed = Fallida
request-group = Solicitar un grupo
    .search = Buscar grupos
    .empty = No hay grupos que puedas solicitar.
    .why = ¿Por qué necesitas { $name }?
    .action = Enviar solicitud
    .done = Se envió tu solicitud.

walkthroughs = Guías
    .lead = Ayuda paso a paso, a tu ritmo o con el soporte técnico al teléfono.
walkthrough-close = Cerrar guía
step-of = Paso { $number } de { $total }
steps-finished = No quedan pasos
next-step = Siguiente
skip-step = Omitir
skipped = Omitido
show-me = Ver dónde
ending-confirmed = Todo listo
    .next = Selfdesk lo comprobó y ya aparece en tu cuenta.
ending-hand-over = El soporte técnico puede seguir desde aquí
    .next = Envíale un informe para que vea lo mismo que tú.
recovery = ¿Olvidaste tu contraseña?
    .about = Restablécela en la página de inicio de sesión de tu organización.
    .open = Restablecer contraseña
helpdesk = Tu soporte técnico
    .about = Puede desbloquear tu cuenta. Nunca necesita tu contraseña.
    .unknown = Contacta con el soporte técnico de tu organización. Nunca necesita tu contraseña.
    .site = Sitio de soporte
report = Informe de soporte
    .lead = Un resumen de tu cuenta para un caso de soporte técnico. Nunca contiene contraseñas ni códigos.
    .make = Crear informe
    .open = Abrir informe…
    .check = Este es el texto para copiar. El archivo guardado contiene más. Nada sale de aquí hasta que lo copies o lo guardes.
    .full = Incluir datos personales
    .show-file = Mostrar el contenido del archivo guardado
    .copy = Copiar para soporte
doctor = Diagnóstico de conexión
    .lead = Prueba cada tramo entre este equipo y tu cuenta. No cambia nada.
    .run = Ejecutar pruebas
    .result =
        { $count ->
            [0] No falló ninguna prueba.
            [one] Falló una prueba.
           *[other] Fallaron { $count } pruebas.
        }
evidence = Guardar datos de diagnóstico…
    .about = Para administradores: un archivo que muestra cómo responde tu servicio de inicio de sesión. No contiene nombres, direcciones ni identificadores.

preferences = Preferencias
language-automatic = Automático
preference-notifications = Notificaciones
    .about = Cuando la contraseña va a caducar, hay un bloqueo o se hace un cambio desde otro lugar.
preference-tray = Icono en la bandeja del sistema
    .about = Sigue vigilando tu cuenta después de que cierres la ventana.
preference-start-at-login = Inicio automático
    .about = Vigila tu cuenta en segundo plano, sin abrir la ventana.
accounts = Cuentas
    .lead = Cada una tiene su propio dominio y su propio inicio de sesión.
main-account = Cuenta principal
account-open = Abierta
switch-account = Cambiar
add-account = Añadir cuenta
    .name-hint = Solo para ti; por ejemplo, «Prueba».
edit-account = Editar cuenta
    .consequence = Si cambias estos datos, se cerrará tu sesión en esta cuenta.
remove-account = Quitar { $name }
    .title = ¿Quitar «{ $name }» de Selfdesk?
    .consequence = Se cerrará su sesión en este equipo. La cuenta en sí no cambia.
    .done = Se quitó la cuenta de Selfdesk.
configuration = Configuración
    .lead = Los ajustes vigentes y el origen de cada uno.
    .all = Mostrar predeterminados
    .fewer = Ocultar predeterminados
origin-policy = Gestionado
origin-flag = Línea de comandos
origin-environment = Entorno
origin-user-file = Tus ajustes
origin-default = Predeterminado
settings-warnings = No se pudieron usar algunos ajustes
about = Selfdesk { $version } es independiente de Oracle.

demo = Demo
demo-try = Probar la demo
demo-leave = Salir de la demo
demo-persona = Cuenta de ejemplo
persona-healthy = Todo en orden
persona-locked = Bloqueada
persona-admin-locked = Bloqueo de administrador
persona-expiring = Contraseña por caducar
persona-new-starter = Nueva incorporación
persona-federated = Inicio de sesión externo
persona-crowded = Muchísimos grupos
persona-directory = Usuario de Active Directory
persona-no-way-back = Sin forma de recuperar el acceso
sample-inbox = Teléfono y buzón de ejemplo
    .lead = Lo que se habría enviado a esta cuenta de ejemplo.
    .empty = No hay mensajes.
sample-password = Contraseña de ejemplo
sample-authenticator = Código de autenticación en { $device }
sample-new-authenticator = El teléfono de ejemplo muestra
sample-sms = Mensaje de texto al { $to }
sample-email = Correo a { $to }
sample-link = Correo de verificación a { $to }
    .act = Abrir enlace
sample-push = Solicitud en { $to }
    .act = Aprobar
