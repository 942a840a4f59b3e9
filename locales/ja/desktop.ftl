### Machine-translated from English.

menu-file = ファイル
menu-edit = 編集
menu-open = レポートを開く…
menu-close = ウィンドウを閉じる
menu-show = Selfdesk を開く
menu-quit = 終了
