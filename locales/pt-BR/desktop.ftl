### Machine-translated from English.

menu-file = Arquivo
menu-edit = Editar
menu-open = Abrir relatório…
menu-close = Fechar janela
menu-show = Abrir o Selfdesk
menu-quit = Encerrar
menu-window = Janela
menu-about = Sobre o Selfdesk
menu-hide = Ocultar o Selfdesk
menu-hide-others = Ocultar outros
menu-show-all = Mostrar tudo
menu-undo = Desfazer
menu-redo = Refazer
menu-cut = Recortar
menu-copy = Copiar
menu-paste = Colar
menu-select-all = Selecionar tudo
menu-minimize = Minimizar
menu-zoom = Zoom

start-failed = Não foi possível iniciar o Selfdesk
start-failed-advice = Tente novamente. Se continuar acontecendo, informe o texto abaixo ao suporte.
start-needs-webview = O Selfdesk precisa do Microsoft Edge WebView2 Runtime, que não está neste computador. Peça ao suporte para instalá-lo ou baixe-o nesta página:
start-wrong-option = O Selfdesk foi iniciado com uma opção que não pode usar. Verifique o atalho ou o comando.
