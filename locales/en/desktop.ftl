## Words that the system draws: menus and its own dialogs.

menu-file = File
menu-edit = Edit
menu-open = Open report…
menu-close = Close window
menu-show = Open Selfdesk
menu-quit = Quit
