### Machine-translated from English.

menu-file = Fichier
menu-edit = Édition
menu-open = Ouvrir un rapport…
menu-close = Fermer la fenêtre
menu-show = Ouvrir Selfdesk
menu-quit = Quitter
menu-window = Fenêtre
menu-about = À propos de Selfdesk
menu-hide = Masquer Selfdesk
menu-hide-others = Masquer les autres
menu-show-all = Tout afficher
menu-undo = Annuler
menu-redo = Rétablir
menu-cut = Couper
menu-copy = Copier
menu-paste = Coller
menu-select-all = Tout sélectionner
menu-minimize = Placer dans le Dock
menu-zoom = Réduire/agrandir

start-failed = Selfdesk n’a pas pu démarrer
start-failed-advice = Réessayez. Si le problème persiste, transmettez le texte ci-dessous à l’assistance.
start-needs-webview = Selfdesk a besoin de Microsoft Edge WebView2 Runtime, absent de cet ordinateur. Demandez à l’assistance de l’installer, ou téléchargez-le sur cette page :
start-wrong-option = Selfdesk a été lancé avec une option qu’il ne peut pas utiliser. Vérifiez le raccourci ou la commande.
