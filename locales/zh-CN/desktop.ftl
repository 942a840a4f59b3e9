### Machine-translated from English.

menu-file = 文件
menu-edit = 编辑
menu-open = 打开报告…
menu-close = 关闭窗口
menu-show = 打开 Selfdesk
menu-quit = 退出
menu-window = 窗口
menu-about = 关于 Selfdesk
menu-hide = 隐藏 Selfdesk
menu-hide-others = 隐藏其他
menu-show-all = 全部显示
menu-undo = 撤销
menu-redo = 重做
menu-cut = 剪切
menu-copy = 拷贝
menu-paste = 粘贴
menu-select-all = 全选
menu-minimize = 最小化
menu-zoom = 缩放

start-failed = Selfdesk 无法启动
start-failed-advice = 请重试。如果问题仍然存在，请将以下内容告知服务台。
start-needs-webview = Selfdesk 需要 Microsoft Edge WebView2 运行时，但这台电脑上没有。请让服务台安装，或从以下页面获取：
start-wrong-option = 启动 Selfdesk 时使用了无效的选项。请检查快捷方式或命令。
