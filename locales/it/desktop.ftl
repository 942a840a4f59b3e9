### Machine-translated from English.

menu-file = File
menu-edit = Modifica
menu-open = Apri rapporto…
menu-close = Chiudi finestra
menu-show = Apri Selfdesk
menu-quit = Esci
menu-window = Finestra
menu-about = Informazioni su Selfdesk
menu-hide = Nascondi Selfdesk
menu-hide-others = Nascondi altre
menu-show-all = Mostra tutte
menu-undo = Annulla
menu-redo = Ripristina
menu-cut = Taglia
menu-copy = Copia
menu-paste = Incolla
menu-select-all = Seleziona tutto
menu-minimize = Contrai
menu-zoom = Ridimensiona

start-failed = Impossibile avviare Selfdesk
start-failed-advice = Riprova. Se succede ancora, comunica all’assistenza il testo qui sotto.
start-needs-webview = Selfdesk richiede Microsoft Edge WebView2 Runtime, che non è presente su questo computer. Chiedi all’assistenza di installarlo o scaricalo da questa pagina:
start-wrong-option = Selfdesk è stato avviato con un’opzione che non può usare. Controlla il collegamento o il comando.
