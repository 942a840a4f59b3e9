### Machine-translated from English.

callback-done = このタブは閉じてかまいません
    .next = Selfdesk がサインインを完了しています。Selfdesk に戻ってください。
callback-failed = サインインが完了しませんでした
    .next = Selfdesk に戻って理由を確認し、もう一度お試しください。
callback-stray = Selfdesk が待機しているサインインではありません
    .next = このタブを閉じて最新のタブを使うか、Selfdesk からやり直してください。

terminal-browser-opening = ブラウザでサインインを完了してください。開かない場合は、次のリンクにアクセスしてください：
terminal-browser-manual = サインインするには、このコンピューターのブラウザで次のリンクを開いてください：
terminal-device = サインインするには、任意のデバイスで次のページを開き、コードを入力してください：
terminal-signed-in = { $user } としてサインインしました。
terminal-signed-out = このコンピューターでサインアウトしました。
terminal-not-kept = サインインしましたが、セッションを保存できなかったため、このコマンドとともに終了します。
terminal-demo = デモ：これはサンプルアカウントです。
terminal-hint-login = 次を実行してください：selfdesk-cli login
terminal-hint-login-again = 繰り返し起きる場合は、サインインし直してください：selfdesk-cli login
terminal-evidence-saved = 診断データを { $file } に保存しました。誰かに渡す前に、内容を確認してください。
terminal-hint-configure = --domain と --client-id を指定するか、{ $file } で設定してください
terminal-no-copy = アカウントのコピーは保存されていません。サインインサービスに問い合わせるには --last-seen を外してください。
terminal-port-refused = そのポートは使用できません（{ $cause }）。別のポートを選ぶか、--port を外してください。
terminal-delete = この資格情報を削除しますか？すぐに使えなくなります。{ $credential }
terminal-deleted = 削除しました：{ $credential }
terminal-hint-remove = 削除するには、次を実行してください：selfdesk-cli credentials remove { $id }
terminal-rotate = プロファイルに新しい API キーを設定し、使えるようになったら古いキーを削除しますか？
terminal-which-to-free = 空きがありません。削除するキーの ID を入力してください：
terminal-hint-free = キーを削除して続けるには、--free とその ID を付けてください。ID を確認するには、次を実行してください：selfdesk-cli credentials list
terminal-may-stop-waiting = 数分かかることがあります。Ctrl+C で中断し、後で同じコマンドを実行して完了することもできます。
terminal-needs-yes = 何も変更されていません。確認なしで同意するには --yes を付けてください。

notify-locked = アカウントがロックされています
    .body = Selfdesk を開いて、理由と対処方法を確認してください。
notify-lock-lapsed = アカウントが一時的にロックされていました
    .body = ロックの解除予定時刻を過ぎています。サインインをお試しください。
notify-device-added = アカウントに認証方法が追加されました
    .body = 心当たりがない場合は、今すぐ Selfdesk を開いてください。
notify-device-removed = アカウントから認証方法が削除されました
    .body = 心当たりがない場合は、今すぐ Selfdesk を開いてください。
notify-recovery-added = アカウントに回復用アドレスが追加されました
    .body = 心当たりがない場合は、今すぐ Selfdesk を開いてください。
notify-recovery-removed = アカウントから回復用アドレスが削除されました
    .body = 心当たりがない場合は、今すぐ Selfdesk を開いてください。
notify-credential-added = アカウントにクラウド資格情報が追加されました
    .body = 心当たりがない場合は、今すぐ Selfdesk を開いてください。
notify-password-expiring = パスワードの有効期限が近づいています
    .body = 有効期限は { $when } です。Selfdesk を開いて変更してください。
notify-password-was-expiring = パスワードの有効期限が近い可能性があります
    .body = まだ変更していない場合、有効期限は { $when } です。Selfdesk を開き、サインインして確認してください。
notify-session-ended = Selfdesk はアカウントの確認を停止しています
    .body = セッションが終了しました。引き続き警告を受け取るには、Selfdesk を開いてサインインし直してください。
notify-in-demo = デモ：{ $title }

report-title = Selfdesk サポートレポート（{ $when }）
report-last-seen = 現在の状態は確認できていません。最後に確認した時点（{ $when }）のアカウントです。
report-ended = サインインサービスがセッションを終了しました。最後に確認した時点（{ $when }）のアカウントです。
date-as-when = { $date }
report-no-account = このコンピューターでは、まだアカウントを読み込んでいません。

bypass-code-file = 2 段階認証のバイパスコード（1 回のみ有効）：{ $code }
