### Machine-translated from English.

menu-file = Datei
menu-edit = Bearbeiten
menu-open = Bericht öffnen…
menu-close = Fenster schließen
menu-show = Selfdesk öffnen
menu-quit = Beenden
menu-window = Fenster
menu-about = Über Selfdesk
menu-hide = Selfdesk ausblenden
menu-hide-others = Andere ausblenden
menu-show-all = Alle einblenden
menu-undo = Widerrufen
menu-redo = Wiederholen
menu-cut = Ausschneiden
menu-copy = Kopieren
menu-paste = Einsetzen
menu-select-all = Alles auswählen
menu-minimize = Im Dock ablegen
menu-zoom = Zoomen

start-failed = Selfdesk konnte nicht starten
start-failed-advice = Versuchen Sie es erneut. Wenn es wieder passiert, nennen Sie dem Helpdesk den folgenden Text.
start-needs-webview = Selfdesk benötigt die Microsoft Edge WebView2-Runtime, die auf diesem Computer fehlt. Bitten Sie den Helpdesk um die Installation oder laden Sie sie von dieser Seite:
start-wrong-option = Selfdesk wurde mit einer Option gestartet, die es nicht verwenden kann. Prüfen Sie die Verknüpfung oder den Befehl.
