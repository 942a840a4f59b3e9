### Machine-translated from English.

menu-file = Datei
menu-edit = Bearbeiten
menu-open = Bericht öffnen…
menu-close = Fenster schließen
menu-show = Selfdesk öffnen
menu-quit = Beenden
