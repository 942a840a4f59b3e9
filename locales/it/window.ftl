### Machine-translated from English.

cancel = Annulla
close = Chiudi
continue = Continua
create = Crea
copy = Copia
copy-named = Copia: { $name }
copied = Copiato
copy-failed = Impossibile copiare
delete = Elimina
dismiss = Ignora
done = Fatto
edit = Modifica
hide = Nascondi
show = Mostra
reveal = Rivela
remove = Rimuovi
save = Salva
saved = Salvato.
save-to-file = Salva su file
try-again = Riprova
undo = Annulla
name = Nome
none = Nessuno
not-set = Non impostato
loading = Caricamento…
no-matches = Nessun risultato.
not-read = Impossibile leggere questi dati.
partly-read = Impossibile leggere alcuni dati.
show-more = Mostra altro
shown-of = { $shown } di { $total }
last-used = Ultimo utilizzo: { $when }
options-for = Opzioni per { $name }

navigation = Schermate
screen-overview = Panoramica
screen-profile = Profilo
screen-password = Password
screen-two-step = Verifica in due passaggi
screen-questions = Domande di sicurezza
screen-access = Autorizzazioni
screen-credentials = Credenziali cloud
screen-help = Aiuto
screen-settings = Impostazioni
about = Informazioni
    .title = Informazioni su Selfdesk
    .version = Versione { $version }
    .licence = Selfdesk è open source, con licenza MIT o Apache 2.0.
    .independent = Non è realizzato né approvato da Oracle.
refresh = Aggiorna
just-now = proprio ora
updated = Aggiornato { $when }
last-seen = Ultima lettura: { $when }
shown-as-last-seen = Questo è il tuo account com’era all’ultima lettura ({ $when }). Non puoi fare modifiche finché Selfdesk non lo raggiunge di nuovo.
mask = Nascondi dati personali
    .why = Per la condivisione dello schermo: nasconde recapiti, nomi, suggerimenti e chiavi in tutte le schermate.
unmask = Mostra di nuovo
hidden-while-masked = Non visibile mentre i dati personali sono nascosti.
memory-only = Selfdesk non può ricordare questo accesso.
view-lost = Selfdesk ha smesso di aggiornare questa finestra.
    .next = Continua a riprovare. Se questo messaggio rimane, chiudi Selfdesk e riaprilo.
file-open = Stai leggendo { $name }
    .report = Questo è un rapporto per l’assistenza ({ $when }). Qui non si può modificare nulla.
    .reply = Questa è la copia salvata di un account. Ciò che manca nel file è indicato come sconosciuto.
file-close = Chiudi file
domain-url = URL del dominio
sign-in = Accedi
    .with-company = Usa il tuo account { $company }.
cannot-sign-in = Non riesci ad accedere?
browser-wait = Completa l’accesso nel browser
    .next = Se non si è aperto nessun browser, copia il link e incollalo in un browser.
    .refused = Se il browser mostra un errore, controlla l’URL del dominio e l’ID client nelle impostazioni.
copy-sign-in-link = Copia link di accesso
stop-waiting = Non attendere
    .why = Oracle può impiegare qualche minuto ad accettare una nuova chiave. Se smetti di attendere non perdi nulla.
password-may-be-new = La nuova password potrebbe essere già in vigore. Al prossimo accesso prova prima quella.
sign-out = Disconnetti
    .title = Disconnettere { $user }?
    .consequence = Selfdesk rimuove da questo computer la sua copia del tuo account. Se in seguito l’account viene bloccato, non potrà mostrarti il motivo.
report = Rapporto per l’assistenza
    .lead = Un riepilogo del tuo account per un ticket di assistenza. Non contiene mai password né codici.
    .make = Crea rapporto
    .open = Apri rapporto…
    .check = Copia questo riepilogo nel ticket oppure salvalo in un file con più dettagli tecnici. Selfdesk non lo invia a nessuno.
    .full = Includi dati personali
    .show-file = Mostra il contenuto del file salvato
    .copy = Copia per l’assistenza
main-account = Account principale

checking = Controllo dell’account…
verdict-when-last-seen = All’ultima lettura: { $verdict }
locked-out = Il tuo account è bloccato.
    .for-now = Il tuo account è bloccato. Il blocco termina { $when }.
    .lapsed = Il tuo account è stato bloccato e il blocco doveva terminare { $when }. Prova ad accedere.
    .reason = { $reason }.
findings = Da controllare
remedy-unlock = Recupera l’accesso
remedy-ask-helpdesk = Contatta l’assistenza
remedy-change-password = Cambia password
remedy-review-sign-ins = Proteggi account
remedy-add-method = Aggiungi metodo
remedy-review-methods = Controlla metodi
remedy-set-questions = Imposta domande
remedy-verify-email = Verifica email
remedy-try-signing-in = Prova ad accedere
remedy-add-recovery-phone = Aggiungi telefono di recupero
remedy-set-recovery-email = Imposta email di recupero
remedy-make-bypass-code = Crea codice di bypass
remedy-review-credentials = Controlla credenziali
reset-password = Reimposta password
get-back-in = Riusciresti a recuperare l’accesso?
lock-began = Quando è stato bloccato
lock-not-sent = Il servizio di accesso non ha indicato se l’account è bloccato.
label-recovery-locked = Recupero bloccato
label-recovery-lifts = Il recupero si sblocca
label-recovery-lift-due = Il recupero doveva sbloccarsi
method-count =
    { $count ->
        [0] Nessun metodo
        [one] Un metodo
       *[other] { $count } metodi
    }
no-method-works = Nessun metodo funziona
questions-set = Impostate
questions-not-set = Non impostate
question-count =
    { $count ->
        [0] Nessuna domanda
        [one] Una domanda
       *[other] { $count } domande
    }
password-expired = Scaduta
password-expiring = Scade a breve
password-temporary = Da cambiare
password-expires = Scade { $when }
password-never-expires = Non scade mai
password-expiry-unknown = Scadenza sconosciuta
password-was-set = Impostata { $when }
recent-sign-ins = Accessi recenti
label-previous-sign-in = Accesso precedente
label-failed-attempts = Tentativi non riusciti
attempt-count =
    { $limit ->
        [0] { $count }
       *[other] { $count } su un massimo di { $limit }
    }
recent-changes = Modifiche recenti
    .empty = Selfdesk non ha rilevato modifiche fatte altrove.
noticed = Rilevata { $when }
label-computer = Computer

outlook = Se non riesci ad accedere
    .source = In base all’ultima lettura dell’account
    .known = Certo
    .likely = Probabile
clue-was-locked = All’ultima lettura ({ $time }) il tuo account era bloccato.
clue-was-deactivated = All’ultima lettura ({ $time }) il tuo account era disattivato.
clue-was-unlocked = All’ultima lettura ({ $time }) il tuo account non era bloccato.
clue-attempts-had-failed =
    { $limit ->
        [0] Tentativi non riusciti all’ultima lettura ({ $time }): { $count }.
       *[other] Tentativi non riusciti all’ultima lettura ({ $time }): { $count } su { $limit }.
    }
clue-had-to-change-password = All’ultima lettura ({ $time }) la tua password era da cambiare.
clue-password-was-changed = Hai cambiato la password il { $time }. Accedi con quella nuova.
clue-second-steps-had-failed =
    { $limit ->
        [0] Tentativi di verifica in due passaggi non riusciti all’ultima lettura ({ $time }): { $count }.
       *[other] Tentativi di verifica in due passaggi non riusciti all’ultima lettura ({ $time }): { $count } su { $limit }.
    }
clue-no-method-worked = All’ultima lettura ({ $time }) nessuno dei tuoi metodi di verifica funzionava.
clue-may-be-locked = Da allora, altri tentativi non riusciti potrebbero aver bloccato il tuo account.
clue-lock-has-lifted = Il blocco dovrebbe essere terminato da solo { $when }.
clue-password-has-expired = La tua password è scaduta { $when }, a meno che tu non l’abbia cambiata nel frattempo.
clue-session-ran-out = All’ultima lettura del tuo account nulla impediva l’accesso. Probabilmente è solo scaduta la sessione.
clue-cause-unknown = Selfdesk non ha trovato una causa, ma non ha potuto controllare tutto. Forse è solo scaduta la sessione.
