### Machine-translated from English.

cancel = 取消
close = 关闭
continue = 继续
create = 创建
copy = 拷贝
copy-named = 拷贝：{ $name }
copied = 已拷贝
copy-failed = 无法拷贝
delete = 删除
dismiss = 忽略
done = 完成
edit = 编辑
hide = 隐藏
show = 显示
reveal = 查看
remove = 移除
save = 保存
saved = 已保存。
save-to-file = 保存到文件
try-again = 重试
undo = 撤销
name = 名称
none = 无
not-set = 未设置
loading = 正在加载…
no-matches = 没有匹配项。
not-read = 无法读取此项。
partly-read = 部分信息无法读取。
show-more = 显示更多
shown-of = { $shown } 项，共 { $total } 项
last-used = 上次使用：{ $when }
options-for = { $name } 的选项
navigation = 页面
screen-overview = 概览
screen-profile = 个人资料
screen-password = 密码
screen-two-step = 两步验证
screen-questions = 安全问题
screen-access = 访问权限
screen-credentials = 云凭据
screen-help = 帮助
screen-settings = 设置
about = 关于
    .title = 关于 Selfdesk
    .version = 版本 { $version }
    .licence = Selfdesk 是开源软件，采用 MIT 或 Apache 2.0 许可证。
    .independent = 它并非由 Oracle 开发，也未获得 Oracle 认可。
refresh = 刷新
just-now = 刚刚
updated = 更新时间：{ $when }
last-seen = 上次读取：{ $when }
shown-as-last-seen = 这是上次读取时（{ $when }）的账户状态。在 Selfdesk 重新连上之前，您无法进行更改。
mask = 隐藏个人信息
    .why = 用于共享屏幕：在所有页面上隐藏联系方式、姓名、提示和密钥。
unmask = 停止隐藏
hidden-while-masked = 隐藏个人信息时不显示。
memory-only = Selfdesk 无法记住此次登录。
view-lost = Selfdesk 已停止更新此窗口。
    .next = 它会继续尝试。如果此消息一直不消失，请关闭 Selfdesk 再重新打开。
file-open = 您正在查看 { $name }
    .report = 这是一份支持报告（{ $when }）。这里的内容无法更改。
    .reply = 这是已保存的账户副本。文件中缺少的内容会显示为未知。
file-close = 关闭文件
domain-url = 域 URL
sign-in = 登录
    .with-company = 请使用您的 { $company } 账户。
cannot-sign-in = 无法登录？
browser-wait = 请在浏览器中完成登录
    .next = 如果浏览器没有打开，请拷贝链接并粘贴到浏览器中。
    .refused = 如果浏览器显示错误，请在设置中检查域 URL 和客户端 ID。
copy-sign-in-link = 拷贝登录链接
stop-waiting = 停止等待
    .why = Oracle 可能需要几分钟才会接受新密钥。停止等待不会有任何损失。
password-may-be-new = 新密码可能已经生效。下次登录时请先尝试新密码。
sign-out = 退出登录
    .title = 要让 { $user } 退出登录吗？
    .consequence = Selfdesk 会从这台电脑上移除您的账户副本。如果以后账户被锁定，它将无法告诉您原因。
report = 支持报告
    .lead = 用于服务台工单的账户摘要，绝不包含密码、验证码或绕过码。
    .make = 生成报告
    .open = 打开报告…
    .check = 请将此摘要拷贝到工单中，或保存为包含更多技术细节的文件。Selfdesk 不会把它发给任何人。
    .full = 包含个人信息
    .show-file = 显示所存文件的内容
    .copy = 拷贝给服务台
main-account = 主账户
checking = 正在检查您的账户…
verdict-when-last-seen = 上次读取时：{ $verdict }
locked-out = 您的账户已锁定。
    .for-now = 您的账户已锁定，将于 { $when } 解锁。
    .lapsed = 您的账户曾被锁定，预定解锁时间已过（{ $when }）。请尝试登录。
    .reason = { $reason }。
findings = 需要留意的事项
remedy-unlock = 找回账户
remedy-ask-helpdesk = 联系服务台
remedy-change-password = 更改密码
remedy-review-sign-ins = 保护账户
remedy-add-method = 添加验证方式
remedy-review-methods = 查看验证方式
remedy-set-questions = 设置问题
remedy-verify-email = 验证邮箱
remedy-try-signing-in = 尝试登录
remedy-add-recovery-phone = 添加恢复手机
remedy-set-recovery-email = 设置恢复邮箱
remedy-make-bypass-code = 生成绕过码
remedy-review-credentials = 查看凭据
reset-password = 重置密码
get-back-in = 您能找回账户吗？
lock-began = 锁定时间
lock-not-sent = 登录服务没有说明账户是否已锁定。
label-recovery-locked = 恢复功能已锁定
label-recovery-lifts = 恢复功能解锁时间
label-recovery-lift-due = 恢复功能原定解锁时间
method-count =
    { $count ->
        [0] 没有验证方式
       *[other] { $count } 种验证方式
    }
no-method-works = 没有可用的方式
questions-set = 已设置
questions-not-set = 未设置
question-count =
    { $count ->
        [0] 没有安全问题
       *[other] { $count } 个问题
    }
password-expired = 已过期
password-expiring = 即将过期
password-temporary = 必须更改
password-expires = { $when } 过期
password-never-expires = 永不过期
password-expiry-unknown = 过期时间未知
password-was-set = 设置时间：{ $when }
recent-sign-ins = 最近的登录
label-previous-sign-in = 再前一次登录
label-failed-attempts = 失败次数
attempt-count =
    { $limit ->
        [0] { $count }
       *[other] { $count } 次，上限 { $limit } 次
    }
recent-changes = 最近的更改
    .empty = Selfdesk 没有发现在别处进行的更改。
noticed = 发现时间：{ $when }
label-computer = 电脑
outlook = 如果您无法登录
    .source = 根据上次读取的账户状态
    .known = 已知
    .likely = 很可能
clue-was-locked = 截至 { $time }，您的账户处于锁定状态。
clue-was-deactivated = 截至 { $time }，您的账户处于停用状态。
clue-was-unlocked = 截至 { $time }，您的账户未被锁定。
clue-attempts-had-failed =
    { $limit ->
        [0] 截至 { $time }，已失败 { $count } 次。
       *[other] 截至 { $time }，已失败 { $count } 次，上限为 { $limit } 次。
    }
clue-had-to-change-password = 截至 { $time }，您的密码必须更改。
clue-password-was-changed = 您于 { $time } 更改了密码。请使用新密码登录。
clue-second-steps-had-failed =
    { $limit ->
        [0] 截至 { $time }，两步验证已失败 { $count } 次。
       *[other] 截至 { $time }，两步验证已失败 { $count } 次，上限为 { $limit } 次。
    }
clue-no-method-worked = 截至 { $time }，您的验证方式均无法使用。
clue-may-be-locked = 此后若又有失败的尝试，您的账户可能已被锁定。
clue-lock-has-lifted = 账户应该已经自动解锁（{ $when }）。
clue-password-has-expired = 如果您此后没有更改过，密码已经过期（{ $when }）。
clue-session-ran-out = 上次读取您的账户时，没有妨碍登录的问题。很可能只是会话过期了。
clue-cause-unknown = Selfdesk 没有发现原因，但有些项目未能检查。可能只是会话过期了。
