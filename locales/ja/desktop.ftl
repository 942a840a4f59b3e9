### Machine-translated from English.

menu-file = ファイル
menu-edit = 編集
menu-open = レポートを開く…
menu-close = ウィンドウを閉じる
menu-show = Selfdesk を開く
menu-quit = 終了
menu-window = ウインドウ
menu-about = Selfdesk について
menu-hide = Selfdesk を非表示
menu-hide-others = ほかを非表示
menu-show-all = すべてを表示
menu-undo = 取り消す
menu-redo = やり直す
menu-cut = カット
menu-copy = コピー
menu-paste = ペースト
menu-select-all = すべてを選択
menu-minimize = しまう
menu-zoom = 拡大/縮小

start-failed = Selfdesk を起動できませんでした
start-failed-advice = もう一度お試しください。繰り返し起きる場合は、以下の内容をヘルプデスクに伝えてください。
start-needs-webview = Selfdesk には Microsoft Edge WebView2 ランタイムが必要ですが、このコンピューターにはありません。ヘルプデスクにインストールを依頼するか、次のページから入手してください。
start-wrong-option = 使用できないオプションで Selfdesk が起動されました。ショートカットまたはコマンドを確認してください。
