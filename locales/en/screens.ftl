### Words that load after the first frame. $when is a time, such as "3 hours ago" or a date.

## Why a change is not offered

barrier-policy = Your organisation has turned off changes in Selfdesk.
barrier-domain = Your organisation doesn’t let you change this yourself.
barrier-masked = Turn off “Hide personal details” to change this.
barrier-managed-elsewhere = Your password is managed by another sign-in service. Change or reset it there.
barrier-cannot-change = This password can be changed only by an administrator.
barrier-device-limit = You have as many methods as your organisation allows. Remove one to add another.
barrier-needs-method = Add a verification method first.
barrier-code-limit = You have as many codes as your organisation allows. Delete one to make another.
barrier-slots-full = Every slot is taken. Delete one that you no longer use to make another.
barrier-last-method = Your only method can’t be removed. Add another first, or ask the helpdesk.
barrier-essential = This can’t be removed. Change it on the Profile screen, or ask the helpdesk.
barrier-one-method-only = Your organisation allows only one method, so only the helpdesk can replace it.
barrier-unanswered = First choose what was on the phone.
barrier-unreadable = Selfdesk can’t manage these here. Use your organisation’s web page.

## Signing in and out

welcome-lead = See and look after the Oracle account that you sign in with at work.
set-up-lead = Enter the two details from your administrator.
client-id = Client ID
sign-in-again = Sign in again
identity-confirmed = Thanks, it’s you. You can send your change now.
    .unsure = You’re signed in again. Your change may have been made already, so check before you send it again.
ways-back-in = Ways to get back in
session-behind-keyring = Selfdesk needs the keyring to open your saved sign-in.
signed-out = You’re signed out of Selfdesk.
    .browser = Your browser may still be signed in.
    .end-browser = Sign out of the browser too

## Forms

current-password = Current password
    .why = Needed to confirm this change.
show-secret = Show { $field }
hide-secret = Hide { $field }
caps-lock = Caps Lock is on.
show-typed = Show passwords
leave-typed = Discard what you have entered?
    .stay = Keep editing
    .go = Discard
leave-secret = You haven’t copied it, and you may not be able to see it again.
    .stay = Go back
    .go = Close anyway
leave-enrolment = Stop adding this method? You would have to start again.
    .stay = Keep going
    .go = Stop
leave-outcome = Selfdesk is still waiting for the answer. If you close it now, you won’t learn whether this worked.
    .stay = Wait
    .go = Close anyway
try-in-console = Try on the web

## Profile

nothing-on-record = Nothing on record.
edit-name = Edit name
edit-email = Edit email addresses
edit-phone = Edit phone numbers
edit-address = Edit addresses
edit-language = Edit language and time zone
profile-saved = Your profile is saved.
account-now-has = Your account now has: { $value }
section-name = Name
section-email = Email
section-phone = Phone
section-address = Addresses
section-work-address = Work address
section-home-address = Home address
section-work = Work
section-language = Language and time zone
section-custom = Your organisation’s own details
section-posix = POSIX
section-self-registration = Self-registration
section-terms-of-use = Terms of use
section-tags = Tags
section-capabilities = Capabilities
section-credentials = Credentials
section-database = Database
section-cross-sso = Cross-tenant sign-in
section-account = Account
section-sign-in = Sign-in
section-password = Password
section-two-step = Two-step verification
section-questions = Security questions
section-general = General
field-honorific-prefix = Title
field-given-name = First name
field-middle-name = Middle name
field-family-name = Last name
field-honorific-suffix = Suffix
field-display-name = Display name
field-nickname = Nickname
field-user-name = User name
field-title = Job title
field-user-type = Type
field-organization = Organisation
field-division = Division
field-department = Department
field-manager = Manager
field-employee-number = Employee number
field-cost-center = Cost centre
field-primary-email = Primary email
field-recovery-email = Recovery email
    .emptied = You won’t be able to reset a forgotten password through this address.
field-mobile-phone = Mobile phone
field-work-phone = Work phone
field-home-phone = Home phone
field-street = Street
field-locality = City
field-region = State or region
field-postal-code = Postal code
field-country = Country
field-language = Language
field-locale = Regional format
field-time-zone = Time zone
contact-work = Work
contact-home = Home
contact-mobile = Mobile
contact-recovery = Recovery
contact-fax = Fax
contact-pager = Pager
contact-other = Other
primary = Primary
verified = Verified
not-verified = Not verified
pending = Waiting to be verified
resend-email = Resend email
    .done = A verification email was sent to { $address }.
cancel-pending = Discard change
    .title = Discard the change to { $address }?
    .consequence = Your address stays { $address }.
    .done = The change was discarded.
all-details = All details
    .lead = Everything that the sign-in service holds about you, apart from secrets.
    .search = Search all details

## Password

your-password = Your password
label-managed-by = Managed by
another-service = Another sign-in service
your-directory = Your organisation’s directory
directory-rules = Your organisation’s directory sets the rules and the expiry date. A new password is checked when you send it.
directory-may-check = Your account comes from a directory, which may have its own rules and expiry date.
password-rules = Rules for a new password
change-password = Change password
    .done = Your password is changed. Update it wherever it is saved.
    .check = Check now
    .was-made = Your earlier password change went through. Use the password that you chose then.
    .was-not-made = Your earlier password change didn’t go through. The old password is still in force.
new-password = New password
repeat-password = Repeat new password
suggest-password = Suggest a password
    .done = Save this password in your password manager before you go on.
    .not-copied = You haven’t copied this password, and Selfdesk won’t show it again. Save it somewhere, then choose Change password.
mark-met = Met
mark-unmet = Not met
mark-later = Checked when you send it
rules-unmet =
    { $count ->
        [0] All rules are met.
        [one] One rule is not met.
       *[other] { $count } rules are not met.
    }
rule-min-length =
    { $count ->
        [one] At least one character
       *[other] At least { $count } characters
    }
rule-max-length = At most { $count } characters
rule-min-upper =
    { $count ->
        [one] A capital letter
       *[other] { $count } capital letters
    }
rule-min-lower =
    { $count ->
        [one] A lower-case letter
       *[other] { $count } lower-case letters
    }
rule-min-letters =
    { $count ->
        [one] A letter
       *[other] { $count } letters
    }
rule-min-digits =
    { $count ->
        [one] A digit
       *[other] { $count } digits
    }
rule-min-letters-or-digits =
    { $count ->
        [one] A letter or digit
       *[other] { $count } letters or digits
    }
rule-min-symbols =
    { $count ->
        [one] A symbol
       *[other] { $count } symbols
    }
rule-max-symbols =
    { $count ->
        [one] At most one symbol
       *[other] At most { $count } symbols
    }
rule-min-unique =
    { $count ->
        [one] At least one character
       *[other] At least { $count } different characters
    }
rule-max-repeated =
    { $count ->
        [one] No character twice in a row
       *[other] No character more than { $count } times in a row
    }
rule-starts-with-letter = Starts with a letter
rule-no-first-name = Without your first name
rule-no-last-name = Without your last name
rule-no-user-name = Without your user name
rule-required-characters = Contains each of { $items }
rule-allowed-characters = Uses only { $items }
rule-banned-characters = None of { $items }
rule-banned-words = Without { $items }
rule-no-personal-details = None of your personal details
rule-no-dictionary-words = No common words
rule-different-characters =
    { $count ->
        [one] A character that isn’t in your old password
       *[other] { $count } characters that aren’t in your old password
    }
rule-history =
    { $count ->
        [one] Not your last password
       *[other] Not your last { $count } passwords
    }
rule-min-age =
    { $count ->
        [one] At most one change a day
       *[other] At most one change in { $count } days
    }
refused-broken-rules = The password was refused. It doesn’t meet these rules:
refused-unchecked-rules = The password was refused. It meets every rule that Selfdesk can check, so the cause is probably among these:
refused-used-before = You have used this password before. Choose a new one.
refused-password-is-new = That isn’t your current password. It has changed since your request that got no answer, so the one that you sent then is probably in force. Wrong tries can lock your account.
refused-now-locked = That password wasn’t accepted, and your account is locked. Don’t try again: the Overview says how to get back in.
refused-changed-recently = Your password was changed too recently to be changed again.
    .until = You can next change it on { $when }. If it can’t wait, ask the helpdesk.
    .later = Try again tomorrow. If it can’t wait, ask the helpdesk.
refused-directory-rules = Your organisation’s directory refused the password by its own rules. Try a longer one that you haven’t used, or ask the helpdesk for the rules.

## Two-step verification

two-step-lead = A second check at sign-in, so that your password alone is not enough.
methods = Your methods
    .empty = You have no verification methods yet.
platform-ios = iOS
platform-android = Android
platform-windows = Windows
add-method = Add method
    .title = Add a verification method
    .done = The method was added.
method-totp = Authenticator app
    .about = Codes from any authenticator app
    .confirm = Scan this code with your authenticator app, then enter the code that the app shows.
method-push = Oracle Mobile Authenticator
    .about = Approve sign-ins with a tap
    .confirm = In Oracle Mobile Authenticator on your phone, add an account and scan this code.
method-sms = Text message
    .about = Codes sent to your phone
    .enter = Enter the mobile number that codes should go to.
    .confirm = Enter the code that was sent to { $to }.
method-phone-call = Phone call
    .about = Codes read out in a call
    .enter = Enter the number that should be called.
    .confirm = Enter the code that you hear in the call to { $to }.
method-email = Email
    .about = Codes sent to your primary address
    .confirm = Enter the code that was sent to { $to }.
method-passkey = Passkey or security key
    .about = Opens your organisation’s web page
recovery-phone = Recovery phone
    .about = For resetting a forgotten password
    .enter = Enter the mobile number that should get a code if you forget your password.
    .done = The recovery phone was added.
for-recovery = Recovery
your-address = your primary address
country-code = Country code
phone-number = Phone number
send-code = Send code
resend-code = Resend code
    .done = A new code was sent.
    .unsure = Selfdesk can’t tell whether a code was sent to { $to }. If none arrives, send it again.
code = Code
verify = Verify
qr-code = QR code to scan with your phone
setup-key = Can’t scan it? Enter this key:
    .copy = Copy the key
setup-key-settings = With the key, set the app to { $algorithm }, { $digits } digits and { $seconds } seconds.
waiting-for-phone = Waiting for your phone…
keep-waiting = Keep waiting
make-preferred = Make preferred
    .meaning = “{ $name }” will be tried first when you sign in.
    .done = “{ $name }” is now your preferred method.
rename = Rename
    .title = Rename “{ $name }”
    .done = The method was renamed.
remove-method =
    .title = Remove “{ $name }”?
    .consequence = You won’t be able to verify a sign-in with it any more.
    .done = “{ $name }” was removed.
last-method = “{ $name }” is your only method
    .why = Without it you couldn’t verify a sign-in. Add another method, then remove this one.
bypass-codes = Bypass codes
    .lead = A bypass code lets you sign in without your phone. Each works once.
    .empty = You have no bypass codes.
unused-count = { $count } unused
used = Used or expired
code-number = Bypass code { $number }
made-on = Made { $when }
new-code = New code
    .title = Make a bypass code?
    .why = Anyone who has both your password and this code can sign in as you, once.
    .action = Make code
    .made = Your new bypass code
    .keep = Keep it somewhere safe, away from your phone. Never read it out to anyone.
delete-code = Delete “{ $name }”?
    .label = Delete { $name }
    .consequence = It stops working at once.
    .done = The bypass code was deleted.
trusted-browsers = Trusted browsers
    .lead = You can sign in from these browsers without two-step verification.
    .empty = No browser is trusted.
keeps-signed-in = Stays signed in
trust-ends = Trust ends { $when }
revoke = Revoke
    .label = Revoke { $name }
    .title = Stop trusting “{ $name }”?
    .consequence = You will be asked for two-step verification the next time you sign in there.
    .done = Trust was revoked.
revoke-all = Revoke all
    .title = Stop trusting { $count } browsers?

## Security questions

questions-lead = They help prove that it’s you if you forget your password.
questions-not-for-recovery = Your organisation doesn’t use security questions to reset passwords.
your-questions = Your questions
    .lead = Answers are never shown, not even to you.
    .empty = You have no security questions yet.
question-number = Question { $number }
hint-is = Hint: { $hint }
no-hint = No hint
change-questions = Change questions
set-questions = Set questions
    .rules =
        { $length ->
            [one] Give each question its own answer.
           *[other] Give each question its own answer, of at least { $length } characters.
        }
    .done = Your security questions are saved.
    .must-be-seen = Your answers show as you type, so that you can check them. Stop sharing your screen first.
    .unsure = Saved answers can’t be shown. Save again to be sure which are in force.
choose-question = Choose a question
answer = Answer
hint-optional = Hint (optional)
questions-as-factor = Also use these questions for two-step verification
    .failed = Your questions are saved, but they couldn’t be turned on for two-step verification.

## Access

access-lead = The apps, groups and roles that your account gives you.
access-search = Search apps, groups and roles
match-count =
    { $count ->
        [0] Nothing matches.
        [one] One match
       *[other] { $count } matches
    }
apps = Apps
open = Open
    .label = Open { $name }
favourite = Favourite: { $name }
indirect = Through another group
app-roles = App roles
administrator = Administrator
app-accounts = Accounts in apps
requests = Your requests
request-status-created = Waiting
request-status-in-progress = In review
request-status-approved = Approved
request-status-complete = Granted
request-status-rejected = Declined
request-status-canceled = Cancelled
request-status-expired = Expired
request-status-failed = Failed
request-group = Request a group
    .search = Search groups
    .empty = There are no groups that you can request.
    .why = Why do you need { $name }?
    .action = Send request
    .done = Your request was sent.
request-app = Request an app
    .search = Search apps
    .empty = There are no apps that you can request.
withdraw = Withdraw
    .label = Withdraw the request for { $name }
    .title = Withdraw your request for “{ $name }”?
    .consequence = The request is cancelled. You can ask again later.
    .done = Your request was withdrawn.
approvals = Waiting for your approval
    .asked = Requested { $when }
    .expires = Expires { $when }
    .who = The sign-in service doesn’t tell Selfdesk who is asking. If you aren’t sure, check on your organisation’s web page first.
    .comment = Comment (optional)
decision-approve = Approve
    .label = Approve the request for { $name }
    .title = Approve the request for “{ $name }”?
    .done = The request was approved.
decision-reject = Reject
    .label = Reject the request for { $name }
    .title = Reject the request for “{ $name }”?
    .done = The request was rejected.
consents = Apps that may act for you
    .given = Allowed { $when }
    .unnamed = Unnamed app
revoke-consent = Revoke
    .label = Revoke the permission of { $name }
    .title = Stop “{ $name }” from acting for you?
    .consequence = The app will have to ask for your permission again. If it is Selfdesk, you may have to sign in again.
    .done = The app’s permission was revoked.
external-accounts = Linked accounts
external-social = Social account
    .unlinked = You won’t be able to sign in with it any more.
external-support = My Oracle Support
    .unlinked = You won’t be able to open support requests from the Oracle Cloud console until you link it again.
unlink = Unlink
    .label = Unlink { $name }
    .title = Unlink “{ $name }”?
    .only-way-in = This may be your only way to sign in. Make sure that you have a password first, or you could be locked out.
    .done = The account was unlinked.

## Help

walkthroughs = Walkthroughs
    .lead = Step-by-step help, on your own or with the helpdesk on the phone.
walkthrough-close = Close walkthrough
step-of = Step { $number } of { $total }
steps-finished = No steps left
next-step = Next
skip-step = Skip
skipped = Skipped
show-me = Show me
step-forgot-password = I forgot my password
step-refused = Not possible here
step-unreachable = Selfdesk can’t reach your account right now, so it can’t check anything. Try again in a moment.
unclaimed = Was this you?
    .recent = These were changed from somewhere else. If you don’t know one of them, someone else may be able to get in.
    .mine = Yes, go on
    .not-mine = No, secure my account
back-to-step = Back to step { $number }
ending-confirmed = All done
ending-unfinished = Not finished yet
ending-not-checked = Selfdesk couldn’t check everything
ending-still-there = Still on your account: { $things }.
ending-checked = Selfdesk checked:
ending-if-stuck = If you need help, send the helpdesk a report, so that they see what you see.
ending-hand-over = The helpdesk can take it from here
    .next = Send them a report, so that they see what you see.
choose-things = Choose
change-answer = Change answer
ask-lost-phone = What was on the lost phone?
    .how = The likely answers are ticked. Untick only what you are sure wasn’t on it. A browser that you tick by mistake just asks for two-step verification again. Nothing is removed yet.
ask-old-phone = What is on the old phone?
    .how = Tick what should stop working. Leave a number unticked if you keep it on your new phone. Nothing is removed yet.
clear-phone = Remove them
    .title = Remove these from your account?
    .consequence = No one will be able to use them to verify a sign-in or to reset your password.
review-ways = Review
    .title = Every way into your account
    .how = The newest come first, where the date is known. A new password doesn’t stop any of these. Remove what you don’t recognise, or what someone else may have seen. Anything that uses it stops working at once.
    .remove = Remove { $count }
    .undecided = Not decided yet: { $count }
    .keep-rest = Keep the rest
keep = Keep
thing =
    .resets = Can reset your password
    .pending = Waiting to be verified
    .since = Added { $when }
    .removed = Removed
    .still-there = Still there
things-masked = Turn off “Hide personal details” to see their names.
things-unlisted = This list is incomplete. Selfdesk couldn’t read: { $kinds }.
way-password = Password
way-method = Verification method
way-recovery-phone = Recovery phone
way-recovery-address = Recovery address
way-primary-address = Primary address
way-questions = Security questions
way-bypass-code = Bypass code
way-trusted-browser = Trusted browser
way-credential = Cloud credential
one-api-key = API key
one-auth-token = Auth token
one-smtp = SMTP credential
one-secret-key = Customer secret key
one-database-password = Database password
one-oauth-client = OAuth 2.0 client credential
recovery = Forgot your password?
    .about = Reset it on your organisation’s sign-in page.
helpdesk = Your helpdesk
    .about = They can unlock your account. They never need your password.
    .unknown = Contact your organisation’s IT support. They never need your password.
    .site = Helpdesk website
doctor = Connection doctor
    .lead = Tests the connection from this computer to your account, step by step. It changes nothing.
    .run = Run checks
    .result =
        { $count ->
            [0] No check failed.
            [one] One check failed.
           *[other] { $count } checks failed.
        }
evidence = Save evidence…
    .about = For administrators: a file that shows how your sign-in service answers. It holds no name, address or ID.
licences = Licences
    .in-packages = An installed Selfdesk also shows the licences of its libraries here.

## Settings

preferences = Preferences
language-automatic = Automatic
preference-notifications = Notifications
    .about = For an expiring password, a lock, or a change made somewhere else.
preference-tray = Tray icon
    .about = Keeps watching your account after you close the window.
preference-start-at-login = Start at login
    .about = Watches your account in the background, without opening the window.
accounts = Accounts
    .lead = If you have an account in another domain, you can add it and switch between them.
account-open = Open now
switch-account = Switch
add-account = Add account
    .name-hint = A name that only you see, such as “Test”.
edit-account = Edit account
    .consequence = Changing these signs you out of this account.
remove-account = Remove { $name }
    .title = Remove “{ $name }” from Selfdesk?
    .consequence = You are signed out of it on this computer. The account itself stays as it is.
    .done = The account was removed from Selfdesk.
configuration = Configuration
    .lead = The settings in force, and where each comes from.
    .all = Show defaults
    .fewer = Hide defaults
origin-policy = Managed
origin-flag = Command line
origin-environment = Environment
origin-user-file = Your settings
origin-default = Default
settings-warnings = Some settings couldn’t be used

## The demo

demo = Demo
demo-try = Try the demo
demo-leave = Leave demo
demo-persona = Sample account
persona-healthy = Healthy
persona-locked = Locked out
persona-admin-locked = Locked by an administrator
persona-expiring = Password expiring
persona-new-starter = New starter
persona-federated = Signs in elsewhere
persona-crowded = Very many groups
persona-directory = Active Directory user
persona-no-way-back = No way back in
persona-developer = Developer
sample-inbox = Sample phone and inbox
    .lead = What would have been sent to this sample account.
    .empty = No messages.
sample-password = Sample password
sample-authenticator = Authenticator on { $device }
sample-new-authenticator = The sample phone shows
sample-sms = Text message to { $to }
sample-phone-call = Phone call to { $to }
sample-email = Email to { $to }
sample-link = Verification email to { $to }
    .act = Open link
sample-push = Request on { $to }
    .act = Approve
