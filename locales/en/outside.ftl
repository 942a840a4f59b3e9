## Words that appear outside the page: the browser, the terminal, notifications and files.

callback-done = You can close this tab
    .next = Selfdesk is finishing your sign-in. Go back to it now.
callback-failed = Sign-in didn’t finish
    .next = Go back to Selfdesk to see why and try again.
callback-stray = This isn’t the sign-in that Selfdesk is waiting for
    .next = Close this tab and use the newest one, or start again from Selfdesk.

terminal-browser-opening = Finish signing in with your browser. If it didn’t open, go to:
terminal-browser-manual = To sign in, open this link in a browser on this computer:
terminal-device = To sign in, open this page on any device and enter the code:
terminal-signed-in = Signed in as { $user }.
terminal-signed-out = Signed out on this computer.
terminal-not-kept = You signed in, but the session couldn’t be stored, so it ends with this command.
terminal-demo = Demo: this is a sample account.
terminal-hint-login = Run: selfdesk-cli login
terminal-hint-login-again = If it keeps happening, sign in again: selfdesk-cli login
terminal-evidence-saved = The evidence is saved in { $file }. Read it before you pass it on.
terminal-hint-configure = Give --domain and --client-id, or set them in { $file }
terminal-no-copy = No copy of the account is stored. Leave out --last-seen to ask the sign-in service.
terminal-port-refused = That port can’t be used ({ $cause }). Choose another, or leave out --port.
terminal-delete = Delete this credential? It stops working at once. { $credential }
terminal-deleted = Deleted: { $credential }
terminal-hint-remove = To delete it, run: selfdesk-cli credentials remove { $id }
terminal-rotate = Give the profile a new API key, and delete the old key once the new one works?
terminal-which-to-free = Every slot is taken. Type the ID of the key to delete:
terminal-hint-free = To delete a key and go on, add --free with its ID. To see the IDs, run: selfdesk-cli credentials list
terminal-may-stop-waiting = This can take a few minutes. You can press Ctrl+C, and run the same command later to finish.
terminal-needs-yes = Nothing was changed. Add --yes to agree without being asked.

notify-locked = Your account is locked
    .body = Open Selfdesk to see why and what to do.
notify-lock-lapsed = Your account was locked for a while
    .body = The lock was due to lift by now. Try signing in.
notify-device-added = A verification method was added to your account
    .body = If that wasn’t you, open Selfdesk now.
notify-device-removed = A verification method was removed from your account
    .body = If that wasn’t you, open Selfdesk now.
notify-recovery-added = A recovery address was added to your account
    .body = If that wasn’t you, open Selfdesk now.
notify-recovery-removed = A recovery address was removed from your account
    .body = If that wasn’t you, open Selfdesk now.
notify-credential-added = A cloud credential was added to your account
    .body = If that wasn’t you, open Selfdesk now.
notify-password-expiring = Your password expires soon
    .body = It expires on { $when }. Open Selfdesk to change it.
notify-password-was-expiring = Your password may expire soon
    .body = It expires on { $when }, unless you have changed it. Open Selfdesk and sign in to check.
notify-session-ended = Selfdesk is no longer watching your account
    .body = Your session has ended. Open Selfdesk and sign in again to keep getting warnings.
notify-in-demo = Demo: { $title }

report-title = Selfdesk support report, { $when }
report-last-seen = Not confirmed just now. This is the account as last seen, { $when }.
report-ended = The sign-in service has ended the session. This is the account as last seen, { $when }.
# A date where the window says "in 3 days": the $when of account.ftl. Add a preposition if those sentences need one.
date-as-when = { $date }
report-no-account = No account has been read on this computer.

bypass-code-file = Bypass code for two-step verification. It works once: { $code }
