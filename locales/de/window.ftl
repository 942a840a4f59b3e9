### Machine-translated from English.

cancel = Abbrechen
close = Schließen
continue = Fortfahren
create = Erstellen
copy = Kopieren
copy-named = Kopieren: { $name }
copied = Kopiert
copy-failed = Nicht kopiert
delete = Löschen
dismiss = Verstanden
done = Fertig
edit = Bearbeiten
hide = Ausblenden
show = Anzeigen
reveal = Einblenden
remove = Entfernen
save = Speichern
saved = Gespeichert.
save-to-file = Als Datei speichern
try-again = Erneut versuchen
undo = Rückgängig
name = Name
none = Keine
not-set = Nicht festgelegt
loading = Wird geladen…
no-matches = Keine Treffer.
not-read = Diese Angaben konnten nicht abgerufen werden.
partly-read = Einige Angaben konnten nicht abgerufen werden.
show-more = Mehr anzeigen
shown-of = { $shown } von { $total }
last-used = Zuletzt { $when } verwendet
options-for = Optionen für { $name }

navigation = Bereiche
screen-overview = Übersicht
screen-profile = Profil
screen-password = Passwort
screen-two-step = Bestätigung in zwei Schritten
screen-questions = Sicherheitsfragen
screen-access = Zugriff
screen-credentials = Cloud-Zugangsdaten
screen-help = Hilfe
screen-settings = Einstellungen
about = Info
    .title = Über Selfdesk
    .version = Version { $version }
    .licence = Selfdesk ist Open Source und steht unter der Lizenz MIT oder Apache 2.0.
    .independent = Es wird von Oracle weder entwickelt noch empfohlen.
refresh = Aktualisieren
just-now = gerade eben
updated = Stand: { $when }
last-seen = Letzter Stand: { $when }
shown-as-last-seen = Dies ist der letzte bekannte Stand Ihres Kontos vom { $when }. Sie können erst etwas ändern, wenn Selfdesk es wieder erreicht.
mask = Private Daten verbergen
    .why = Für die Bildschirmfreigabe: verbirgt überall Kontaktdaten, Namen, Hinweise und Schlüssel.
unmask = Nicht mehr verbergen
hidden-while-masked = Nicht sichtbar, solange private Daten verborgen sind.
memory-only = Selfdesk kann sich diese Anmeldung nicht merken.
view-lost = Selfdesk aktualisiert dieses Fenster nicht mehr.
    .next = Selfdesk versucht es weiter. Wenn diese Meldung bleibt, schließen Sie Selfdesk und öffnen Sie es erneut.
file-open = Sie sehen die Datei { $name }
    .report = Dies ist ein Supportbericht vom { $when }. Hier kann nichts geändert werden.
    .reply = Dies ist eine gespeicherte Kopie eines Kontos. Was in der Datei fehlt, wird als unbekannt angezeigt.
file-close = Datei schließen
domain-url = Domain-URL
sign-in = Anmelden
    .with-company = Verwenden Sie Ihr Konto bei { $company }.
cannot-sign-in = Probleme beim Anmelden?
browser-wait = Schließen Sie die Anmeldung im Browser ab
    .next = Falls sich kein Browser geöffnet hat, kopieren Sie den Link und fügen Sie ihn in einen Browser ein.
    .refused = Wenn der Browser einen Fehler zeigt, prüfen Sie Domain-URL und Client-ID in den Einstellungen.
copy-sign-in-link = Anmeldelink kopieren
stop-waiting = Nicht mehr warten
    .why = Es kann einige Minuten dauern, bis Oracle einen neuen Schlüssel akzeptiert. Es geht nichts verloren, wenn Sie nicht weiter warten.
password-may-be-new = Ihr neues Passwort gilt vielleicht schon. Versuchen Sie es bei der nächsten Anmeldung zuerst.
sign-out = Abmelden
    .title = { $user } abmelden?
    .consequence = Selfdesk entfernt seine Kopie Ihres Kontos von diesem Computer. Bei einer späteren Sperre kann es Ihnen den Grund dann nicht anzeigen.
report = Supportbericht
    .lead = Eine Zusammenfassung Ihres Kontos für ein Helpdesk-Ticket. Sie enthält nie ein Passwort oder einen Code.
    .make = Bericht erstellen
    .open = Bericht öffnen…
    .check = Kopieren Sie diese Zusammenfassung in Ihr Ticket oder speichern Sie sie als Datei mit mehr technischen Details. Selfdesk sendet sie an niemanden.
    .full = Private Daten einbeziehen
    .show-file = Inhalt der gespeicherten Datei anzeigen
    .copy = Für Helpdesk kopieren
main-account = Hauptkonto

checking = Ihr Konto wird geprüft…
verdict-when-last-seen = Letzter Stand: { $verdict }
locked-out = Ihr Konto ist gesperrt.
    .for-now = Ihr Konto ist gesperrt. Die Sperre endet { $when }.
    .lapsed = Ihr Konto war gesperrt, und die Sperre sollte { $when } enden. Versuchen Sie, sich anzumelden.
    .reason = { $reason }.
findings = Das sollten Sie sich ansehen
remedy-unlock = Zugang zurückholen
remedy-ask-helpdesk = Helpdesk kontaktieren
remedy-change-password = Passwort ändern
remedy-review-sign-ins = Konto schützen
remedy-add-method = Methode hinzufügen
remedy-review-methods = Methoden prüfen
remedy-set-questions = Fragen festlegen
remedy-verify-email = E-Mail bestätigen
remedy-try-signing-in = Anmeldung versuchen
remedy-add-recovery-phone = Handy zur Wiederherstellung hinzufügen
remedy-set-recovery-email = E-Mail zur Wiederherstellung festlegen
remedy-make-bypass-code = Umgehungscode erstellen
remedy-review-credentials = Zugangsdaten prüfen
reset-password = Passwort zurücksetzen
get-back-in = Kämen Sie wieder in Ihr Konto?
lock-began = Zeitpunkt der Sperre
lock-not-sent = Der Anmeldedienst hat nicht mitgeteilt, ob das Konto gesperrt ist.
label-recovery-locked = Wiederherstellung gesperrt
label-recovery-lifts = Wiederherstellung wieder möglich
label-recovery-lift-due = Wiederherstellung sollte wieder möglich sein
method-count =
    { $count ->
        [0] Keine Methoden
        [one] Eine Methode
       *[other] { $count } Methoden
    }
no-method-works = Keine Methode funktioniert
questions-set = Festgelegt
questions-not-set = Nicht festgelegt
question-count =
    { $count ->
        [0] Keine Fragen
        [one] Eine Frage
       *[other] { $count } Fragen
    }
password-expired = Abgelaufen
password-expiring = Läuft bald ab
password-temporary = Änderung nötig
password-expires = Läuft { $when } ab
password-never-expires = Läuft nie ab
password-expiry-unknown = Ablauf unbekannt
password-was-set = Festgelegt: { $when }
recent-sign-ins = Letzte Anmeldungen
label-previous-sign-in = Vorherige Anmeldung
label-failed-attempts = Fehlversuche
attempt-count =
    { $limit ->
        [0] { $count }
       *[other] { $count } von { $limit } erlaubten
    }
recent-changes = Letzte Änderungen
    .empty = Selfdesk hat keine Änderungen bemerkt, die an anderer Stelle vorgenommen wurden.
noticed = Bemerkt am { $when }
label-computer = Computer

outlook = Wenn Sie sich nicht anmelden können
    .source = Laut letztem Stand
    .known = Bekannt
    .likely = Wahrscheinlich
clue-was-locked = Ihr Konto war am { $time } gesperrt.
clue-was-deactivated = Ihr Konto war am { $time } deaktiviert.
clue-was-unlocked = Ihr Konto war am { $time } nicht gesperrt.
clue-attempts-had-failed =
    { $limit ->
        [0] Fehlversuche (Stand { $time }): { $count }.
       *[other] Fehlversuche (Stand { $time }): { $count } von { $limit }.
    }
clue-had-to-change-password = Am { $time } stand eine erforderliche Passwortänderung aus.
clue-password-was-changed = Sie haben Ihr Passwort am { $time } geändert. Melden Sie sich mit dem neuen an.
clue-second-steps-had-failed =
    { $limit ->
        [0] Fehlversuche bei der Bestätigung in zwei Schritten (Stand { $time }): { $count }.
       *[other] Fehlversuche bei der Bestätigung in zwei Schritten (Stand { $time }): { $count } von { $limit }.
    }
clue-no-method-worked = Am { $time } funktionierte keine Ihrer Bestätigungsmethoden.
clue-may-be-locked = Weitere Fehlversuche könnten Ihr Konto seitdem gesperrt haben.
clue-lock-has-lifted = Die Sperre müsste { $when } automatisch aufgehoben worden sein.
clue-password-has-expired = Ihr Passwort ist { $when } abgelaufen, sofern Sie es nicht inzwischen geändert haben.
clue-session-ran-out = Beim letzten Stand Ihres Kontos sprach nichts gegen eine Anmeldung. Vermutlich ist nur Ihre Sitzung abgelaufen.
clue-cause-unknown = Selfdesk hat keine Ursache gefunden, konnte aber nicht alles prüfen. Vielleicht ist nur die Sitzung abgelaufen.
