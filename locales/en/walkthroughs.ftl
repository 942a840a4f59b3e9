## Titles

walk-locked-out = I’m locked out
walk-forgot-password = I forgot my password
walk-password-expiring = My password is expiring
walk-new-phone = I have a new phone
walk-lost-phone = I lost my phone
walk-set-up-two-step = Set up two-step verification
walk-set-questions = Set security questions
walk-no-verification-mail = No verification email arrived
walk-unknown-sign-in = I don’t recognise a sign-in

## Steps. Words in quotation marks are the names of buttons and cards in the window.

walk-sign-in = Choose “Sign in” and finish in your browser.
walk-sign-in-without-phone = Choose “Sign in”. When asked for a code, use another method or a bypass code. If you have neither, the helpdesk can give you one.
walk-stop-trying = Stop trying to sign in for now. Each wrong password can make a lock last longer.
walk-read-lock = Read why the account is locked. The reason is under your name on the Overview.
walk-wait-for-lock = This lock lifts by itself. If you know your password, you can wait until the time shown.
walk-lock-lapsed = The lock was due to lift by now. Try signing in with your usual password.
walk-reset-to-unlock = To get in now, choose “Reset password” and follow the page that opens.
walk-ask-if-still-locked = If the account is still locked after the reset, ask the helpdesk to unlock it.
walk-ask-to-unlock = Ask the helpdesk to unlock your account. Give them your user name.
walk-check-unlocked = Choose “Refresh” to check that the lock has gone.
walk-use-provider = Your password belongs to another sign-in service. Change or reset it there, not here.
walk-open-recovery = Choose “Reset password” and enter your user name on the page that opens.
walk-wait-for-recovery = Password recovery is locked after too many tries. Wait until the time shown under “Account lock”.
walk-follow-recovery = Confirm who you are by email, text message or security questions, then pick a new password.
walk-check-password = Choose “Refresh” to check that the new password is set.
walk-update-saved = Update the password wherever it is saved, such as your phone’s mail app. An old one can lock you out.
walk-ask-for-password = You can’t change this password here. Ask the helpdesk to do it.
walk-change-password = Choose “Change password” and pick one that you use nowhere else.
walk-add-new-phone = Keep your old phone for now. Choose “Add method” and set up the new one.
walk-prefer-new-phone = Open the menu beside the new phone and choose “Make preferred”.
walk-remove-old-phone = Open the menu beside the old phone and choose “Remove”.
walk-add-stand-in = Choose “Add method” and add one that doesn’t need the lost phone.
walk-remove-lost-phone = Open the menu beside the lost phone and choose “Remove”. Do the same for its phone number, if listed.
walk-revoke-browsers = Under “Trusted browsers”, choose “Revoke all”.
walk-add-first-method = Choose “Add method”. An authenticator app on your phone is a good first choice.
walk-add-second-method = Add a second method, in case you lose the first.
walk-make-bypass-code = Choose “New code” and keep the bypass code somewhere safe.
walk-think-of-answers = Think of answers that you will remember and that no one can look up. Don’t say them aloud.
walk-enter-questions = Choose “Set questions”, fill them in and save.
walk-change-questions = Choose “Change questions”, fill them in and save.
walk-check-address = Check the spelling of your address. If it is wrong, choose “Edit” beside “Email”.
walk-resend-mail = Choose “Resend email” beside the address.
walk-open-mail = Look in your inbox and your junk folder. Open the link in the email, then choose “Refresh”.
walk-read-sign-ins = Look at the times under “Recent sign-ins”. Note any that weren’t you.
walk-check-methods = Look through your verification methods and remove any that aren’t yours.
walk-check-recovery = Check that each email address is yours, above all the recovery address.
