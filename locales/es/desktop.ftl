### Machine-translated from English.

menu-file = Archivo
menu-edit = Edición
menu-open = Abrir informe…
menu-close = Cerrar ventana
menu-show = Abrir Selfdesk
menu-quit = Salir
menu-window = Ventana
menu-about = Acerca de Selfdesk
menu-hide = Ocultar Selfdesk
menu-hide-others = Ocultar otros
menu-show-all = Mostrar todo
menu-undo = Deshacer
menu-redo = Rehacer
menu-cut = Cortar
menu-copy = Copiar
menu-paste = Pegar
menu-select-all = Seleccionar todo
menu-minimize = Minimizar
menu-zoom = Zoom

start-failed = Selfdesk no se ha podido iniciar
start-failed-advice = Inténtelo de nuevo. Si vuelve a ocurrir, comunique al servicio de asistencia el texto siguiente.
start-needs-webview = Selfdesk necesita Microsoft Edge WebView2 Runtime, que no está en este equipo. Pida al servicio de asistencia que lo instale o descárguelo de esta página:
start-wrong-option = Selfdesk se ha iniciado con una opción que no puede usar. Revise el acceso directo o el comando.
