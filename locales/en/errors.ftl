## Each error says what happened. Its "next" says what to do.

reference-request = Request ID: { $id }
reference-message = Error code: { $id }
reference-reason = The sign-in service said: { $text }

## Settings

error-not-configured = Selfdesk isn’t set up yet.
    .next = Enter the domain URL and client ID from your administrator.
error-invalid-domain = That doesn’t look like a domain URL.
    .next = Copy it from your administrator’s message, or from the address bar of your sign-in page.
error-console-address = That is the Oracle Cloud console’s address, not your domain’s.
    .next = In the console, open Identity & Security, then Domains, choose your domain and copy its Domain URL. Or ask your administrator.
error-insecure-domain = The domain URL isn’t secure.
    .next = Change http to https.
error-invalid-client-id = That doesn’t look like a client ID.
    .next = It is one long word without spaces. Your administrator has it.
error-invalid-config = There is a mistake in Selfdesk’s settings.
    .next = Correct it and try again.
error-invalid-policy = There is a mistake in your organisation’s settings for Selfdesk.
    .next = Send this message to your administrator.
error-invalid-ca-file = The certificate file in the settings can’t be used.
    .next = Ask your administrator to check the ca_file setting.
error-unknown-account = There is no account with that name.
    .next = Check the name, or add the account in Settings.
error-account-exists = You already have an account with that name.
    .next = Choose another name.
error-invalid-account-name = That name can’t be used.
    .next = Use up to 40 letters, digits, spaces and hyphens.
error-blocked-by-policy = Your organisation has turned this off.
    .next = Ask the helpdesk if you need it.

## Signing in

error-sign-in-needed = You aren’t signed in.
    .next = Sign in to continue.
error-session-ended = Your session has ended.
    .next = Sign in again to continue.
error-session-replaced = Someone else has signed in to Selfdesk on this computer.
    .next = Refresh to see whose account is open.
error-account-changed = The sign-in on this computer changed meanwhile, so your last action wasn’t finished.
    .next = Check whose account is open, and then try again.
error-session-renewed = Selfdesk had to renew your sign-in first, so nothing has been changed yet.
    .next = Try again now.
error-sign-in-timed-out = The time for signing in ran out.
    .next = Sign in again. If the browser showed an error, tell the helpdesk what it said.
error-device-code-expired = The code expired before it was used.
    .next = Start again to get a new one.
error-sign-in-denied = The sign-in was declined.
    .next = Try again. If you didn’t decline it, ask the helpdesk whether you may use Selfdesk.
error-sign-in-failed = The sign-in couldn’t be finished.
    .next = Try again. If it keeps happening, tell the helpdesk.
error-cancelled = Cancelled.
    .next = Start again when you are ready.
error-ports-busy = The ports that Selfdesk needs for signing in are all in use.
    .next = Close any other sign-in that is waiting, or restart the computer.
error-client-rejected = The sign-in service doesn’t accept Selfdesk as it is set up.
    .next = Ask your administrator to check the client ID, and that the application is activated.
error-no-offline-access = This sign-in lasts only as long as its token, usually an hour.
    .next = To let it last, your administrator should tick Refresh token among the grant types of Selfdesk’s application.
error-token-refused = The sign-in service doesn’t accept your session.
    .next = Sign in again. If that doesn’t help, ask your administrator to check Selfdesk’s Me role.
error-fresh-sign-in-needed = The sign-in service wants you to confirm that it’s you.
    .next = Sign in again, then send this once more.
error-different-user = A different person signed in, so nothing was changed.
    .next = Sign in with the account that is open here.
error-browser-failed = The link couldn’t be opened.
    .next = Check that this computer has a default browser.
error-clock-wrong = This computer’s clock is wrong.
    .next = Set the date and time. Until then, the times shown here may mislead.

## Storage

error-keyring-unavailable = This computer has no keyring that Selfdesk can use.
    .next = Without one, you sign in each time you start Selfdesk.
error-keyring-locked = This computer’s keyring is locked or isn’t answering.
    .next = Unlock it, then try again.
error-keyring-without-default = This computer’s keyring has no default collection to store a key in.
    .next = Open your keyring’s program, such as Passwords and Keys, KWallet or KeePassXC, and make one the default.
keyring-wait = Selfdesk is waiting for this computer’s keyring.
    .next = If it asks for your password, answer it. Its window may be behind another.
error-session-damaged = Your saved session is damaged.
    .next = Sign in again to replace it.
error-session-key-lost = The key to your saved session is no longer in the keyring.
    .next = Sign in again to replace it.
error-session-newer = Your saved session is from a newer Selfdesk, and is left as it is.
    .next = Update Selfdesk. Until then, you sign in each time you start it.
error-session-busy = Another copy of Selfdesk is using your saved sign-in.
    .next = Close it, then try again.
error-storage-failed = Selfdesk couldn’t save to this computer.
    .next = Check that the disk has room and can be written to, then try again.

## The domain’s refusals

error-not-permitted = The sign-in service doesn’t allow this.
    .next = Ask the helpdesk if you need it.
error-not-found = That couldn’t be found. It may have been removed.
    .next = Refresh to see the latest.
error-refused = The sign-in service didn’t accept this.
    .next = Check what you entered. Your organisation may not let you change it here.
error-conflict = Your account was changed somewhere else in the meantime.
    .next = The latest has been loaded. Check your changes and send them again.
error-account-blocked = The sign-in service says that your account is locked or deactivated.
    .next = Contact the helpdesk.
error-wrong-passcode = That code isn’t right.
    .next = Enter the newest one.
error-wrong-password = That isn’t your current password.
    .next = Type it again with care, since wrong tries can lock your account.
error-password-needed = This change needs your current password.
    .next = Enter it and send the change again.
error-password-rejected = The sign-in service didn’t accept that password.
    .next = Check the rules, and choose one that you haven’t used before.
error-invalid-phone = That phone number isn’t valid.
    .next = Check the number and its country code.
error-country-code-needed = The number needs a country code.
    .next = Enter one, like +44.
error-not-mobile = That is a landline, which can’t receive text messages.
    .next = Enter a mobile number.
error-last-device = You can’t remove your only verification method.
    .next = Add another one first.
error-already-requested = You have already asked for this.
    .next = Access shows how your request stands.

## Changing the account

error-outcome-unknown = The sign-in service didn’t answer, so Selfdesk can’t tell whether the change was made.
    .next = Check your account before you try again.
error-not-applied = The sign-in service didn’t answer, and your account doesn’t show the change.
    .next = You can try again.
error-busy = Selfdesk is still busy with your last request.
    .next = Wait a moment, then try again.
error-not-offered = That can’t be done here right now.
    .next = Close this and refresh to see why.
error-no-enrolment = The set-up of this method stopped before it was finished.
    .next = Close this and start again.
error-code-not-shown = The sign-in service doesn’t show this code again.
    .next = Delete it and make a new one.
error-required = This can’t be left empty.
    .next = Fill it in to continue.
error-too-long = That’s too long.
    .next = Shorten it.
error-too-short = That’s too short.
    .next = Make it longer.
error-invalid-email = That doesn’t look like an email address.
    .next = Write it like name@example.com.
error-password-mismatch = The two new passwords differ.
    .next = Type the same one in both.
error-question-count = That isn’t the number of questions that the sign-in service asks for.
    .next = Close this and start again.
error-question-repeated = You have already chosen this question.
    .next = Choose another.
error-answer-repeated = You have already used this answer.
    .next = Give each question its own.
error-hint-reveals-answer = This hint contains an answer.
    .next = Write one that only reminds you of it.
error-no-suggestion = Selfdesk couldn’t make up a password that meets all the rules.
    .next = Choose one yourself. If the rules contradict each other, tell the helpdesk.

## Cloud credentials

error-slots-full = You already have as many of these as Oracle allows.
    .next = One that you no longer use has to be deleted first.
error-quote-in-password = A database password can’t contain a double quotation mark.
    .next = Choose one without it.
error-no-cloud-account = This account can’t have Oracle Cloud credentials.
    .next = Ask the helpdesk if you need them.
error-invalid-region = Selfdesk needs the name of a region that your tenancy can use.
    .next = Write it like eu-frankfurt-1. The Oracle Cloud console shows yours.
error-invalid-namespace = That doesn’t look like an Object Storage namespace.
    .next = It is one word. The command “oci os ns get” prints it.
error-invalid-profile-name = That can’t be a profile’s name.
    .next = Use letters, digits, full stops, hyphens and underscores.
error-profile-exists = Your OCI config already has a profile with this name.
    .next = Choose another name. If that profile has your own API key, you can rotate the key instead.
error-not-your-profile = Your OCI config has no profile with this name for your account.
    .next = Check the name and the profile’s user line, or set up a new profile.
error-profile-inherited = Another profile inherits settings from DEFAULT, and the change would break it.
    .next = Give that profile its own lines for them first.
error-oci-config-broken = Your OCI config has a mistake that stops every profile in it from working.
    .next = Correct the file, then try again. Selfdesk hasn’t changed it.
error-profile-faulty = The profile wouldn’t work, even with a new key.
    .next = Correct your OCI config, then try again.
error-other-kind-of-profile = That profile is a session or signs in some other way, so Selfdesk leaves it alone.
    .next = For an API key, set up a profile with another name.
error-passphrase-needed = The old key has a passphrase.
    .next = Give it, so that the new key can have the same one.
error-wrong-passphrase = That passphrase doesn’t open the old key.
    .next = Try again, or make the new key without one.
error-key-still-listed = Your account still lists the key that was to be deleted.
    .next = Try again in a minute, or delete it in the Oracle Cloud console.
error-old-key-left = The profile has its new key, but the old key may still work.
    .next = Delete the old key from your API keys, or rotate again.

## Files and links

error-file-unreadable = The file couldn’t be opened.
    .next = Check its name and that you may read it.
error-file-encoding = The file’s text encoding isn’t one that Selfdesk reads.
    .next = Save it again as UTF-8.
error-file-not-report = That file is not a report.
    .next = Open a saved Selfdesk report, which ends in .json.
error-file-not-json = The file isn’t complete JSON.
    .next = Open a saved Selfdesk report, or a saved reply from the sign-in service.
error-file-not-account = The file holds no account.
    .next = Open a saved Selfdesk report, or the sign-in service’s reply for one user.
error-file-several-users = The file lists several users.
    .next = Save just the one that you want to see.
error-file-is-error = The file holds an error from the sign-in service, not an account.
    .next = Make the request again and save a reply that worked.
error-file-newer = The report is from a newer Selfdesk.
    .next = Update Selfdesk to open it.
error-dialog-open = The file wasn’t opened, because you were in the middle of something.
    .next = Finish that first, then open the file again.
error-link-refused = Selfdesk doesn’t open that kind of link.
    .next = Check the link with whoever gave it to you.
error-unknown-walkthrough = There is no walkthrough with that name.
    .next = Pick one in Help.
error-invalid-walkthrough = One of your organisation’s walkthroughs has a mistake.
    .next = Send this message to your administrator.
error-unexpected = Something unexpected went wrong.
    .next = Try again. If it keeps happening, tell the helpdesk.
