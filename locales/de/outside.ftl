### Machine-translated from English.

callback-done = Sie können diesen Tab schließen
    .next = Selfdesk schließt Ihre Anmeldung ab. Kehren Sie jetzt dorthin zurück.
callback-failed = Die Anmeldung wurde nicht abgeschlossen
    .next = Kehren Sie zu Selfdesk zurück, um den Grund zu sehen und es erneut zu versuchen.
callback-stray = Das ist nicht die Anmeldung, auf die Selfdesk wartet
    .next = Schließen Sie diesen Tab und verwenden Sie den neuesten, oder beginnen Sie in Selfdesk von vorn.

terminal-browser-opening = Schließen Sie die Anmeldung im Browser ab. Falls er sich nicht geöffnet hat, rufen Sie diese Adresse auf:
terminal-browser-manual = Öffnen Sie zum Anmelden diesen Link in einem Browser auf diesem Computer:
terminal-device = Öffnen Sie zum Anmelden diese Seite auf einem beliebigen Gerät und geben Sie den Code ein:
terminal-signed-in = Angemeldet als { $user }.
terminal-signed-out = Auf diesem Computer abgemeldet.
terminal-not-kept = Sie sind angemeldet, aber die Sitzung konnte nicht gespeichert werden und endet mit diesem Befehl.
terminal-demo = Demo: Dies ist ein Beispielkonto.
terminal-hint-login = Führen Sie aus: selfdesk-cli login
terminal-hint-login-again = Wenn das wiederholt auftritt, melden Sie sich erneut an: selfdesk-cli login
terminal-evidence-saved = Die Diagnosedaten sind in { $file } gespeichert. Lesen Sie sie, bevor Sie sie weitergeben.
terminal-hint-configure = Geben Sie --domain und --client-id an oder setzen Sie beides in { $file }
terminal-no-copy = Es ist keine Kopie des Kontos gespeichert. Lassen Sie --last-seen weg, um den Anmeldedienst zu fragen.
terminal-port-refused = Dieser Port ist nicht verwendbar ({ $cause }). Wählen Sie einen anderen oder lassen Sie --port weg.
terminal-delete = Diese Zugangsdaten löschen? Sie werden sofort ungültig. { $credential }
terminal-deleted = Gelöscht: { $credential }
terminal-hint-remove = Führen Sie zum Löschen aus: selfdesk-cli credentials remove { $id }
terminal-rotate = Dem Profil einen neuen API-Schlüssel geben und den alten löschen, sobald der neue funktioniert?
terminal-which-to-free = Alle Plätze sind belegt. Geben Sie die ID des Schlüssels ein, der gelöscht werden soll:
terminal-hint-free = Um einen Schlüssel zu löschen und fortzufahren, ergänzen Sie --free mit seiner ID. Die IDs sehen Sie mit: selfdesk-cli credentials list
terminal-may-stop-waiting = Das kann einige Minuten dauern. Sie können Strg+C drücken und den Vorgang später mit demselben Befehl abschließen.
terminal-needs-yes = Es wurde nichts geändert. Ergänzen Sie --yes, um ohne Rückfrage zuzustimmen.

notify-locked = Ihr Konto ist gesperrt
    .body = Öffnen Sie Selfdesk, um zu sehen, warum und was Sie tun können.
notify-lock-lapsed = Ihr Konto war eine Zeit lang gesperrt
    .body = Die Sperre sollte inzwischen beendet sein. Versuchen Sie, sich anzumelden.
notify-device-added = Ihrem Konto wurde eine Bestätigungsmethode hinzugefügt
    .body = Wenn Sie das nicht waren, öffnen Sie jetzt Selfdesk.
notify-device-removed = Aus Ihrem Konto wurde eine Bestätigungsmethode entfernt
    .body = Wenn Sie das nicht waren, öffnen Sie jetzt Selfdesk.
notify-recovery-added = Ihrem Konto wurde eine Wiederherstellungsadresse hinzugefügt
    .body = Wenn Sie das nicht waren, öffnen Sie jetzt Selfdesk.
notify-recovery-removed = Aus Ihrem Konto wurde eine Wiederherstellungsadresse entfernt
    .body = Wenn Sie das nicht waren, öffnen Sie jetzt Selfdesk.
notify-credential-added = Ihrem Konto wurden Cloud-Zugangsdaten hinzugefügt
    .body = Wenn Sie das nicht waren, öffnen Sie jetzt Selfdesk.
notify-password-expiring = Ihr Passwort läuft bald ab
    .body = Es läuft am { $when } ab. Öffnen Sie Selfdesk, um es zu ändern.
notify-password-was-expiring = Ihr Passwort läuft möglicherweise bald ab
    .body = Es läuft am { $when } ab, falls Sie es nicht geändert haben. Öffnen Sie Selfdesk und melden Sie sich an, um nachzusehen.
notify-session-ended = Selfdesk behält Ihr Konto nicht mehr im Blick
    .body = Ihre Sitzung ist beendet. Öffnen Sie Selfdesk und melden Sie sich erneut an, um weiterhin Warnungen zu erhalten.
notify-in-demo = Demo: { $title }

report-title = Selfdesk-Supportbericht, { $when }
report-last-seen = Aktuell nicht bestätigt. Dies ist der letzte bekannte Stand des Kontos vom { $when }.
report-ended = Der Anmeldedienst hat die Sitzung beendet. Dies ist der letzte bekannte Stand des Kontos vom { $when }.
date-as-when = { $date }
report-no-account = Auf diesem Computer wurde noch kein Konto abgerufen.

bypass-code-file = Umgehungscode für die Bestätigung in zwei Schritten. Er gilt einmal: { $code }
