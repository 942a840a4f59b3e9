### Machine-translated from English.

credentials-lead = Die Schlüssel und Passwörter, mit denen Tools und Skripte in Ihrem Namen auf Oracle Cloud zugreifen.
credentials-api-key = API-Schlüssel
    .lead = Für die Befehlszeile und die SDKs von Oracle sowie für Terraform.
credentials-auth-token = Auth-Token
    .lead = Für Docker und Git.
credentials-smtp = SMTP-Zugangsdaten
    .lead = Zum Senden von E-Mails über Oracle Cloud.
credentials-secret-key = Geheime S3-Schlüssel
    .lead = Für Tools, die Object Storage wie Amazon S3 verwenden.
credentials-database-password = Datenbankpasswörter
    .lead = Zum Anmelden bei Oracle-Datenbanken.
credentials-oauth-client = OAuth-2-Clients
    .lead = Für Oracle Analytics und Integration. Neue werden in der Konsole von Oracle Cloud erstellt.
slots-used = { $used } von { $slots } belegt
days-old =
    { $days ->
        [0] Weniger als einen Tag alt
        [one] Einen Tag alt
       *[other] { $days } Tage alt
    }
due-for-replacing = Bitte ersetzen
credential-expires = Ablauf: { $when }
credential-renamed = Die Zugangsdaten wurden umbenannt.
delete-credential = „{ $name }“ löschen?
    .consequence = Alles, was diese Zugangsdaten verwendet, funktioniert sofort nicht mehr. Das lässt sich nicht rückgängig machen.
    .in-use = Dieser Computer verwendet diese Zugangsdaten in { $profiles }. Das funktioniert dann sofort nicht mehr, und das Löschen lässt sich nicht rückgängig machen.
    .done = „{ $name }“ wurde gelöscht.

this-computer = Dieser Computer
no-own-profile = Die OCI-Konfiguration auf diesem Computer enthält kein Profil für Ihr Konto.
profile-named = Profil { $profile }
profile-is-right = Einstellungen und Schlüssel passen zu Ihrem Konto.
check-computer = Erneut prüfen
    .done = Dieser Computer wurde erneut geprüft.
add-profile = Profil hinzufügen
set-up-computer = Diesen Computer einrichten
    .lead = Selfdesk kann eines einrichten, damit die Tools von Oracle hier funktionieren.
    .how = Selfdesk erstellt einen API-Schlüssel und fügt Ihrer OCI-Konfiguration ein Profil hinzu. Der private Teil des Schlüssels verlässt diesen Computer nie.
    .action = Einrichten
profile-name = Profilname
cloud-region = Region
    .optional = Region (optional)
    .hint = Für die Befehle, die Selfdesk Ihnen anzeigt. Lassen Sie das Feld leer, um Ihre Hauptregion zu verwenden.
rotate-key = Schlüssel erneuern
    .title = Schlüssel von { $profile } erneuern
    .how = Selfdesk erstellt einen neuen Schlüssel und wartet, bis er funktioniert. Dann stellt es dieses Profil um und löscht den alten Schlüssel. Kopien des alten Schlüssels auf anderen Computern funktionieren dann nicht mehr.
    .shared = Der alte Schlüssel wird auch von { $profiles } verwendet. Er wird nicht gelöscht, solange ein anderes Profil hier ihn braucht.
free-key = Zuerst zu löschender Schlüssel
    .why = Alle Plätze sind belegt. Alles, was den gewählten Schlüssel verwendet, funktioniert danach nicht mehr.
    .choose = Schlüssel auswählen
    .action = Schlüssel löschen und fortfahren
key-step-making = Neuer Schlüssel wird erstellt
key-step-uploading = Er wird Ihrem Konto hinzugefügt
key-step-writing-profile = Profil wird geschrieben
key-step-waiting = Warten, bis Oracle den Schlüssel akzeptiert
key-step-deleting-old = Alter Schlüssel wird gelöscht
stop-waiting = Nicht mehr warten
    .why = Es kann einige Minuten dauern, bis Oracle einen neuen Schlüssel akzeptiert. Es geht nichts verloren, wenn Sie nicht weiter warten.
key-works = Das Profil { $profile } funktioniert mit seinem neuen Schlüssel.
key-not-ready = Das Profil { $profile } ist eingerichtet, aber Oracle hat seinen Schlüssel noch nicht akzeptiert. Es sollte in wenigen Minuten funktionieren.
key-rotation-paused = Oracle hat den neuen Schlüssel noch nicht akzeptiert, daher verwendet { $profile } noch den alten. Erneuern Sie den Schlüssel später noch einmal, um den Vorgang abzuschließen.
key-unfinished = Die Einrichtung eines neuen Schlüssels wurde nicht abgeschlossen. Erneuern Sie den Schlüssel, um sie abzuschließen.
old-key-kept = Der alte Schlüssel wurde nicht gelöscht, weil er noch von { $profiles } verwendet wird.
label-fingerprint = Fingerabdruck
label-key-file = Schlüsseldatei
label-config-file = OCI-Konfiguration

oci-fault-byte-order-mark = Die Datei beginnt mit einer Byte-Order-Mark (BOM), daher funktioniert kein Profil. Speichern Sie sie als UTF-8 ohne BOM.
oci-fault-repeated-section = Das Profil { $subject } kommt zweimal vor, daher funktioniert kein Profil. Entfernen Sie eines davon oder benennen Sie es um.
oci-fault-repeated-setting = Zeile { $subject } wiederholt eine Einstellung, daher funktioniert kein Profil. Entfernen Sie eine der beiden.
oci-fault-unreadable-line = Zeile { $subject } ist keine Einstellung eines Profils, daher funktioniert kein Profil. Korrigieren oder entfernen Sie sie.
oci-fault-loose-permissions = Andere Personen an diesem Computer haben Zugriff auf { $subject }. Der Befehl „oci setup repair-file-permissions“ behebt das.
oci-fault-missing-setting = Im Profil fehlt die Zeile { $subject }.
oci-fault-stray-characters = Der Wert in der Zeile { $subject } enthält Anführungszeichen, ein Leerzeichen oder einen Kommentar. Entfernen Sie diese.
oci-fault-wrong-tenancy = Die Zeile tenancy ist falsch. Richtig ist { $subject }
oci-fault-missing-key-file = Die Schlüsseldatei { $subject } fehlt oder kann nicht gelesen werden.
oci-fault-ssh-key = { $subject } ist ein SSH-Schlüssel. Oracle braucht einen RSA-Schlüssel im PEM-Format.
oci-fault-not-a-private-key = { $subject } ist kein privater RSA-Schlüssel. Vielleicht ist es der öffentliche Teil.
oci-fault-wrong-fingerprint = Die Zeile fingerprint passt nicht zur Schlüsseldatei. Richtig ist { $subject }
oci-fault-key-not-registered = Der Schlüssel { $subject } ist nicht in Ihrem Konto. Er wurde gelöscht oder nie hinzugefügt.

new-auth-token = Neues Auth-Token
new-smtp = Neue SMTP-Zugangsdaten
new-secret-key = Neuer geheimer Schlüssel
new-database-password = Neues Datenbankpasswort
    .rules = Meist mindestens 12 Zeichen, darunter ein Großbuchstabe, ein Kleinbuchstabe, eine Ziffer und ein Sonderzeichen.
    .done = Das Datenbankpasswort wurde hinzugefügt.
credential-purpose = Wofür wird es verwendet?
namespace = Namespace von Object Storage (optional)
    .hint = Der Befehl „oci os ns get“ zeigt ihn an.
namespace-unknown = Ersetzen Sie <namespace> durch Ihren Namespace von Object Storage. Der Befehl „oci os ns get“ zeigt ihn an.
secret-shown-once = Kopieren Sie diesen geheimen Wert jetzt, denn er kann nicht noch einmal angezeigt werden. Geben Sie ihn ein, wenn ein Tool nach Ihrem Passwort oder geheimen Schlüssel fragt.
secret-not-sent = Die Zugangsdaten wurden erstellt, aber Oracle hat den geheimen Wert nicht gesendet. Daher können Sie sie nicht verwenden. Löschen Sie sie und erstellen Sie neue in der Konsole von Oracle Cloud.
usage-docker = Docker
usage-git = Git
usage-smtp = E-Mail
usage-s3 = S3-Tools
label-user-name = Benutzername
label-access-key = Zugriffsschlüssel
label-host = Host
label-command = Befehl
