### Machine-translated from English.

barrier-policy = La tua organizzazione ha disattivato le modifiche in Selfdesk.
barrier-domain = La tua organizzazione non ti consente di fare questa modifica da te.
barrier-masked = Disattiva “Nascondi dati personali” per fare questa modifica.
barrier-managed-elsewhere = La tua password è gestita da un altro servizio di accesso. Cambiala o reimpostala lì.
barrier-cannot-change = Solo un amministratore può cambiare questa password.
barrier-device-limit = Hai il numero massimo di metodi consentito dalla tua organizzazione. Rimuovine uno per aggiungerne un altro.
barrier-needs-method = Prima aggiungi un metodo di verifica.
barrier-code-limit = Hai il numero massimo di codici consentito dalla tua organizzazione. Eliminane uno per crearne un altro.
barrier-slots-full = Hai raggiunto il limite. Elimina una credenziale che non usi più per crearne un’altra.
barrier-last-method = Il tuo unico metodo non può essere rimosso. Prima aggiungine un altro o chiedi all’assistenza.
barrier-essential = Questo elemento non può essere rimosso. Modificalo nella schermata “Profilo” o chiedi all’assistenza.
barrier-one-method-only = La tua organizzazione consente un solo metodo, quindi solo l’assistenza può sostituirlo.
barrier-unanswered = Prima scegli cosa c’era sul telefono.
barrier-unreadable = Selfdesk non può gestire qui questi elementi. Usa la pagina web della tua organizzazione.

welcome-lead = Consulta e gestisci l’account Oracle con cui accedi al lavoro.
set-up-lead = Inserisci i due dati forniti dall’amministratore.
client-id = ID client
sign-in-again = Accedi di nuovo
identity-confirmed = Grazie, sei proprio tu. Ora puoi inviare la modifica.
    .unsure = Hai effettuato di nuovo l’accesso. La modifica potrebbe essere già stata fatta: controlla prima di inviarla di nuovo.
ways-back-in = Modi per recuperare l’accesso
session-behind-keyring = A Selfdesk serve il portachiavi per aprire il tuo accesso salvato.
signed-out = Hai effettuato la disconnessione da Selfdesk.
    .browser = La sessione potrebbe essere ancora aperta nel browser.
    .end-browser = Disconnetti anche il browser

current-password = Password attuale
    .why = Serve per confermare questa modifica.
show-secret = Mostra { $field }
hide-secret = Nascondi { $field }
caps-lock = Il blocco maiuscole è attivo.
show-typed = Mostra password
leave-typed = Scartare i dati inseriti?
    .stay = Continua a modificare
    .go = Scarta
leave-secret = Non l’hai copiato e potresti non poterlo più vedere.
    .stay = Indietro
    .go = Chiudi comunque
leave-enrolment = Interrompere l’aggiunta di questo metodo? Dovresti ricominciare.
    .stay = Prosegui
    .go = Interrompi
leave-outcome = Selfdesk sta ancora aspettando la risposta. Se lo chiudi ora, non saprai se ha funzionato.
    .stay = Attendi
    .go = Chiudi comunque
try-in-console = Prova sul web

nothing-on-record = Nessun dato registrato.
edit-name = Modifica nome
edit-email = Modifica indirizzi email
edit-phone = Modifica numeri di telefono
edit-address = Modifica indirizzi
edit-language = Modifica lingua e fuso orario
profile-saved = Il tuo profilo è stato salvato.
account-now-has = Ora nel tuo account risulta: { $value }
section-name = Nome
section-email = Email
section-phone = Telefono
section-address = Indirizzi
section-work-address = Indirizzo di lavoro
section-home-address = Indirizzo di casa
section-work = Lavoro
section-language = Lingua e fuso orario
section-custom = Dati specifici della tua organizzazione
section-posix = POSIX
section-self-registration = Registrazione autonoma
section-terms-of-use = Condizioni d’uso
section-tags = Tag
section-capabilities = Funzionalità
section-credentials = Credenziali
section-database = Database
section-cross-sso = Accesso tra tenant
section-account = Account
section-sign-in = Accesso
section-password = Password
section-two-step = Verifica in due passaggi
section-questions = Domande di sicurezza
section-general = Generale
field-honorific-prefix = Titolo
field-given-name = Nome
field-middle-name = Secondo nome
field-family-name = Cognome
field-honorific-suffix = Suffisso
field-display-name = Nome visualizzato
field-nickname = Soprannome
field-user-name = Nome utente
field-title = Qualifica
field-user-type = Tipo
field-organization = Organizzazione
field-division = Divisione
field-department = Reparto
field-manager = Responsabile
field-employee-number = Matricola
field-cost-center = Centro di costo
field-primary-email = Email principale
field-recovery-email = Email di recupero
    .emptied = Non potrai più reimpostare una password dimenticata con questo indirizzo.
field-mobile-phone = Cellulare
field-work-phone = Telefono di lavoro
field-home-phone = Telefono di casa
field-street = Via
field-locality = Città
field-region = Provincia o regione
field-postal-code = CAP
field-country = Paese
field-language = Lingua
field-locale = Formato regionale
field-time-zone = Fuso orario
contact-work = Lavoro
contact-home = Casa
contact-mobile = Cellulare
contact-recovery = Recupero
contact-fax = Fax
contact-pager = Cercapersone
contact-other = Altro
primary = Principale
verified = Verificato
not-verified = Non verificato
pending = In attesa di verifica
resend-email = Reinvia email
    .done = È stata inviata un’email di verifica a { $address }.
cancel-pending = Scarta modifica
    .title = Scartare il passaggio a { $address }?
    .consequence = Il tuo indirizzo resta { $address }.
    .done = La modifica è stata scartata.
all-details = Tutti i dati
    .lead = Tutto ciò che il servizio di accesso conserva su di te, tranne i segreti.
    .search = Cerca in tutti i dati

your-password = La tua password
label-managed-by = Gestita da
another-service = Un altro servizio di accesso
your-directory = Directory della tua organizzazione
directory-rules = La directory della tua organizzazione stabilisce le regole e la scadenza. La nuova password viene controllata quando la invii.
directory-may-check = Il tuo account proviene da una directory, che può avere regole e scadenza proprie.
password-rules = Regole per una nuova password
change-password = Cambia password
    .done = La password è stata cambiata. Aggiornala ovunque sia salvata.
    .check = Controlla ora
    .was-made = Il cambio di password precedente è riuscito. Usa la password che hai scelto allora.
    .was-not-made = Il cambio di password precedente non è riuscito. Vale ancora la vecchia password.
new-password = Nuova password
repeat-password = Ripeti la nuova password
suggest-password = Suggerisci password
    .done = Salva questa password nel tuo gestore di password prima di continuare.
    .not-copied = Non hai copiato questa password e Selfdesk non la mostrerà più. Salvala, poi conferma il cambio.
mark-met = Rispettata
mark-unmet = Non rispettata
mark-later = Controllata all’invio
rules-unmet =
    { $count ->
        [0] Tutte le regole sono rispettate.
        [one] Una regola non è rispettata.
       *[other] { $count } regole non sono rispettate.
    }
rule-min-length =
    { $count ->
        [one] Almeno un carattere
       *[other] Almeno { $count } caratteri
    }
rule-max-length = Al massimo { $count } caratteri
rule-min-upper =
    { $count ->
        [one] Una lettera maiuscola
       *[other] { $count } lettere maiuscole
    }
rule-min-lower =
    { $count ->
        [one] Una lettera minuscola
       *[other] { $count } lettere minuscole
    }
rule-min-letters =
    { $count ->
        [one] Una lettera
       *[other] { $count } lettere
    }
rule-min-digits =
    { $count ->
        [one] Una cifra
       *[other] { $count } cifre
    }
rule-min-letters-or-digits =
    { $count ->
        [one] Una lettera o una cifra
       *[other] { $count } lettere o cifre
    }
rule-min-symbols =
    { $count ->
        [one] Un simbolo
       *[other] { $count } simboli
    }
rule-max-symbols =
    { $count ->
        [one] Al massimo un simbolo
       *[other] Al massimo { $count } simboli
    }
rule-min-unique =
    { $count ->
        [one] Almeno un carattere
       *[other] Almeno { $count } caratteri diversi
    }
rule-max-repeated =
    { $count ->
        [one] Nessun carattere due volte di seguito
       *[other] Nessun carattere più di { $count } volte di seguito
    }
rule-starts-with-letter = Inizia con una lettera
rule-no-first-name = Senza il tuo nome
rule-no-last-name = Senza il tuo cognome
rule-no-user-name = Senza il tuo nome utente
rule-required-characters = Contiene tutti questi: { $items }
rule-allowed-characters = Usa solo { $items }
rule-banned-characters = Nessuno di questi: { $items }
rule-banned-words = Senza { $items }
rule-no-personal-details = Senza i tuoi dati personali
rule-no-dictionary-words = Senza parole comuni
rule-different-characters =
    { $count ->
        [one] Un carattere non presente nella vecchia password
       *[other] { $count } caratteri non presenti nella vecchia password
    }
rule-history =
    { $count ->
        [one] Diversa dalla tua ultima password
       *[other] Diversa dalle tue ultime { $count } password
    }
rule-min-age =
    { $count ->
        [one] Al massimo un cambio al giorno
       *[other] Al massimo un cambio ogni { $count } giorni
    }
refused-broken-rules = La password è stata rifiutata. Non rispetta queste regole:
refused-unchecked-rules = La password è stata rifiutata. Rispetta tutte le regole che Selfdesk può controllare, quindi la causa è forse tra queste:
refused-used-before = Hai già usato questa password. Scegline una nuova.
refused-password-is-new = Questa non è la tua password attuale. È cambiata dopo la tua richiesta senza risposta, quindi probabilmente vale quella inviata allora. I tentativi errati possono bloccare l’account.
refused-now-locked = La password non è stata accettata e il tuo account è bloccato. Non riprovare: la panoramica spiega come rientrare.
refused-changed-recently = La password è stata cambiata da troppo poco per cambiarla di nuovo.
    .until = Potrai cambiarla dal { $when }. Se è urgente, chiedi all’assistenza.
    .later = Riprova domani. Se è urgente, chiedi all’assistenza.
refused-directory-rules = La directory della tua organizzazione ha rifiutato la password secondo le sue regole. Provane una più lunga e mai usata, o chiedi le regole all’assistenza.

two-step-lead = Un secondo controllo all’accesso, perché la sola password non basti.
methods = I tuoi metodi
    .empty = Non hai ancora metodi di verifica.
platform-ios = iOS
platform-android = Android
platform-windows = Windows
add-method = Aggiungi metodo
    .title = Aggiungi un metodo di verifica
    .done = Il metodo è stato aggiunto.
method-totp = App di autenticazione
    .about = Codici da qualsiasi app di autenticazione
    .confirm = Scansiona questo codice con la tua app di autenticazione, poi inserisci il codice mostrato dall’app.
method-push = Oracle Mobile Authenticator
    .about = Approva gli accessi con un tocco
    .confirm = In Oracle Mobile Authenticator sul telefono, aggiungi un account e scansiona questo codice.
method-sms = SMS
    .about = Codici inviati al tuo telefono
    .enter = Inserisci il numero di cellulare a cui inviare i codici.
    .confirm = Inserisci il codice che hai ricevuto ({ $to }).
method-phone-call = Telefonata
    .about = Codici dettati in una telefonata
    .enter = Inserisci il numero da chiamare.
    .confirm = Inserisci il codice che senti nella telefonata a { $to }.
method-email = Email
    .about = Codici inviati al tuo indirizzo principale
    .confirm = Inserisci il codice che hai ricevuto ({ $to }).
method-passkey = Passkey o chiave di sicurezza
    .about = Apre la pagina web della tua organizzazione
recovery-phone = Telefono di recupero
    .about = Per reimpostare una password dimenticata
    .enter = Inserisci il numero di cellulare a cui inviare un codice se dimentichi la password.
    .done = Il telefono di recupero è stato aggiunto.
for-recovery = Recupero
your-address = il tuo indirizzo principale
country-code = Prefisso internazionale
phone-number = Numero di telefono
send-code = Invia codice
resend-code = Reinvia codice
    .done = È stato inviato un nuovo codice.
    .unsure = Selfdesk non sa se è stato inviato un codice a { $to }. Se non arriva, invialo di nuovo.
code = Codice
verify = Verifica
qr-code = Codice QR da scansionare con il telefono
setup-key = Non riesci a scansionarlo? Inserisci questa chiave:
    .copy = Copia la chiave
setup-key-settings = Se usi la chiave, imposta l’app su { $algorithm }, { $digits } cifre e { $seconds } secondi.
waiting-for-phone = In attesa del telefono…
keep-waiting = Attendi ancora
make-preferred = Rendi preferito
    .meaning = “{ $name }” sarà il primo metodo proposto quando accedi.
    .done = “{ $name }” è ora il tuo metodo preferito.
rename = Rinomina
    .title = Rinomina “{ $name }”
    .done = Il metodo è stato rinominato.
remove-method =
    .title = Rimuovere “{ $name }”?
    .consequence = Non potrai più verificare un accesso con questo metodo.
    .done = Il metodo “{ $name }” è stato rimosso.
last-method = “{ $name }” è il tuo unico metodo
    .why = Senza, non potresti verificare un accesso. Aggiungi un altro metodo, poi rimuovi questo.
bypass-codes = Codici di bypass
    .lead = Un codice di bypass ti permette di accedere senza telefono. Ognuno funziona una sola volta.
    .empty = Non hai codici di bypass.
unused-count = { $count } da usare
used = Usato o scaduto
code-number = Codice di bypass { $number }
made-on = Creazione: { $when }
new-code = Nuovo codice
    .title = Creare un codice di bypass?
    .why = Chi ha sia la tua password sia questo codice può accedere al posto tuo, una volta.
    .action = Crea codice
    .made = Il tuo nuovo codice di bypass
    .keep = Conservalo in un posto sicuro, lontano dal telefono. Non dettarlo mai a nessuno.
delete-code = Eliminare “{ $name }”?
    .label = Elimina { $name }
    .consequence = Smette subito di funzionare.
    .done = Il codice di bypass è stato eliminato.
trusted-browsers = Browser attendibili
    .lead = Da questi browser puoi accedere senza la verifica in due passaggi.
    .empty = Nessun browser attendibile.
keeps-signed-in = Mantiene l’accesso
trust-ends = L’attendibilità scade { $when }
revoke = Revoca
    .label = Revoca { $name }
    .title = Non considerare più attendibile “{ $name }”?
    .consequence = Al prossimo accesso da lì ti verrà chiesta la verifica in due passaggi.
    .done = L’attendibilità è stata revocata.
revoke-all = Revoca tutti
    .title = Non considerare più attendibili { $count } browser?

questions-lead = Aiutano a dimostrare che sei tu se dimentichi la password.
questions-not-for-recovery = La tua organizzazione non usa le domande di sicurezza per reimpostare le password.
your-questions = Le tue domande
    .lead = Le risposte non vengono mai mostrate, nemmeno a te.
    .empty = Non hai ancora domande di sicurezza.
question-number = Domanda { $number }
hint-is = Suggerimento: { $hint }
no-hint = Nessun suggerimento
change-questions = Cambia domande
set-questions = Imposta domande
    .rules =
        { $length ->
            [one] Dai una risposta diversa a ogni domanda.
           *[other] Dai una risposta diversa a ogni domanda, di almeno { $length } caratteri.
        }
    .done = Le tue domande di sicurezza sono state salvate.
    .must-be-seen = Le risposte sono visibili mentre scrivi, così puoi controllarle. Prima interrompi la condivisione dello schermo.
    .unsure = Le risposte salvate non si possono mostrare. Salva di nuovo per sapere con certezza quali valgono.
choose-question = Scegli una domanda
answer = Risposta
hint-optional = Suggerimento (facoltativo)
questions-as-factor = Usa queste domande anche per la verifica in due passaggi
    .failed = Le domande sono state salvate, ma non è stato possibile attivarle per la verifica in due passaggi.

access-lead = Le app, i gruppi e i ruoli a cui ti dà diritto il tuo account.
access-search = Cerca app, gruppi e ruoli
match-count =
    { $count ->
        [0] Nessun risultato.
        [one] Un risultato
       *[other] { $count } risultati
    }
apps = App
open = Apri
    .label = Apri { $name }
favourite = Preferita: { $name }
indirect = Tramite un altro gruppo
app-roles = Ruoli nelle app
administrator = Amministratore
app-accounts = Account nelle app
requests = Le tue richieste
request-status-created = In attesa
request-status-in-progress = In esame
request-status-approved = Approvata
request-status-complete = Concessa
request-status-rejected = Rifiutata
request-status-canceled = Annullata
request-status-expired = Scaduta
request-status-failed = Non riuscita
request-group = Richiedi un gruppo
    .search = Cerca gruppi
    .empty = Non ci sono gruppi che puoi richiedere.
    .why = Perché ti serve { $name }?
    .action = Invia richiesta
    .done = La tua richiesta è stata inviata.
request-app = Richiedi un’app
    .search = Cerca app
    .empty = Non ci sono app che puoi richiedere.
withdraw = Ritira
    .label = Ritira la richiesta per { $name }
    .title = Ritirare la tua richiesta per “{ $name }”?
    .consequence = La richiesta viene annullata. Potrai rifarla in seguito.
    .done = La tua richiesta è stata ritirata.
approvals = In attesa della tua approvazione
    .asked = Richiesta { $when }
    .expires = Scade { $when }
    .who = Il servizio di accesso non dice a Selfdesk chi ha fatto la richiesta. In caso di dubbio, controlla prima sulla pagina web della tua organizzazione.
    .comment = Commento (facoltativo)
decision-approve = Approva
    .label = Approva la richiesta per { $name }
    .title = Approvare la richiesta per “{ $name }”?
    .done = La richiesta è stata approvata.
decision-reject = Rifiuta
    .label = Rifiuta la richiesta per { $name }
    .title = Rifiutare la richiesta per “{ $name }”?
    .done = La richiesta è stata rifiutata.
consents = App che possono agire a tuo nome
    .given = Autorizzata { $when }
    .unnamed = App senza nome
revoke-consent = Revoca
    .label = Revoca l’autorizzazione di { $name }
    .title = Impedire a “{ $name }” di agire a tuo nome?
    .consequence = L’app dovrà chiederti di nuovo l’autorizzazione. Se si tratta di Selfdesk, potresti dover accedere di nuovo.
    .done = L’autorizzazione dell’app è stata revocata.
external-accounts = Account collegati
external-social = Account social
    .unlinked = Non potrai più usarlo per accedere.
external-support = My Oracle Support
    .unlinked = Non potrai aprire richieste di supporto dalla console di Oracle Cloud finché non lo ricolleghi.
unlink = Scollega
    .label = Scollega { $name }
    .title = Scollegare “{ $name }”?
    .only-way-in = Potrebbe essere il tuo unico modo per accedere. Assicurati prima di avere una password, altrimenti rischi di perdere l’accesso.
    .done = L’account è stato scollegato.

walkthroughs = Guide
    .lead = Aiuto passo passo, in autonomia o con l’assistenza al telefono.
walkthrough-close = Chiudi guida
step-of = Passaggio { $number } di { $total }
steps-finished = Non ci sono altri passaggi
next-step = Avanti
skip-step = Salta
skipped = Saltato
show-me = Mostrami
step-forgot-password = Ho dimenticato la password
step-refused = Non è possibile qui
step-unreachable = Al momento Selfdesk non raggiunge il tuo account, quindi non può controllare nulla. Riprova tra poco.
unclaimed = Eri tu?
    .recent = Queste modifiche sono state fatte altrove. Se non ne riconosci una, qualcun altro potrebbe riuscire ad accedere.
    .mine = Sì, continua
    .not-mine = No, proteggi il mio account
back-to-step = Torna al passaggio { $number }
ending-confirmed = Tutto fatto
ending-unfinished = Non hai ancora finito
ending-not-checked = Selfdesk non ha potuto controllare tutto
ending-still-there = Ancora nel tuo account: { $things }.
ending-checked = Selfdesk ha controllato:
ending-if-stuck = Se ti serve aiuto, invia un rapporto all’assistenza, così vedrà quello che vedi tu.
ending-hand-over = Da qui può pensarci l’assistenza
    .next = Invia un rapporto, così vedrà quello che vedi tu.
choose-things = Scegli
change-answer = Cambia risposta
ask-lost-phone = Cosa c’era sul telefono perso?
    .how = Le risposte probabili sono selezionate. Deseleziona solo ciò che di sicuro non c’era. Un browser selezionato per errore chiederà solo di nuovo la verifica in due passaggi. Per ora non viene rimosso nulla.
ask-old-phone = Cosa c’è sul vecchio telefono?
    .how = Seleziona ciò che deve smettere di funzionare. Non selezionare un numero se lo mantieni sul nuovo telefono. Per ora non viene rimosso nulla.
clear-phone = Rimuovili
    .title = Rimuovere questi elementi dal tuo account?
    .consequence = Nessuno potrà più usarli per verificare un accesso o reimpostare la tua password.
review-ways = Esamina
    .title = Tutti i modi per accedere al tuo account
    .how = I più recenti sono in cima, se la data è nota. Una nuova password non ne disattiva nessuno. Rimuovi ciò che non riconosci o che qualcun altro potrebbe aver visto. Tutto ciò che lo usa smette subito di funzionare.
    .remove = Rimuovi { $count }
    .undecided = Ancora da decidere: { $count }
    .keep-rest = Mantieni il resto
keep = Mantieni
thing =
    .resets = Può reimpostare la tua password
    .pending = In attesa di verifica
    .since = Aggiunto { $when }
    .removed = Rimosso
    .still-there = Ancora presente
things-masked = Disattiva “Nascondi dati personali” per vederne i nomi.
things-unlisted = Questo elenco è incompleto. Selfdesk non ha potuto leggere: { $kinds }.
way-password = Password
way-method = Metodo di verifica
way-recovery-phone = Telefono di recupero
way-recovery-address = Indirizzo di recupero
way-primary-address = Indirizzo principale
way-questions = Domande di sicurezza
way-bypass-code = Codice di bypass
way-trusted-browser = Browser attendibile
way-credential = Credenziale cloud
one-api-key = Chiave API
one-auth-token = Token di autenticazione
one-smtp = Credenziale SMTP
one-secret-key = Chiave segreta S3
one-database-password = Password di database
one-oauth-client = Credenziale client OAuth 2.0
recovery = Hai dimenticato la password?
    .about = Reimpostala nella pagina di accesso della tua organizzazione.
helpdesk = La tua assistenza
    .about = Può sbloccare il tuo account. Non ha mai bisogno della tua password.
    .unknown = Contatta l’assistenza informatica della tua organizzazione. Non ha mai bisogno della tua password.
    .site = Sito dell’assistenza
doctor = Diagnosi della connessione
    .lead = Controlla passo passo la connessione da questo computer al tuo account. Non modifica nulla.
    .run = Avvia controlli
    .result =
        { $count ->
            [0] Nessun controllo ha rilevato problemi.
            [one] Un controllo non è riuscito.
           *[other] { $count } controlli non sono riusciti.
        }
evidence = Salva riscontri…
    .about = Per gli amministratori: un file che mostra come risponde il tuo servizio di accesso. Non contiene nomi, indirizzi né ID.
licences = Licenze
    .in-packages = Se installato, Selfdesk mostra qui anche le licenze delle sue librerie.

preferences = Preferenze
language-automatic = Automatica
preference-notifications = Notifiche
    .about = Per una password in scadenza, un blocco o una modifica fatta altrove.
preference-tray = Icona nell’area di notifica
    .about = Continua a tenere d’occhio il tuo account dopo la chiusura della finestra.
preference-start-at-login = Avvia con il sistema
    .about = Tiene d’occhio il tuo account in background, senza aprire la finestra.
accounts = Account
    .lead = Se hai un account in un altro dominio, puoi aggiungerlo e passare dall’uno all’altro.
account-open = In uso
switch-account = Cambia
add-account = Aggiungi account
    .name-hint = Un nome che vedi solo tu, ad esempio “Prova”.
edit-account = Modifica account
    .consequence = Se modifichi questi dati, l’account viene disconnesso.
remove-account = Rimuovi { $name }
    .title = Rimuovere “{ $name }” da Selfdesk?
    .consequence = L’account viene disconnesso su questo computer. Per il resto rimane com’è.
    .done = L’account è stato rimosso da Selfdesk.
configuration = Configurazione
    .lead = Le impostazioni in vigore e l’origine di ciascuna.
    .all = Mostra predefinite
    .fewer = Nascondi predefinite
origin-policy = Gestita
origin-flag = Riga di comando
origin-environment = Ambiente
origin-user-file = Le tue impostazioni
origin-default = Predefinita
settings-warnings = Impossibile usare alcune impostazioni

demo = Demo
demo-try = Prova la demo
demo-leave = Esci dalla demo
demo-persona = Account di esempio
persona-healthy = In ordine
persona-locked = Bloccato
persona-admin-locked = Bloccato da un amministratore
persona-expiring = Password in scadenza
persona-new-starter = Persona appena assunta
persona-federated = Accede da un altro servizio
persona-crowded = Moltissimi gruppi
persona-directory = Utente di Active Directory
persona-no-way-back = Nessun modo di recuperare l’accesso
persona-developer = Sviluppatore
sample-inbox = Telefono e posta di esempio
    .lead = Ciò che sarebbe stato inviato a questo account di esempio.
    .empty = Nessun messaggio.
sample-password = Password di esempio
sample-authenticator = App di autenticazione su { $device }
sample-new-authenticator = Il telefono di esempio mostra
sample-sms = SMS a { $to }
sample-phone-call = Telefonata a { $to }
sample-email = Email a { $to }
sample-link = Email di verifica a { $to }
    .act = Apri link
sample-push = Richiesta su { $to }
    .act = Approva
