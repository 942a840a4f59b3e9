### Machine-translated from English.

credentials-lead = Le chiavi e le password con cui strumenti e script accedono a Oracle Cloud a tuo nome.
credentials-api-key = Chiavi API
    .lead = Per la riga di comando di Oracle, gli SDK e Terraform.
credentials-auth-token = Token di autenticazione
    .lead = Per Docker e Git.
credentials-smtp = Credenziali SMTP
    .lead = Per inviare email tramite Oracle Cloud.
credentials-secret-key = Chiavi segrete S3
    .lead = Per gli strumenti che usano Object Storage come se fosse Amazon S3.
credentials-database-password = Password di database
    .lead = Per accedere ai database Oracle.
credentials-oauth-client = Client OAuth 2
    .lead = Per Oracle Analytics e Integration. Quelli nuovi si creano nella console di Oracle Cloud.
slots-used = { $used } su { $slots } in uso
days-old =
    { $days ->
        [0] Creata meno di un giorno fa
        [one] Creata un giorno fa
       *[other] Creata { $days } giorni fa
    }
due-for-replacing = Da sostituire
credential-expires = Scade { $when }
credential-renamed = La credenziale è stata rinominata.
delete-credential = Eliminare “{ $name }”?
    .consequence = Tutto ciò che usa questa credenziale smette subito di funzionare. L’operazione non si può annullare.
    .in-use = Questo computer la usa in { $profiles }. Lì smette subito di funzionare e l’operazione non si può annullare.
    .done = La credenziale “{ $name }” è stata eliminata.

this-computer = Questo computer
no-own-profile = La configurazione OCI di questo computer non ha un profilo per il tuo account.
profile-named = Profilo { $profile }
profile-is-right = Le sue impostazioni e la sua chiave corrispondono al tuo account.
check-computer = Ricontrolla
    .done = Questo computer è stato ricontrollato.
add-profile = Aggiungi profilo
set-up-computer = Configura questo computer
    .lead = Selfdesk può crearne uno, così gli strumenti di Oracle funzioneranno qui.
    .how = Selfdesk crea una chiave API e aggiunge un profilo alla tua configurazione OCI. La parte privata della chiave non lascia mai questo computer.
    .action = Configura
profile-name = Nome del profilo
cloud-region = Regione
    .optional = Regione (facoltativa)
    .hint = Per i comandi che Selfdesk ti mostra. Lascia vuoto per usare la tua regione principale.
rotate-key = Sostituisci chiave
    .title = Sostituisci la chiave di { $profile }
    .how = Selfdesk crea una nuova chiave e attende che funzioni. Poi la assegna a questo profilo ed elimina quella vecchia. Le copie della vecchia chiave su altri computer smettono di funzionare.
    .shared = La vecchia chiave è usata anche da { $profiles }. Non verrà eliminata finché serve a un altro profilo di questo computer.
free-key = Chiave da eliminare prima
    .why = Hai raggiunto il limite. Tutto ciò che usa la chiave scelta smette di funzionare.
    .choose = Scegli una chiave
    .action = Elimina chiave e continua
key-step-making = Creazione di una nuova chiave
key-step-uploading = Aggiunta al tuo account
key-step-writing-profile = Scrittura del profilo
key-step-waiting = In attesa che Oracle accetti la chiave
key-step-deleting-old = Eliminazione della vecchia chiave
stop-waiting = Non attendere
    .why = Oracle può impiegare qualche minuto ad accettare una nuova chiave. Se smetti di attendere non perdi nulla.
key-works = Il profilo { $profile } funziona con la nuova chiave.
key-not-ready = Il profilo { $profile } è configurato, ma Oracle non ha ancora accettato la chiave. Dovrebbe funzionare entro pochi minuti.
key-rotation-paused = Oracle non ha ancora accettato la nuova chiave, quindi { $profile } usa ancora quella vecchia. Ripeti la sostituzione più tardi per completarla.
key-unfinished = La configurazione di una nuova chiave non è stata completata. Sostituisci la chiave per completarla.
old-key-kept = La vecchia chiave non è stata eliminata, perché è ancora usata da { $profiles }.
label-fingerprint = Impronta
label-key-file = File della chiave
label-config-file = Configurazione OCI

oci-fault-byte-order-mark = Il file inizia con un indicatore dell’ordine dei byte (BOM), quindi nessun profilo funziona. Salvalo come UTF-8 senza BOM.
oci-fault-repeated-section = Il profilo { $subject } compare due volte, quindi nessun profilo funziona. Rimuovi o rinomina uno dei due.
oci-fault-repeated-setting = La riga { $subject } ripete un’impostazione, quindi nessun profilo funziona. Rimuovi una delle due.
oci-fault-unreadable-line = La riga { $subject } non è un’impostazione di un profilo, quindi nessun profilo funziona. Correggila o rimuovila.
oci-fault-loose-permissions = Altre persone su questo computer hanno accesso a { $subject }. Il comando “oci setup repair-file-permissions” risolve il problema.
oci-fault-missing-setting = Nel profilo manca la riga { $subject }.
oci-fault-stray-characters = Il valore della riga { $subject } contiene virgolette, uno spazio o un commento. Rimuovili.
oci-fault-wrong-tenancy = La riga tenancy è errata. Il valore corretto è { $subject }
oci-fault-missing-key-file = Il file della chiave { $subject } manca o non è leggibile.
oci-fault-ssh-key = { $subject } è una chiave SSH. Oracle richiede una chiave RSA in formato PEM.
oci-fault-not-a-private-key = { $subject } non è una chiave RSA privata. Potrebbe essere la parte pubblica.
oci-fault-wrong-fingerprint = La riga fingerprint non corrisponde al file della chiave. Il valore corretto è { $subject }
oci-fault-key-not-registered = Il tuo account non ha la chiave { $subject }. È stata eliminata o non è mai stata aggiunta.

new-auth-token = Nuovo token di autenticazione
new-smtp = Nuova credenziale SMTP
new-secret-key = Nuova chiave segreta
new-database-password = Nuova password di database
    .rules = Di solito almeno 12 caratteri, con una maiuscola, una minuscola, una cifra e un simbolo.
    .done = La password di database è stata aggiunta.
credential-purpose = A cosa serve?
namespace = Namespace di Object Storage (facoltativo)
    .hint = Lo mostra il comando “oci os ns get”.
namespace-unknown = Sostituisci <namespace> con il tuo namespace di Object Storage. Lo mostra il comando “oci os ns get”.
secret-shown-once = Copia subito questo segreto, perché non potrà più essere mostrato. Inseriscilo quando uno strumento ti chiede la password o la chiave segreta.
secret-not-sent = La credenziale è stata creata, ma Oracle non ha inviato il segreto, quindi non puoi usarla. Eliminala e creane una nella console di Oracle Cloud.
usage-docker = Docker
usage-git = Git
usage-smtp = Email
usage-s3 = Strumenti S3
label-user-name = Nome utente
label-access-key = Chiave di accesso
label-host = Host
label-command = Comando
