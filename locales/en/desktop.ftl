## Words that the system draws: menus and its own dialogs.

menu-file = File
menu-edit = Edit
menu-open = Open report…
menu-close = Close window
menu-show = Open Selfdesk
menu-quit = Quit
menu-window = Window
menu-about = About Selfdesk
menu-hide = Hide Selfdesk
menu-hide-others = Hide others
menu-show-all = Show all
menu-undo = Undo
menu-redo = Redo
menu-cut = Cut
menu-copy = Copy
menu-paste = Paste
menu-select-all = Select all
menu-minimize = Minimise
menu-zoom = Zoom

start-failed = Selfdesk couldn’t start
start-failed-advice = Try again. If it keeps happening, tell the helpdesk what it says below.
start-needs-webview = Selfdesk needs the Microsoft Edge WebView2 Runtime, which isn’t on this computer. Ask the helpdesk to install it, or get it from this page:
start-wrong-option = Selfdesk was started with an option that it can’t use. Check the shortcut or command that started it.
