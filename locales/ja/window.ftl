### Machine-translated from English.

cancel = キャンセル
close = 閉じる
continue = 続ける
create = 作成
copy = コピー
copy-named = コピー：{ $name }
copied = コピーしました
copy-failed = コピーできません
delete = 削除
dismiss = 通知を閉じる
done = 完了
edit = 編集
hide = 隠す
show = 表示
reveal = 表示する
remove = 削除
save = 保存
saved = 保存しました。
save-to-file = ファイルに保存
try-again = 再試行
undo = 元に戻す
name = 名前
none = なし
not-set = 未設定
loading = 読み込み中…
no-matches = 一致する項目はありません。
not-read = 読み込めませんでした。
partly-read = 一部の情報を読み込めませんでした。
show-more = さらに表示
shown-of = { $total } 件中 { $shown } 件
last-used = 最終使用：{ $when }
options-for = { $name } のオプション

navigation = 画面
screen-overview = 概要
screen-profile = プロフィール
screen-password = パスワード
screen-two-step = 2 段階認証
screen-questions = 秘密の質問
screen-access = アクセス権
screen-credentials = クラウド資格情報
screen-help = ヘルプ
screen-settings = 設定
about = アプリについて
    .title = Selfdesk について
    .version = バージョン { $version }
    .licence = Selfdesk は、MIT または Apache 2.0 ライセンスのオープンソースです。
    .independent = Oracle が開発または推奨しているものではありません。
refresh = 更新
just-now = たった今
updated = 最終更新：{ $when }
last-seen = 最終確認：{ $when }
shown-as-last-seen = 最後に確認した時点（{ $when }）のアカウントを表示しています。Selfdesk が再び接続できるまで、変更はできません。
mask = 個人情報を隠す
    .why = 画面共有向けに、連絡先、名前、ヒント、キーをすべての画面で隠します。
unmask = 非表示を解除
hidden-while-masked = 個人情報を隠している間は表示されません。
memory-only = Selfdesk はこのサインインを記憶できません。
view-lost = Selfdesk のこのウィンドウの更新が止まっています。
    .next = 再試行を続けています。このメッセージが消えない場合は、Selfdesk を閉じて開き直してください。
file-open = { $name } を表示しています
    .report = これは { $when } のサポートレポートです。内容は変更できません。
    .reply = これは保存されたアカウントのコピーです。ファイルにない情報は「不明」と表示されます。
file-close = ファイルを閉じる
domain-url = ドメイン URL
sign-in = サインイン
    .with-company = { $company } のアカウントを使ってください。
cannot-sign-in = サインインできない場合
browser-wait = ブラウザでサインインを完了してください
    .next = ブラウザが開かない場合は、リンクをコピーしてブラウザに貼り付けてください。
    .refused = ブラウザーにエラーが表示される場合は、設定でドメイン URL とクライアント ID を確認してください。
copy-sign-in-link = サインインリンクをコピー
stop-waiting = 待つのをやめる
    .why = Oracle が新しいキーを受け付けるまで数分かかることがあります。待つのをやめても、何も失われません。
password-may-be-new = 新しいパスワードがすでに有効になっている可能性があります。次のサインインでは、まず新しいほうをお試しください。
sign-out = サインアウト
    .title = { $user } をサインアウトしますか？
    .consequence = Selfdesk は、このコンピューターに保存したアカウントのコピーを削除します。後でロックされても、理由を表示できなくなります。
report = サポートレポート
    .lead = ヘルプデスクへの問い合わせに使えるアカウントの概要です。パスワードやコードは一切含まれません。
    .make = レポートを作成
    .open = レポートを開く…
    .check = この概要を問い合わせにコピーするか、より詳しい技術情報を含むファイルとして保存してください。Selfdesk が誰かに送信することはありません。
    .full = 個人情報を含める
    .show-file = 保存されるファイルの内容を表示
    .copy = ヘルプデスク用にコピー
main-account = メインアカウント

checking = アカウントを確認しています…
verdict-when-last-seen = 最終確認時：{ $verdict }
locked-out = アカウントはロックされています。
    .for-now = アカウントはロックされています。ロックは{ $when }に解除されます。
    .lapsed = アカウントはロックされていましたが、解除予定の時刻（{ $when }）を過ぎています。サインインをお試しください。
    .reason = { $reason }。
findings = 確認が必要な項目
remedy-unlock = アクセスを回復
remedy-ask-helpdesk = ヘルプデスクに連絡
remedy-change-password = パスワードを変更
remedy-review-sign-ins = アカウントを保護
remedy-add-method = 認証方法を追加
remedy-review-methods = 認証方法を確認
remedy-set-questions = 質問を設定
remedy-verify-email = アドレスを確認
remedy-try-signing-in = サインインを試す
remedy-add-recovery-phone = 回復用電話番号を追加
remedy-set-recovery-email = 回復用アドレスを設定
remedy-make-bypass-code = バイパスコードを作成
remedy-review-credentials = 資格情報を確認
reset-password = パスワードをリセット
get-back-in = いざというとき、アクセスを回復できますか？
lock-began = ロックされた日時
lock-not-sent = アカウントがロックされているかどうか、サインインサービスから情報がありませんでした。
label-recovery-locked = 回復機能のロック日時
label-recovery-lifts = 回復機能の解除予定
label-recovery-lift-due = 回復機能の解除予定だった日時
method-count =
    { $count ->
        [0] 認証方法なし
       *[other] 認証方法 { $count } 件
    }
no-method-works = 使える認証方法なし
questions-set = 設定済み
questions-not-set = 未設定
question-count =
    { $count ->
        [0] 質問なし
       *[other] 質問 { $count } 件
    }
password-expired = 期限切れ
password-expiring = まもなく期限切れ
password-temporary = 変更が必要
password-expires = 有効期限：{ $when }
password-never-expires = 有効期限なし
password-expiry-unknown = 有効期限不明
password-was-set = 設定：{ $when }
recent-sign-ins = 最近のサインイン
label-previous-sign-in = その前のサインイン
label-failed-attempts = 失敗回数
attempt-count =
    { $limit ->
        [0] { $count } 回
       *[other] { $count } 回（上限 { $limit } 回）
    }
recent-changes = 最近の変更
    .empty = ほかの場所で行われた変更は検出されていません。
noticed = { $when } に検出
label-computer = コンピューター

outlook = サインインできないときは
    .source = 最終確認時の情報
    .known = わかっていること
    .likely = 考えられること
clue-was-locked = { $time } の時点で、アカウントはロックされていました。
clue-was-deactivated = { $time } の時点で、アカウントは無効になっていました。
clue-was-unlocked = { $time } の時点で、アカウントはロックされていませんでした。
clue-attempts-had-failed =
    { $limit ->
        [0] { $time } の時点で、{ $count } 回失敗していました。
       *[other] { $time } の時点で、{ $count } 回失敗していました（上限 { $limit } 回）。
    }
clue-had-to-change-password = { $time } の時点で、パスワードの変更が必要でした。
clue-password-was-changed = { $time } にパスワードを変更しました。新しいパスワードでサインインしてください。
clue-second-steps-had-failed =
    { $limit ->
        [0] { $time } の時点で、2 段階認証に { $count } 回失敗していました。
       *[other] { $time } の時点で、2 段階認証に { $count } 回失敗していました（上限 { $limit } 回）。
    }
clue-no-method-worked = { $time } の時点で、使える認証方法はありませんでした。
clue-may-be-locked = その後も失敗が続き、ロックされた可能性があります。
clue-lock-has-lifted = ロックは自動的に解除されたはずです（{ $when }）。
clue-password-has-expired = その後変更していなければ、パスワードの有効期限が切れています（{ $when }）。
clue-session-ran-out = 最後にアカウントを確認した時点では、サインインを妨げるものはありませんでした。セッションの期限が切れただけと思われます。
clue-cause-unknown = 原因は見つかりませんでしたが、Selfdesk では確認できなかった項目があります。セッションの期限が切れただけかもしれません。
