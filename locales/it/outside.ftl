### Machine-translated from English.

callback-done = Puoi chiudere questa scheda
    .next = Selfdesk sta completando l’accesso. Ora torna a Selfdesk.
callback-failed = L’accesso non è stato completato
    .next = Torna a Selfdesk per vedere il motivo e riprovare.
callback-stray = Questo non è l’accesso che Selfdesk sta aspettando
    .next = Chiudi questa scheda e usa la più recente, oppure ricomincia da Selfdesk.

terminal-browser-opening = Completa l’accesso nel browser. Se non si è aperto, vai a:
terminal-browser-manual = Per accedere, apri questo link in un browser su questo computer:
terminal-device = Per accedere, apri questa pagina su qualsiasi dispositivo e inserisci il codice:
terminal-signed-in = Accesso effettuato come { $user }.
terminal-signed-out = Disconnessione effettuata su questo computer.
terminal-not-kept = Hai effettuato l’accesso, ma non è stato possibile salvare la sessione, che quindi termina con questo comando.
terminal-demo = Demo: questo è un account di esempio.
terminal-hint-login = Esegui: selfdesk-cli login
terminal-hint-login-again = Se succede ancora, accedi di nuovo: selfdesk-cli login
terminal-evidence-saved = I riscontri sono salvati in { $file }. Leggili prima di inoltrarli.
terminal-hint-configure = Indica --domain e --client-id, oppure impostali in { $file }
terminal-no-copy = Non c’è nessuna copia salvata dell’account. Ometti --last-seen per interrogare il servizio di accesso.
terminal-port-refused = Impossibile usare questa porta ({ $cause }). Scegline un’altra oppure ometti --port.
terminal-delete = Eliminare questa credenziale? Smette subito di funzionare. { $credential }
terminal-deleted = Eliminata: { $credential }
terminal-hint-remove = Per eliminarla, esegui: selfdesk-cli credentials remove { $id }
terminal-rotate = Assegnare al profilo una nuova chiave API ed eliminare la vecchia appena la nuova funziona?
terminal-which-to-free = Hai raggiunto il limite. Digita l’ID della chiave da eliminare:
terminal-hint-free = Per eliminare una chiave e continuare, aggiungi --free con il suo ID. Per vedere gli ID, esegui: selfdesk-cli credentials list
terminal-may-stop-waiting = Può volerci qualche minuto. Puoi premere Ctrl+C ed eseguire lo stesso comando più tardi per completare.
terminal-needs-yes = Non è stato modificato nulla. Aggiungi --yes per accettare senza richiesta di conferma.

notify-locked = Il tuo account è bloccato
    .body = Apri Selfdesk per sapere perché e cosa fare.
notify-lock-lapsed = Il tuo account è rimasto bloccato per un po’
    .body = Ormai il blocco dovrebbe essere terminato. Prova ad accedere.
notify-device-added = È stato aggiunto un metodo di verifica al tuo account
    .body = Se non eri tu, apri subito Selfdesk.
notify-device-removed = È stato rimosso un metodo di verifica dal tuo account
    .body = Se non eri tu, apri subito Selfdesk.
notify-recovery-added = È stato aggiunto un indirizzo di recupero al tuo account
    .body = Se non eri tu, apri subito Selfdesk.
notify-recovery-removed = È stato rimosso un indirizzo di recupero dal tuo account
    .body = Se non eri tu, apri subito Selfdesk.
notify-credential-added = È stata aggiunta una credenziale cloud al tuo account
    .body = Se non eri tu, apri subito Selfdesk.
notify-password-expiring = La tua password scade a breve
    .body = Scadenza: { $when }. Apri Selfdesk per cambiarla.
notify-password-was-expiring = La tua password potrebbe scadere a breve
    .body = Scadenza: { $when }, a meno che tu non l’abbia cambiata. Apri Selfdesk e accedi per controllare.
notify-session-ended = Selfdesk non tiene più d’occhio il tuo account
    .body = La tua sessione è terminata. Apri Selfdesk e accedi di nuovo per continuare a ricevere gli avvisi.
notify-in-demo = Demo: { $title }

report-title = Rapporto di Selfdesk per l’assistenza, { $when }
report-last-seen = Dati non confermati ora. Questo è l’account com’era all’ultima lettura ({ $when }).
report-ended = Il servizio di accesso ha chiuso la sessione. Questo è l’account com’era all’ultima lettura ({ $when }).
date-as-when = il { $date }
report-no-account = Su questo computer non è stato letto nessun account.

bypass-code-file = Codice di bypass per la verifica in due passaggi. Funziona una sola volta: { $code }
