### Machine-translated from English.

credentials-lead = Las claves y contraseñas que usan las herramientas y los scripts para acceder a Oracle Cloud en tu nombre.
credentials-api-key = Claves de API
    .lead = Para la línea de comandos y los SDK de Oracle, y para Terraform.
credentials-auth-token = Tokens de autenticación
    .lead = Para Docker y Git.
credentials-smtp = Credenciales SMTP
    .lead = Para enviar correo a través de Oracle Cloud.
credentials-secret-key = Claves secretas de S3
    .lead = Para herramientas que usan Object Storage como si fuera Amazon S3.
credentials-database-password = Contraseñas de base de datos
    .lead = Para iniciar sesión en bases de datos de Oracle.
credentials-oauth-client = Clientes OAuth 2
    .lead = Para Oracle Analytics e Integration. Los nuevos se crean en la consola de Oracle Cloud.
slots-used = { $used } de { $slots } en uso
days-old =
    { $days ->
        [0] Tiene menos de un día
        [one] Tiene un día
       *[other] Tiene { $days } días
    }
due-for-replacing = Conviene sustituirla
credential-expires = Caduca: { $when }
credential-renamed = Se cambió el nombre de la credencial.
delete-credential = ¿Eliminar «{ $name }»?
    .consequence = Todo lo que use esta credencial dejará de funcionar de inmediato. Esto no se puede deshacer.
    .in-use = Este equipo usa esta credencial en { $profiles }. Eso dejará de funcionar de inmediato y no se puede deshacer.
    .done = Se eliminó «{ $name }».

this-computer = Este equipo
no-own-profile = La configuración de OCI de este equipo no tiene ningún perfil para tu cuenta.
profile-named = Perfil { $profile }
profile-is-right = Sus ajustes y su clave coinciden con tu cuenta.
check-computer = Volver a comprobar
    .done = Se volvió a comprobar este equipo.
add-profile = Añadir perfil
set-up-computer = Configurar este equipo
    .lead = Selfdesk puede configurar uno para que las herramientas de Oracle funcionen aquí.
    .how = Selfdesk crea una clave de API y añade un perfil a tu configuración de OCI. La parte privada de la clave nunca sale de este equipo.
    .action = Configurar
profile-name = Nombre del perfil
cloud-region = Región
    .optional = Región (opcional)
    .hint = Para los comandos que te muestra Selfdesk. Déjala vacía para usar tu región principal.
rotate-key = Renovar clave
    .title = Renovar la clave de { $profile }
    .how = Selfdesk crea una clave nueva y espera a que funcione. Después la pone en este perfil y elimina la anterior. Las copias de la clave anterior que haya en otros equipos dejarán de funcionar.
    .shared = La clave anterior también se usa en { $profiles }. No se eliminará mientras otro perfil de este equipo la necesite.
free-key = Clave que se eliminará primero
    .why = No queda ningún espacio libre. Todo lo que use la clave que elijas dejará de funcionar.
    .choose = Elige una clave
    .action = Eliminar clave y continuar
key-step-making = Creando una clave nueva
key-step-uploading = Añadiéndola a tu cuenta
key-step-writing-profile = Escribiendo el perfil
key-step-waiting = Esperando a que Oracle acepte la clave
key-step-deleting-old = Eliminando la clave anterior
stop-waiting = Dejar de esperar
    .why = Oracle puede tardar unos minutos en aceptar una clave nueva. No pierdes nada si dejas de esperar.
key-works = El perfil { $profile } funciona con su clave nueva.
key-not-ready = El perfil { $profile } está configurado, pero Oracle aún no ha aceptado su clave. Debería funcionar en unos minutos.
key-rotation-paused = Oracle aún no ha aceptado la clave nueva, así que { $profile } sigue usando la anterior. Vuelve a renovarla más tarde para terminar.
key-unfinished = No se terminó de configurar una clave nueva. Renueva la clave para terminar.
old-key-kept = La clave anterior no se eliminó porque todavía se usa en { $profiles }.
label-fingerprint = Huella
label-key-file = Archivo de clave
label-config-file = Configuración de OCI

oci-fault-byte-order-mark = El archivo empieza con una marca de orden de bytes (BOM), así que ningún perfil funciona. Guárdalo como UTF-8 sin BOM.
oci-fault-repeated-section = El perfil { $subject } aparece dos veces, así que ningún perfil funciona. Quita uno de los dos o cámbiale el nombre.
oci-fault-repeated-setting = La línea { $subject } repite un ajuste, así que ningún perfil funciona. Quita uno de los dos.
oci-fault-unreadable-line = La línea { $subject } no es un ajuste de un perfil, así que ningún perfil funciona. Corrígela o quítala.
oci-fault-loose-permissions = Otras personas de este equipo tienen acceso a { $subject }. El comando «oci setup repair-file-permissions» lo corrige.
oci-fault-missing-setting = Al perfil le falta la línea { $subject }.
oci-fault-stray-characters = El valor de la línea { $subject } tiene comillas, un espacio o un comentario. Quítalos.
oci-fault-wrong-tenancy = La línea tenancy es incorrecta. Debería ser { $subject }
oci-fault-missing-key-file = El archivo de clave { $subject } no existe o no se puede leer.
oci-fault-ssh-key = { $subject } es una clave SSH. Oracle necesita una clave RSA en formato PEM.
oci-fault-not-a-private-key = { $subject } no es una clave RSA privada. Puede que sea la parte pública.
oci-fault-wrong-fingerprint = La línea fingerprint no coincide con el archivo de clave. Debería ser { $subject }
oci-fault-key-not-registered = Tu cuenta no tiene la clave { $subject }. Se eliminó o nunca se añadió.

new-auth-token = Nuevo token de autenticación
new-smtp = Nueva credencial SMTP
new-secret-key = Nueva clave secreta
new-database-password = Nueva contraseña de base de datos
    .rules = Normalmente, al menos 12 caracteres, con una mayúscula, una minúscula, un número y un símbolo.
    .done = Se añadió la contraseña de base de datos.
credential-purpose = ¿Para qué es?
namespace = Espacio de nombres de Object Storage (opcional)
    .hint = El comando «oci os ns get» lo muestra.
namespace-unknown = Sustituye <namespace> por tu espacio de nombres de Object Storage. El comando «oci os ns get» lo muestra.
secret-shown-once = Copia este secreto ahora, porque no se podrá volver a mostrar. Escríbelo cuando una herramienta te pida tu contraseña o tu clave secreta.
secret-not-sent = La credencial se creó, pero Oracle no envió su secreto, así que no puedes usarla. Elimínala y crea otra en la consola de Oracle Cloud.
usage-docker = Docker
usage-git = Git
usage-smtp = Correo electrónico
usage-s3 = Herramientas de S3
label-user-name = Nombre de usuario
label-access-key = Clave de acceso
label-host = Servidor
label-command = Comando
