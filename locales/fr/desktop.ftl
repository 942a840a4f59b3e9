### Machine-translated from English.

menu-file = Fichier
menu-edit = Édition
menu-open = Ouvrir un rapport…
menu-close = Fermer la fenêtre
menu-show = Ouvrir Selfdesk
menu-quit = Quitter
