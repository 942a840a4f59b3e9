### Machine-translated from English.

menu-file = Archivo
menu-edit = Edición
menu-open = Abrir informe…
menu-close = Cerrar ventana
menu-show = Abrir Selfdesk
menu-quit = Salir
