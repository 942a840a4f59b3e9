### Machine-translated from English.

barrier-policy = Tu organización ha desactivado los cambios en Selfdesk.
barrier-domain = Tu organización no permite que cambies esto tú.
barrier-masked = Desactiva «Ocultar mis datos» para cambiar esto.
barrier-managed-elsewhere = Tu contraseña la gestiona otro servicio de inicio de sesión. Cámbiala o restablécela allí.
barrier-cannot-change = Solo un administrador puede cambiar esta contraseña.
barrier-device-limit = Ya tienes el máximo de métodos que permite tu organización. Quita uno para añadir otro.
barrier-needs-method = Primero añade un método de verificación.
barrier-code-limit = Ya tienes el máximo de códigos que permite tu organización. Elimina uno para crear otro.
barrier-slots-full = No queda ningún espacio libre. Elimina una credencial que ya no uses para crear otra.
barrier-last-method = No se puede quitar tu único método. Primero añade otro o pide ayuda al soporte técnico.
barrier-essential = Esto no se puede quitar. Cámbialo en la pantalla «Perfil» o pide ayuda al soporte técnico.
barrier-one-method-only = Tu organización solo permite un método, así que solo el soporte técnico puede sustituirlo.
barrier-unanswered = Primero elige qué había en el teléfono.
barrier-unreadable = Selfdesk no puede gestionar esto aquí. Usa la página web de tu organización.

welcome-lead = Consulta y cuida la cuenta de Oracle con la que inicias sesión en el trabajo.
set-up-lead = Escribe los dos datos que te dio tu administrador.
client-id = ID de cliente
sign-in-again = Volver a iniciar sesión
identity-confirmed = Gracias, confirmamos que eres tú. Ya puedes enviar el cambio.
    .unsure = Has vuelto a iniciar sesión. Puede que el cambio ya se haya hecho, así que compruébalo antes de enviarlo de nuevo.
ways-back-in = Formas de recuperar el acceso
session-behind-keyring = Selfdesk necesita el llavero para abrir tu sesión guardada.
signed-out = Cerraste la sesión de Selfdesk.
    .browser = Puede que la sesión siga abierta en tu navegador.
    .end-browser = Cerrarla también en el navegador

current-password = Contraseña actual
    .why = Se necesita para confirmar este cambio.
show-secret = Mostrar «{ $field }»
hide-secret = Ocultar «{ $field }»
caps-lock = Bloq Mayús está activado.
show-typed = Mostrar contraseñas
leave-typed = ¿Descartar lo que has escrito?
    .stay = Seguir editando
    .go = Descartar
leave-secret = No lo has copiado y quizá no puedas volver a verlo.
    .stay = Volver
    .go = Cerrar igualmente
leave-enrolment = ¿Dejar de añadir este método? Tendrías que empezar de nuevo.
    .stay = Seguir
    .go = Dejarlo
leave-outcome = Selfdesk aún espera la respuesta. Si lo cierras ahora, no sabrás si funcionó.
    .stay = Esperar
    .go = Cerrar igualmente
try-in-console = Probar en la web

nothing-on-record = No hay datos registrados.
edit-name = Editar nombre
edit-email = Editar direcciones de correo
edit-phone = Editar teléfonos
edit-address = Editar direcciones
edit-language = Editar idioma y zona horaria
profile-saved = Tu perfil se guardó.
account-now-has = En tu cuenta ahora figura: { $value }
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
    .emptied = Ya no podrás restablecer una contraseña olvidada con esta dirección.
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
    .check = Comprobar ahora
    .was-made = El cambio de contraseña anterior se hizo. Usa la contraseña que elegiste entonces.
    .was-not-made = El cambio de contraseña anterior no se hizo. La contraseña antigua sigue en vigor.
new-password = Contraseña nueva
repeat-password = Repite la contraseña nueva
suggest-password = Sugerir contraseña
    .done = Guarda esta contraseña en tu gestor de contraseñas antes de continuar.
    .not-copied = No has copiado esta contraseña y Selfdesk no volverá a mostrarla. Guárdala y luego haz el cambio.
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
rule-min-unique =
    { $count ->
        [one] Al menos un carácter
       *[other] Al menos { $count } caracteres distintos
    }
rule-max-repeated =
    { $count ->
        [one] Ningún carácter dos veces seguidas
       *[other] Ningún carácter más de { $count } veces seguidas
    }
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
rule-different-characters =
    { $count ->
        [one] Un carácter que no esté en tu contraseña anterior
       *[other] { $count } caracteres que no estén en tu contraseña anterior
    }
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
refused-broken-rules = Se rechazó la contraseña. No cumple estas reglas:
refused-unchecked-rules = Se rechazó la contraseña. Cumple todas las reglas que Selfdesk puede comprobar, así que la causa estará entre estas:
refused-used-before = Ya has usado esta contraseña. Elige una nueva.
refused-password-is-new = Esa no es tu contraseña actual. Cambió después de tu solicitud sin respuesta, así que probablemente rige la que enviaste entonces. Los intentos fallidos pueden bloquear tu cuenta.
refused-now-locked = Esa contraseña no se aceptó y tu cuenta está bloqueada. No lo intentes de nuevo: el resumen explica cómo volver a entrar.
refused-changed-recently = Tu contraseña se cambió hace demasiado poco para volver a cambiarla.
    .until = Podrás cambiarla el { $when }. Si es urgente, pregunta a soporte.
    .later = Inténtalo mañana. Si es urgente, pregunta a soporte.
refused-directory-rules = El directorio de tu organización rechazó la contraseña según sus propias reglas. Prueba una más larga que no hayas usado, o pide las reglas a soporte.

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
method-phone-call = Llamada telefónica
    .about = Códigos dictados en una llamada
    .enter = Escribe el número que recibirá la llamada.
    .confirm = Escribe el código que oigas en la llamada al { $to }.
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
    .unsure = Selfdesk no sabe si se envió un código a { $to }. Si no llega ninguno, vuelve a enviarlo.
code = Código
verify = Verificar
qr-code = Código QR para escanear con tu teléfono
setup-key = ¿No puedes escanearlo? Escribe esta clave:
    .copy = Copiar la clave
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
    .lead = Un código de omisión te permite iniciar sesión sin tu teléfono. Cada uno sirve una vez.
    .empty = No tienes códigos de omisión.
unused-count = { $count } sin usar
used = Usado o caducado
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
    .lead = Desde estos navegadores puedes iniciar sesión sin la verificación en dos pasos.
    .empty = No hay navegadores de confianza.
keeps-signed-in = Mantiene la sesión
trust-ends = La confianza termina { $when }
revoke = Revocar
    .label = Revocar { $name }
    .title = ¿Dejar de confiar en «{ $name }»?
    .consequence = La próxima vez que inicies sesión allí, se te pedirá la verificación en dos pasos.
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
    .must-be-seen = Tus respuestas se ven mientras escribes, para que puedas revisarlas. Deja antes de compartir la pantalla.
    .unsure = Las respuestas guardadas no se pueden mostrar. Guarda de nuevo para saber cuáles están en vigor.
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
request-app = Solicitar una aplicación
    .search = Buscar aplicaciones
    .empty = No hay aplicaciones que puedas solicitar.
withdraw = Retirar
    .label = Retirar la solicitud de { $name }
    .title = ¿Retirar tu solicitud de «{ $name }»?
    .consequence = La solicitud se cancelará. Puedes volver a hacerla más adelante.
    .done = Se retiró tu solicitud.
approvals = Pendientes de tu aprobación
    .asked = Solicitada: { $when }
    .expires = Caduca: { $when }
    .who = El servicio de inicio de sesión no le dice a Selfdesk quién lo solicita. Si tienes dudas, compruébalo antes en la página web de tu organización.
    .comment = Comentario (opcional)
decision-approve = Aprobar
    .label = Aprobar la solicitud de acceso a { $name }
    .title = ¿Aprobar la solicitud de acceso a «{ $name }»?
    .done = Se aprobó la solicitud.
decision-reject = Rechazar
    .label = Rechazar la solicitud de acceso a { $name }
    .title = ¿Rechazar la solicitud de acceso a «{ $name }»?
    .done = Se rechazó la solicitud.
consents = Aplicaciones que pueden actuar en tu nombre
    .given = Permitida: { $when }
    .unnamed = Aplicación sin nombre
revoke-consent = Revocar
    .label = Revocar el permiso de { $name }
    .title = ¿Impedir que «{ $name }» actúe en tu nombre?
    .consequence = La aplicación tendrá que volver a pedirte permiso. Si es Selfdesk, puede que tengas que volver a iniciar sesión.
    .done = Se revocó el permiso de la aplicación.
external-accounts = Cuentas vinculadas
external-social = Cuenta de red social
    .unlinked = Ya no podrás iniciar sesión con ella.
external-support = My Oracle Support
    .unlinked = No podrás abrir solicitudes de soporte desde la consola de Oracle Cloud hasta que vuelvas a vincularla.
unlink = Desvincular
    .label = Desvincular { $name }
    .title = ¿Desvincular «{ $name }»?
    .only-way-in = Puede que esta sea tu única forma de iniciar sesión. Asegúrate antes de tener una contraseña, o podrías quedarte sin acceso.
    .done = Se desvinculó la cuenta.

walkthroughs = Guías
    .lead = Ayuda paso a paso, a tu ritmo o con el soporte técnico al teléfono.
walkthrough-close = Cerrar guía
step-of = Paso { $number } de { $total }
steps-finished = No quedan pasos
next-step = Siguiente
skip-step = Omitir
skipped = Omitido
show-me = Ver dónde
step-forgot-password = Olvidé mi contraseña
step-refused = No es posible aquí
step-unreachable = Selfdesk no puede conectar con tu cuenta ahora, así que no puede comprobar nada. Vuelve a intentarlo en un momento.
unclaimed = ¿Fuiste tú?
    .recent = Esto se cambió desde otro lugar. Si no reconoces algún cambio, es posible que otra persona pueda entrar.
    .mine = Sí, continuar
    .not-mine = No, proteger mi cuenta
back-to-step = Volver al paso { $number }
ending-confirmed = Todo listo
ending-unfinished = Aún sin terminar
ending-not-checked = Selfdesk no pudo comprobarlo todo
ending-still-there = Aún en tu cuenta: { $things }.
ending-checked = Selfdesk comprobó:
ending-if-stuck = Si necesitas ayuda, envía un informe al soporte técnico para que vea lo mismo que tú.
ending-hand-over = El soporte técnico puede seguir desde aquí
    .next = Envíale un informe para que vea lo mismo que tú.
choose-things = Elegir
change-answer = Cambiar respuesta
ask-lost-phone = ¿Qué había en el teléfono perdido?
    .how = Las respuestas probables están marcadas. Desmarca solo lo que sepas con certeza que no estaba en él. Si marcas un navegador por error, solo volverá a pedir la verificación en dos pasos. Aún no se quita nada.
ask-old-phone = ¿Qué hay en el teléfono anterior?
    .how = Marca lo que debe dejar de funcionar. Deja sin marcar un número si lo conservas en tu teléfono nuevo. Aún no se quita nada.
clear-phone = Quitarlos
    .title = ¿Quitar estos elementos de tu cuenta?
    .consequence = Nadie podrá usarlos para verificar un inicio de sesión ni para restablecer tu contraseña.
review-ways = Revisar
    .title = Todas las vías de acceso a tu cuenta
    .how = Las más recientes van primero, si se conoce la fecha. Una contraseña nueva no anula ninguna. Quita lo que no reconozcas o lo que otra persona pueda haber visto. Todo lo que lo use dejará de funcionar de inmediato.
    .remove = Quitar { $count }
    .undecided = Aún sin decidir: { $count }
    .keep-rest = Conservar el resto
keep = Conservar
thing =
    .resets = Permite restablecer tu contraseña
    .pending = Verificación pendiente
    .since = Se añadió { $when }
    .removed = Se quitó
    .still-there = Sigue ahí
things-masked = Desactiva «Ocultar mis datos» para ver sus nombres.
things-unlisted = Esta lista está incompleta. Selfdesk no pudo leer: { $kinds }.
way-password = Contraseña
way-method = Método de verificación
way-recovery-phone = Teléfono de recuperación
way-recovery-address = Dirección de recuperación
way-primary-address = Dirección principal
way-questions = Preguntas de seguridad
way-bypass-code = Código de omisión
way-trusted-browser = Navegador de confianza
way-credential = Credencial de la nube
one-api-key = Clave de API
one-auth-token = Token de autenticación
one-smtp = Credencial SMTP
one-secret-key = Clave secreta de S3
one-database-password = Contraseña de base de datos
one-oauth-client = Credencial de cliente OAuth 2.0
recovery = ¿Olvidaste tu contraseña?
    .about = Restablécela en la página de inicio de sesión de tu organización.
helpdesk = Tu soporte técnico
    .about = Puede desbloquear tu cuenta. Nunca necesita tu contraseña.
    .unknown = Contacta con el soporte técnico de tu organización. Nunca necesita tu contraseña.
    .site = Sitio de soporte
doctor = Diagnóstico de conexión
    .lead = Prueba paso a paso la conexión entre este equipo y tu cuenta. No cambia nada.
    .run = Ejecutar pruebas
    .result =
        { $count ->
            [0] No falló ninguna prueba.
            [one] Falló una prueba.
           *[other] Fallaron { $count } pruebas.
        }
evidence = Guardar datos de diagnóstico…
    .about = Para administradores: un archivo que muestra cómo responde tu servicio de inicio de sesión. No contiene nombres, direcciones ni identificadores.
licences = Licencias
    .in-packages = Cuando está instalado, Selfdesk también muestra aquí las licencias de sus bibliotecas.

preferences = Preferencias
language-automatic = Automático
preference-notifications = Notificaciones
    .about = Cuando la contraseña va a caducar, hay un bloqueo o se hace un cambio desde otro lugar.
preference-tray = Icono en la bandeja del sistema
    .about = Sigue vigilando tu cuenta después de que cierres la ventana.
preference-start-at-login = Inicio automático
    .about = Vigila tu cuenta en segundo plano, sin abrir la ventana.
accounts = Cuentas
    .lead = Si tienes una cuenta en otro dominio, puedes añadirla y cambiar de una a otra.
account-open = Abierta
switch-account = Cambiar
add-account = Añadir cuenta
    .name-hint = Un nombre que solo ves tú; por ejemplo, «Prueba».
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
persona-developer = Desarrollador
sample-inbox = Teléfono y buzón de ejemplo
    .lead = Lo que se habría enviado a esta cuenta de ejemplo.
    .empty = No hay mensajes.
sample-password = Contraseña de ejemplo
sample-authenticator = Código de autenticación en { $device }
sample-new-authenticator = El teléfono de ejemplo muestra
sample-sms = Mensaje de texto al { $to }
sample-phone-call = Llamada al { $to }
sample-email = Correo a { $to }
sample-link = Correo de verificación a { $to }
    .act = Abrir enlace
sample-push = Solicitud en { $to }
    .act = Aprobar
