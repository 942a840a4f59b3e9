### Machine-translated from English.

barrier-policy = Ihre Organisation hat Änderungen in Selfdesk deaktiviert.
barrier-domain = Ihre Organisation erlaubt nicht, dass Sie dies selbst ändern.
barrier-masked = Schalten Sie „Private Daten verbergen“ aus, um dies zu ändern.
barrier-managed-elsewhere = Ihr Passwort wird von einem anderen Anmeldedienst verwaltet. Sie können es dort ändern oder zurücksetzen.
barrier-cannot-change = Dieses Passwort kann nur ein Administrator ändern.
barrier-device-limit = Mehr Methoden erlaubt Ihre Organisation nicht. Entfernen Sie eine, um eine neue hinzuzufügen.
barrier-needs-method = Fügen Sie zuerst eine Bestätigungsmethode hinzu.
barrier-code-limit = Mehr Codes erlaubt Ihre Organisation nicht. Löschen Sie einen, um einen neuen zu erstellen.
barrier-slots-full = Alle Plätze sind belegt. Löschen Sie einen Eintrag, den Sie nicht mehr verwenden, um einen neuen zu erstellen.
barrier-last-method = Ihre einzige Methode lässt sich nicht entfernen. Fügen Sie zuerst eine weitere hinzu oder fragen Sie den Helpdesk.
barrier-essential = Dieser Eintrag lässt sich nicht entfernen. Ändern Sie ihn unter „Profil“ oder fragen Sie den Helpdesk.
barrier-one-method-only = Ihre Organisation erlaubt nur eine Methode, daher kann nur der Helpdesk sie ersetzen.
barrier-unanswered = Wählen Sie zuerst aus, was auf dem Handy war.
barrier-unreadable = Selfdesk kann diese Einträge hier nicht verwalten. Verwenden Sie die Webseite Ihrer Organisation.

welcome-lead = Das Oracle-Konto ansehen und verwalten, mit dem Sie sich bei der Arbeit anmelden.
set-up-lead = Geben Sie die beiden Angaben Ihres Administrators ein.
client-id = Client-ID
sign-in-again = Erneut anmelden
identity-confirmed = Danke, Ihre Identität ist bestätigt. Sie können die Änderung jetzt senden.
    .unsure = Sie sind wieder angemeldet. Ihre Änderung wurde vielleicht schon übernommen. Prüfen Sie das, bevor Sie sie erneut senden.
ways-back-in = So kommen Sie wieder in Ihr Konto
session-behind-keyring = Selfdesk braucht den Schlüsselbund, um Ihre gespeicherte Anmeldung zu öffnen.
signed-out = Sie sind von Selfdesk abgemeldet.
    .browser = Im Browser sind Sie möglicherweise noch angemeldet.
    .end-browser = Auch im Browser abmelden

current-password = Aktuelles Passwort
    .why = Zum Bestätigen dieser Änderung erforderlich.
show-secret = „{ $field }“ anzeigen
hide-secret = „{ $field }“ ausblenden
caps-lock = Die Feststelltaste ist aktiviert.
show-typed = Passwörter anzeigen
leave-typed = Ihre Eingaben verwerfen?
    .stay = Weiter bearbeiten
    .go = Verwerfen
leave-secret = Sie haben den Wert nicht kopiert und können ihn vielleicht nie wieder sehen.
    .stay = Zurück
    .go = Trotzdem schließen
leave-enrolment = Hinzufügen dieser Methode abbrechen? Sie müssten von vorn beginnen.
    .stay = Fortfahren
    .go = Beenden
leave-outcome = Selfdesk wartet noch auf die Antwort. Wenn Sie es jetzt schließen, erfahren Sie nicht, ob es geklappt hat.
    .stay = Warten
    .go = Trotzdem schließen
try-in-console = Im Web versuchen

nothing-on-record = Nichts hinterlegt.
edit-name = Namen bearbeiten
edit-email = E-Mail-Adressen bearbeiten
edit-phone = Telefonnummern bearbeiten
edit-address = Adressen bearbeiten
edit-language = Sprache und Zeitzone bearbeiten
profile-saved = Ihr Profil wurde gespeichert.
account-now-has = In Ihrem Konto steht jetzt: { $value }
section-name = Name
section-email = E-Mail
section-phone = Telefon
section-address = Adressen
section-work-address = Geschäftsadresse
section-home-address = Privatadresse
section-work = Arbeit
section-language = Sprache und Zeitzone
section-custom = Eigene Angaben Ihrer Organisation
section-posix = POSIX
section-self-registration = Selbstregistrierung
section-terms-of-use = Nutzungsbedingungen
section-tags = Tags
section-capabilities = Funktionen
section-credentials = Zugangsdaten
section-database = Datenbank
section-cross-sso = Mandantenübergreifende Anmeldung
section-account = Konto
section-sign-in = Anmeldung
section-password = Passwort
section-two-step = Bestätigung in zwei Schritten
section-questions = Sicherheitsfragen
section-general = Allgemein
field-honorific-prefix = Anrede oder Titel
field-given-name = Vorname
field-middle-name = Zweiter Vorname
field-family-name = Nachname
field-honorific-suffix = Namenszusatz
field-display-name = Anzeigename
field-nickname = Spitzname
field-user-name = Benutzername
field-title = Position
field-user-type = Typ
field-organization = Organisation
field-division = Geschäftsbereich
field-department = Abteilung
field-manager = Führungskraft
field-employee-number = Personalnummer
field-cost-center = Kostenstelle
field-primary-email = Primäre E-Mail
field-recovery-email = E-Mail zur Wiederherstellung
    .emptied = Über diese Adresse können Sie ein vergessenes Passwort dann nicht mehr zurücksetzen.
field-mobile-phone = Handy
field-work-phone = Telefon (geschäftlich)
field-home-phone = Telefon (privat)
field-street = Straße
field-locality = Ort
field-region = Bundesland oder Region
field-postal-code = Postleitzahl
field-country = Land
field-language = Sprache
field-locale = Regionales Format
field-time-zone = Zeitzone
contact-work = Geschäftlich
contact-home = Privat
contact-mobile = Mobil
contact-recovery = Wiederherstellung
contact-fax = Fax
contact-pager = Pager
contact-other = Sonstige
primary = Primär
verified = Bestätigt
not-verified = Nicht bestätigt
pending = Bestätigung ausstehend
resend-email = E-Mail erneut senden
    .done = Eine Bestätigungs-E-Mail wurde an { $address } gesendet.
cancel-pending = Änderung verwerfen
    .title = Änderung zu { $address } verwerfen?
    .consequence = Ihre Adresse bleibt { $address }.
    .done = Die Änderung wurde verworfen.
all-details = Alle Angaben
    .lead = Alles, was der Anmeldedienst über Sie speichert, außer geheimen Daten.
    .search = Alle Angaben durchsuchen

your-password = Ihr Passwort
label-managed-by = Verwaltet von
another-service = Anderer Anmeldedienst
your-directory = Das Verzeichnis Ihrer Organisation
directory-rules = Das Verzeichnis Ihrer Organisation legt die Regeln und das Ablaufdatum fest. Ein neues Passwort wird geprüft, wenn Sie es absenden.
directory-may-check = Ihr Konto stammt aus einem Verzeichnis, das eigene Regeln und ein eigenes Ablaufdatum haben kann.
password-rules = Regeln für ein neues Passwort
change-password = Passwort ändern
    .done = Ihr Passwort wurde geändert. Ersetzen Sie es überall, wo es gespeichert ist.
    .check = Jetzt prüfen
    .was-made = Ihre frühere Passwortänderung wurde übernommen. Verwenden Sie das Passwort, das Sie dabei gewählt haben.
    .was-not-made = Ihre frühere Passwortänderung wurde nicht übernommen. Das alte Passwort gilt weiter.
new-password = Neues Passwort
repeat-password = Neues Passwort wiederholen
suggest-password = Passwort vorschlagen
    .done = Speichern Sie dieses Passwort in Ihrem Passwortmanager, bevor Sie fortfahren.
    .not-copied = Sie haben dieses Passwort nicht kopiert, und Selfdesk zeigt es nicht noch einmal. Speichern Sie es und bestätigen Sie dann die Änderung.
mark-met = Erfüllt
mark-unmet = Nicht erfüllt
mark-later = Wird beim Senden geprüft
rules-unmet =
    { $count ->
        [0] Alle Regeln sind erfüllt.
        [one] Eine Regel ist nicht erfüllt.
       *[other] { $count } Regeln sind nicht erfüllt.
    }
rule-min-length =
    { $count ->
        [one] Mindestens ein Zeichen
       *[other] Mindestens { $count } Zeichen
    }
rule-max-length = Höchstens { $count } Zeichen
rule-min-upper =
    { $count ->
        [one] Ein Großbuchstabe
       *[other] { $count } Großbuchstaben
    }
rule-min-lower =
    { $count ->
        [one] Ein Kleinbuchstabe
       *[other] { $count } Kleinbuchstaben
    }
rule-min-letters =
    { $count ->
        [one] Ein Buchstabe
       *[other] { $count } Buchstaben
    }
rule-min-digits =
    { $count ->
        [one] Eine Ziffer
       *[other] { $count } Ziffern
    }
rule-min-letters-or-digits =
    { $count ->
        [one] Ein Buchstabe oder eine Ziffer
       *[other] { $count } Buchstaben oder Ziffern
    }
rule-min-symbols =
    { $count ->
        [one] Ein Sonderzeichen
       *[other] { $count } Sonderzeichen
    }
rule-max-symbols =
    { $count ->
        [one] Höchstens ein Sonderzeichen
       *[other] Höchstens { $count } Sonderzeichen
    }
rule-min-unique =
    { $count ->
        [one] Mindestens ein Zeichen
       *[other] Mindestens { $count } verschiedene Zeichen
    }
rule-max-repeated =
    { $count ->
        [one] Kein Zeichen zweimal hintereinander
       *[other] Kein Zeichen mehr als { $count }-mal hintereinander
    }
rule-starts-with-letter = Beginnt mit einem Buchstaben
rule-no-first-name = Ohne Ihren Vornamen
rule-no-last-name = Ohne Ihren Nachnamen
rule-no-user-name = Ohne Ihren Benutzernamen
rule-required-characters = Enthält { $items }
rule-allowed-characters = Enthält nur { $items }
rule-banned-characters = Ohne die Zeichen { $items }
rule-banned-words = Ohne { $items }
rule-no-personal-details = Keine Ihrer privaten Daten
rule-no-dictionary-words = Keine gängigen Wörter
rule-different-characters =
    { $count ->
        [one] Ein Zeichen, das nicht in Ihrem alten Passwort vorkommt
       *[other] { $count } Zeichen, die nicht in Ihrem alten Passwort vorkommen
    }
rule-history =
    { $count ->
        [one] Nicht Ihr letztes Passwort
       *[other] Keines Ihrer letzten { $count } Passwörter
    }
rule-min-age =
    { $count ->
        [one] Höchstens eine Änderung pro Tag
       *[other] Höchstens eine Änderung in { $count } Tagen
    }
refused-broken-rules = Das Passwort wurde abgelehnt. Es erfüllt diese Regeln nicht:
refused-unchecked-rules = Das Passwort wurde abgelehnt. Es erfüllt alle Regeln, die Selfdesk prüfen kann. Die Ursache ist wohl unter diesen:
refused-used-before = Sie haben dieses Passwort schon verwendet. Wählen Sie ein neues.
refused-password-is-new = Das ist nicht Ihr aktuelles Passwort. Es hat sich seit Ihrer unbeantworteten Anfrage geändert, also gilt wohl das damals gesendete. Fehlversuche können Ihr Konto sperren.
refused-now-locked = Das Passwort wurde nicht angenommen, und Ihr Konto ist gesperrt. Versuchen Sie es nicht erneut: Die Übersicht zeigt, wie Sie wieder hineinkommen.
refused-changed-recently = Ihr Passwort wurde erst kürzlich geändert und kann noch nicht wieder geändert werden.
    .until = Das geht wieder ab { $when }. Wenn es eilt, fragen Sie den Helpdesk.
    .later = Versuchen Sie es morgen erneut. Wenn es eilt, fragen Sie den Helpdesk.
refused-directory-rules = Das Verzeichnis Ihrer Organisation hat das Passwort nach seinen eigenen Regeln abgelehnt. Versuchen Sie ein längeres, noch nie verwendetes, oder fragen Sie den Helpdesk nach den Regeln.

two-step-lead = Eine zweite Prüfung beim Anmelden, damit Ihr Passwort allein nicht ausreicht.
methods = Ihre Methoden
    .empty = Sie haben noch keine Bestätigungsmethoden.
platform-ios = iOS
platform-android = Android
platform-windows = Windows
add-method = Methode hinzufügen
    .title = Bestätigungsmethode hinzufügen
    .done = Die Methode wurde hinzugefügt.
method-totp = Authenticator-App
    .about = Codes aus einer beliebigen Authenticator-App
    .confirm = Scannen Sie diesen Code mit Ihrer Authenticator-App und geben Sie dann den Code ein, den die App anzeigt.
method-push = Oracle Mobile Authenticator
    .about = Anmeldungen per Fingertipp genehmigen
    .confirm = Fügen Sie auf Ihrem Handy in Oracle Mobile Authenticator ein Konto hinzu und scannen Sie diesen Code.
method-sms = SMS
    .about = Codes an Ihr Handy
    .enter = Geben Sie die Handynummer für die Codes ein.
    .confirm = Geben Sie den Code ein, der an { $to } gesendet wurde.
method-phone-call = Anruf
    .about = Codes werden am Telefon vorgelesen
    .enter = Geben Sie die Nummer ein, die angerufen werden soll.
    .confirm = Geben Sie den Code ein, den Sie beim Anruf unter { $to } hören.
method-email = E-Mail
    .about = Codes an Ihre primäre Adresse
    .confirm = Geben Sie den Code ein, der an { $to } gesendet wurde.
method-passkey = Passkey oder Sicherheitsschlüssel
    .about = Öffnet die Webseite Ihrer Organisation
recovery-phone = Handy zur Wiederherstellung
    .about = Zum Zurücksetzen eines vergessenen Passworts
    .enter = Geben Sie die Handynummer ein, die einen Code erhalten soll, wenn Sie Ihr Passwort vergessen.
    .done = Das Handy zur Wiederherstellung wurde hinzugefügt.
for-recovery = Wiederherstellung
your-address = Ihre primäre Adresse
country-code = Ländervorwahl
phone-number = Telefonnummer
send-code = Code senden
resend-code = Code erneut senden
    .done = Ein neuer Code wurde gesendet.
    .unsure = Selfdesk weiß nicht, ob ein Code an { $to } gesendet wurde. Wenn keiner ankommt, senden Sie ihn erneut.
code = Code
verify = Bestätigen
qr-code = QR-Code zum Scannen mit Ihrem Handy
setup-key = Scannen nicht möglich? Geben Sie diesen Schlüssel ein:
    .copy = Schlüssel kopieren
setup-key-settings = Stellen Sie die App beim Schlüssel auf { $algorithm }, { $digits } Ziffern und { $seconds } Sekunden ein.
waiting-for-phone = Warten auf Ihr Handy…
keep-waiting = Weiter warten
make-preferred = Bevorzugen
    .meaning = „{ $name }“ wird beim Anmelden zuerst verwendet.
    .done = „{ $name }“ ist jetzt Ihre bevorzugte Methode.
rename = Umbenennen
    .title = „{ $name }“ umbenennen
    .done = Die Methode wurde umbenannt.
remove-method =
    .title = „{ $name }“ entfernen?
    .consequence = Sie können damit dann keine Anmeldung mehr bestätigen.
    .done = „{ $name }“ wurde entfernt.
last-method = „{ $name }“ ist Ihre einzige Methode
    .why = Ohne sie könnten Sie keine Anmeldung bestätigen. Fügen Sie eine weitere Methode hinzu und entfernen Sie dann diese.
bypass-codes = Umgehungscodes
    .lead = Mit einem Umgehungscode können Sie sich ohne Ihr Handy anmelden. Jeder Code gilt einmal.
    .empty = Sie haben keine Umgehungscodes.
unused-count = { $count } verfügbar
used = Verwendet oder abgelaufen
code-number = Umgehungscode { $number }
made-on = Erstellt am { $when }
new-code = Neuer Code
    .title = Umgehungscode erstellen?
    .why = Wer Ihr Passwort und diesen Code hat, kann sich einmal in Ihrem Namen anmelden.
    .action = Code erstellen
    .made = Ihr neuer Umgehungscode
    .keep = Bewahren Sie ihn sicher und getrennt von Ihrem Handy auf. Lesen Sie ihn niemandem vor.
delete-code = „{ $name }“ löschen?
    .label = { $name } löschen
    .consequence = Der Code wird sofort ungültig.
    .done = Der Umgehungscode wurde gelöscht.
trusted-browsers = Vertrauenswürdige Browser
    .lead = In diesen Browsern können Sie sich ohne Bestätigung in zwei Schritten anmelden.
    .empty = Kein Browser gilt als vertrauenswürdig.
keeps-signed-in = Bleibt angemeldet
trust-ends = Vertrauen endet { $when }
revoke = Widerrufen
    .label = Widerrufen: { $name }
    .title = „{ $name }“ nicht mehr vertrauen?
    .consequence = Wenn Sie sich dort das nächste Mal anmelden, ist die Bestätigung in zwei Schritten nötig.
    .done = Das Vertrauen wurde widerrufen.
revoke-all = Alle widerrufen
    .title = Keinem der { $count } Browser mehr vertrauen?

questions-lead = Damit weisen Sie sich aus, wenn Sie Ihr Passwort vergessen.
questions-not-for-recovery = Ihre Organisation verwendet keine Sicherheitsfragen zum Zurücksetzen von Passwörtern.
your-questions = Ihre Fragen
    .lead = Antworten werden nie angezeigt, auch Ihnen nicht.
    .empty = Sie haben noch keine Sicherheitsfragen.
question-number = Frage { $number }
hint-is = Hinweis: { $hint }
no-hint = Kein Hinweis
change-questions = Fragen ändern
set-questions = Fragen festlegen
    .rules =
        { $length ->
            [one] Geben Sie auf jede Frage eine andere Antwort.
           *[other] Geben Sie auf jede Frage eine andere Antwort mit mindestens { $length } Zeichen.
        }
    .done = Ihre Sicherheitsfragen wurden gespeichert.
    .must-be-seen = Ihre Antworten sind beim Tippen sichtbar, damit Sie sie prüfen können. Beenden Sie zuerst die Bildschirmfreigabe.
    .unsure = Gespeicherte Antworten lassen sich nicht anzeigen. Speichern Sie erneut, um sicherzugehen, welche gelten.
choose-question = Frage auswählen
answer = Antwort
hint-optional = Hinweis (optional)
questions-as-factor = Diese Fragen auch für die Bestätigung in zwei Schritten verwenden
    .failed = Ihre Fragen wurden gespeichert, konnten aber nicht für die Bestätigung in zwei Schritten aktiviert werden.

access-lead = Die Apps, Gruppen und Rollen, die zu Ihrem Konto gehören.
access-search = Apps, Gruppen und Rollen suchen
match-count =
    { $count ->
        [0] Keine Treffer.
        [one] Ein Treffer
       *[other] { $count } Treffer
    }
apps = Apps
open = Öffnen
    .label = { $name } öffnen
favourite = Favorit: { $name }
indirect = Über eine andere Gruppe
app-roles = App-Rollen
administrator = Administrator
app-accounts = Konten in Apps
requests = Ihre Anträge
request-status-created = Ausstehend
request-status-in-progress = In Prüfung
request-status-approved = Genehmigt
request-status-complete = Gewährt
request-status-rejected = Abgelehnt
request-status-canceled = Storniert
request-status-expired = Abgelaufen
request-status-failed = Fehlgeschlagen
request-group = Gruppe beantragen
    .search = Gruppen suchen
    .empty = Es gibt keine Gruppen, die Sie beantragen können.
    .why = Wofür brauchen Sie { $name }?
    .action = Antrag senden
    .done = Ihr Antrag wurde gesendet.
request-app = App beantragen
    .search = Apps suchen
    .empty = Es gibt keine Apps, die Sie beantragen können.
withdraw = Zurückziehen
    .label = Antrag für { $name } zurückziehen
    .title = Ihren Antrag für „{ $name }“ zurückziehen?
    .consequence = Der Antrag wird storniert. Sie können ihn später erneut stellen.
    .done = Ihr Antrag wurde zurückgezogen.
approvals = Wartet auf Ihre Genehmigung
    .asked = Beantragt: { $when }
    .expires = Ablauf: { $when }
    .who = Der Anmeldedienst teilt Selfdesk nicht mit, von wem der Antrag stammt. Sehen Sie im Zweifel zuerst auf der Webseite Ihrer Organisation nach.
    .comment = Kommentar (optional)
decision-approve = Genehmigen
    .label = Antrag für { $name } genehmigen
    .title = Antrag für „{ $name }“ genehmigen?
    .done = Der Antrag wurde genehmigt.
decision-reject = Ablehnen
    .label = Antrag für { $name } ablehnen
    .title = Antrag für „{ $name }“ ablehnen?
    .done = Der Antrag wurde abgelehnt.
consents = Apps, die in Ihrem Namen handeln dürfen
    .given = Erlaubt: { $when }
    .unnamed = App ohne Namen
revoke-consent = Entziehen
    .label = Berechtigung von { $name } entziehen
    .title = „{ $name }“ nicht mehr in Ihrem Namen handeln lassen?
    .consequence = Die App muss Sie dann erneut um Erlaubnis bitten. Wenn es sich um Selfdesk handelt, müssen Sie sich vielleicht neu anmelden.
    .done = Die Erlaubnis für die App wurde widerrufen.
external-accounts = Verknüpfte Konten
external-social = Social-Media-Konto
    .unlinked = Sie können sich damit dann nicht mehr anmelden.
external-support = My Oracle Support
    .unlinked = Sie können in der Konsole von Oracle Cloud erst wieder Supportanfragen stellen, wenn Sie das Konto erneut verknüpfen.
unlink = Trennen
    .label = { $name } trennen
    .title = „{ $name }“ trennen?
    .only-way-in = Dies ist vielleicht Ihre einzige Möglichkeit, sich anzumelden. Stellen Sie zuerst sicher, dass Sie ein Passwort haben, sonst könnten Sie sich aussperren.
    .done = Die Verknüpfung wurde aufgehoben.

walkthroughs = Anleitungen
    .lead = Hilfe Schritt für Schritt, allein oder mit dem Helpdesk am Telefon.
walkthrough-close = Anleitung schließen
step-of = Schritt { $number } von { $total }
steps-finished = Keine weiteren Schritte
next-step = Weiter
skip-step = Überspringen
skipped = Übersprungen
show-me = Stelle zeigen
step-forgot-password = Ich habe mein Passwort vergessen
step-refused = Hier nicht möglich
step-unreachable = Selfdesk erreicht Ihr Konto gerade nicht und kann daher nichts prüfen. Versuchen Sie es gleich noch einmal.
unclaimed = Waren Sie das?
    .recent = Folgendes wurde an anderer Stelle geändert. Wenn Sie etwas davon nicht kennen, hat möglicherweise jemand anderes Zugang.
    .mine = Ja, fortfahren
    .not-mine = Nein, mein Konto schützen
back-to-step = Zurück zu Schritt { $number }
ending-confirmed = Alles erledigt
ending-unfinished = Noch nicht abgeschlossen
ending-not-checked = Selfdesk konnte nicht alles prüfen
ending-still-there = Noch in Ihrem Konto: { $things }.
ending-checked = Selfdesk hat geprüft:
ending-if-stuck = Wenn Sie Hilfe brauchen, senden Sie dem Helpdesk einen Bericht, damit er sieht, was Sie sehen.
ending-hand-over = Ab hier hilft der Helpdesk weiter
    .next = Senden Sie ihm einen Bericht, damit er sieht, was Sie sehen.
choose-things = Auswählen
change-answer = Antwort ändern
ask-lost-phone = Was war auf dem verlorenen Handy?
    .how = Die wahrscheinlichen Antworten sind angehakt. Entfernen Sie das Häkchen nur bei dem, was sicher nicht darauf war. Ein versehentlich angehakter Browser verlangt nur wieder die Bestätigung in zwei Schritten. Noch wird nichts entfernt.
ask-old-phone = Was ist auf dem alten Handy?
    .how = Haken Sie an, was nicht mehr funktionieren soll. Lassen Sie eine Nummer ohne Häkchen, wenn Sie sie auf dem neuen Handy behalten. Noch wird nichts entfernt.
clear-phone = Einträge entfernen
    .title = Diese Einträge aus Ihrem Konto entfernen?
    .consequence = Niemand kann damit dann noch eine Anmeldung bestätigen oder Ihr Passwort zurücksetzen.
review-ways = Überprüfen
    .title = Alle Zugangswege zu Ihrem Konto
    .how = Die neuesten stehen oben, soweit das Datum bekannt ist. Ein neues Passwort macht keinen davon ungültig. Entfernen Sie, was Sie nicht kennen oder was jemand anderes gesehen haben könnte. Alles, was darauf angewiesen ist, funktioniert dann sofort nicht mehr.
    .remove = { $count } entfernen
    .undecided = Noch nicht entschieden: { $count }
    .keep-rest = Den Rest behalten
keep = Behalten
thing =
    .resets = Kann Ihr Passwort zurücksetzen
    .pending = Bestätigung ausstehend
    .since = Hinzugefügt: { $when }
    .removed = Entfernt
    .still-there = Noch vorhanden
things-masked = Schalten Sie „Private Daten verbergen“ aus, um die Namen zu sehen.
things-unlisted = Diese Liste ist unvollständig. Selfdesk konnte Folgendes nicht lesen: { $kinds }.
way-password = Passwort
way-method = Bestätigungsmethode
way-recovery-phone = Handy zur Wiederherstellung
way-recovery-address = Wiederherstellungsadresse
way-primary-address = Primäre Adresse
way-questions = Sicherheitsfragen
way-bypass-code = Umgehungscode
way-trusted-browser = Vertrauenswürdiger Browser
way-credential = Cloud-Zugangsdaten
one-api-key = API-Schlüssel
one-auth-token = Auth-Token
one-smtp = SMTP-Zugangsdaten
one-secret-key = Geheimer S3-Schlüssel
one-database-password = Datenbankpasswort
one-oauth-client = OAuth-2.0-Client-Zugangsdaten
recovery = Passwort vergessen?
    .about = Setzen Sie es auf der Anmeldeseite Ihrer Organisation zurück.
helpdesk = Ihr Helpdesk
    .about = Der Helpdesk kann Ihr Konto entsperren. Ihr Passwort braucht er nie.
    .unknown = Wenden Sie sich an den IT-Support Ihrer Organisation. Ihr Passwort braucht er nie.
    .site = Helpdesk-Website
doctor = Verbindungsdiagnose
    .lead = Prüft Schritt für Schritt die Verbindung von diesem Computer zu Ihrem Konto. Dabei wird nichts geändert.
    .run = Prüfung starten
    .result =
        { $count ->
            [0] Keine Prüfung ist fehlgeschlagen.
            [one] Eine Prüfung ist fehlgeschlagen.
           *[other] { $count } Prüfungen sind fehlgeschlagen.
        }
evidence = Diagnosedaten speichern…
    .about = Für Administratoren: eine Datei, die zeigt, wie Ihr Anmeldedienst antwortet. Sie enthält keine Namen, Adressen oder IDs.
licences = Lizenzen
    .in-packages = Wenn Selfdesk installiert ist, zeigt es hier auch die Lizenzen seiner Bibliotheken an.

preferences = Allgemein
language-automatic = Automatisch
preference-notifications = Benachrichtigungen
    .about = Bei ablaufendem Passwort, einer Sperre oder einer Änderung an anderer Stelle.
preference-tray = Symbol im Infobereich
    .about = Behält Ihr Konto im Blick, auch wenn Sie das Fenster schließen.
preference-start-at-login = Autostart
    .about = Behält Ihr Konto im Hintergrund im Blick, ohne das Fenster zu öffnen.
accounts = Konten
    .lead = Wenn Sie ein Konto in einer anderen Domain haben, können Sie es hinzufügen und zwischen den Konten wechseln.
account-open = Geöffnet
switch-account = Wechseln
add-account = Konto hinzufügen
    .name-hint = Ein Name, den nur Sie sehen, zum Beispiel „Test“.
edit-account = Konto bearbeiten
    .consequence = Wenn Sie diese Angaben ändern, werden Sie von diesem Konto abgemeldet.
remove-account = { $name } entfernen
    .title = „{ $name }“ aus Selfdesk entfernen?
    .consequence = Sie werden auf diesem Computer davon abgemeldet. Das Konto selbst bleibt unverändert.
    .done = Das Konto wurde aus Selfdesk entfernt.
configuration = Konfiguration
    .lead = Die geltenden Einstellungen und ihre Herkunft.
    .all = Standardwerte anzeigen
    .fewer = Standardwerte ausblenden
origin-policy = Verwaltet
origin-flag = Befehlszeile
origin-environment = Umgebung
origin-user-file = Ihre Einstellungen
origin-default = Standard
settings-warnings = Einige Einstellungen konnten nicht verwendet werden

demo = Demo
demo-try = Demo ausprobieren
demo-leave = Demo beenden
demo-persona = Beispielkonto
persona-healthy = Alles in Ordnung
persona-locked = Gesperrt
persona-admin-locked = Vom Administrator gesperrt
persona-expiring = Passwort läuft ab
persona-new-starter = Neu im Unternehmen
persona-federated = Externe Anmeldung
persona-crowded = Sehr viele Gruppen
persona-directory = Active-Directory-Benutzer
persona-no-way-back = Kein Weg zurück ins Konto
persona-developer = Entwickler
sample-inbox = Beispielhandy und -postfach
    .lead = Was an dieses Beispielkonto gesendet worden wäre.
    .empty = Keine Nachrichten.
sample-password = Beispielpasswort
sample-authenticator = Authenticator auf { $device }
sample-new-authenticator = Das Beispielhandy zeigt
sample-sms = SMS an { $to }
sample-phone-call = Anruf an { $to }
sample-email = E-Mail an { $to }
sample-link = Bestätigungs-E-Mail an { $to }
    .act = Link öffnen
sample-push = Anfrage auf { $to }
    .act = Genehmigen
