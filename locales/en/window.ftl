## Words of the window. $when is a time, such as "3 hours ago" or a date.

cancel = Cancel
close = Close
continue = Continue
copy = Copy
copied = Copied
copy-failed = Couldn’t copy
delete = Delete
dismiss = Dismiss
done = Done
edit = Edit
hide = Hide
show = Show
reveal = Reveal
remove = Remove
save = Save
saved = Saved.
save-to-file = Save to file
try-again = Try again
undo = Undo
name = Name
none = None
not-set = Not set
loading = Loading…
no-matches = Nothing matches.
not-read = This couldn’t be read.
partly-read = Some details couldn’t be read.
show-more = Show more
shown-of = { $shown } of { $total }
last-used = Last used { $when }
options-for = Options for { $name }

## The frame

navigation = Screens
screen-overview = Overview
screen-profile = Profile
screen-password = Password
screen-two-step = Two-step verification
screen-questions = Security questions
screen-access = Access
screen-help = Help
screen-settings = Settings
refresh = Refresh
just-now = just now
updated = Updated { $when }
last-seen = Last seen { $when }
shown-as-last-seen = This is your account as last seen, { $when }. Changes are off for now.
mask = Hide personal details
    .why = For screen sharing: hides contact details, names, hints and keys on every screen.
unmask = Stop hiding
hidden-while-masked = Not shown while personal details are hidden.
memory-only = Selfdesk can’t remember this sign-in.
view-lost = Selfdesk has stopped updating this window.
    .next = It keeps trying. If this message stays, close Selfdesk and open it again.
file-open = You are reading { $name }
    .report = A support report from { $when }. Nothing here can be changed.
    .reply = A saved account. Whatever it leaves out is shown as unknown.
file-close = Close file

## Why a change is not offered

barrier-policy = Your organisation has turned off changes in Selfdesk.
barrier-domain = Your organisation doesn’t let you change this yourself.
barrier-masked = Turn off “Hide personal details” to change this.
barrier-managed-elsewhere = Your password is managed by another sign-in service. Change or reset it there.
barrier-cannot-change = This password can be changed only by an administrator.
barrier-device-limit = You have as many methods as your organisation allows. Remove one to add another.
barrier-needs-method = Add a verification method first.
barrier-code-limit = You have as many codes as your organisation allows. Delete one to make another.

## Signing in and out

welcome-lead = See and look after your own account.
set-up-lead = Enter the two details from your administrator.
domain-url = Domain URL
client-id = Client ID
sign-in = Sign in
sign-in-again = Sign in again
identity-confirmed = Thanks, it’s you. You can send your change now.
cannot-sign-in = Can’t sign in?
ways-back-in = Ways to get back in
browser-wait = Finish signing in with your browser
    .next = If no browser opened, copy the link and paste it into one.
copy-sign-in-link = Copy sign-in link
session-behind-keyring = Your saved sign-in can’t be opened without it.
sign-out = Sign out
    .title = Sign out { $user }?
    .consequence = Selfdesk forgets this account, so it can’t show you why if you are locked out later.
signed-out = You’re signed out of Selfdesk.
    .browser = Your browser may still be signed in.
    .end-browser = Sign out of the browser too

## Forms

current-password = Current password
    .why = Needed to confirm this change.
show-secret = Show { $field }
hide-secret = Hide { $field }
caps-lock = Caps Lock is on.
try-in-console = Try on the web

## Overview

checking = Checking your account…
verdict-when-last-seen = When last seen: { $verdict }
findings = Things to look at
remedy-unlock = Get back in
remedy-ask-helpdesk = Contact helpdesk
remedy-change-password = Change password
remedy-review-sign-ins = Secure account
remedy-add-method = Add method
remedy-review-methods = Review methods
remedy-set-questions = Set questions
remedy-verify-email = Verify email
remedy-try-signing-in = Try signing in
remedy-add-recovery-phone = Add recovery phone
remedy-set-recovery-email = Set recovery email
remedy-make-bypass-code = Make a bypass code
get-back-in = Could you get back in?
lock-lapsed = Was due to lift
lock-not-sent = The sign-in service didn’t say whether the account is locked.
label-recovery-locked = Recovery locked
label-recovery-lifts = Recovery opens again
label-recovery-lift-due = Recovery was due to open
method-count =
    { $count ->
        [0] No methods
        [one] One method
       *[other] { $count } methods
    }
questions-set = Set
questions-not-set = Not set
question-count =
    { $count ->
        [0] No questions
        [one] One question
       *[other] { $count } questions
    }
password-expired = Expired
password-expiring = Expires soon
password-temporary = Must be changed
password-expires = Expires { $when }
password-never-expires = Never expires
password-expiry-unknown = Expiry unknown
password-was-set = Set { $when }
recent-sign-ins = Recent sign-ins
label-previous-sign-in = Previous sign-in
label-failed-attempts = Failed attempts
attempt-count =
    { $limit ->
        [0] { $count }
       *[other] { $count } of { $limit } allowed
    }
recent-changes = Recent changes
    .empty = Selfdesk hasn’t noticed any changes made from somewhere else.
noticed = Noticed { $when }
change-locked = The account was locked
change-unlocked = The account was unlocked
change-device-added = A verification method was added
change-device-removed = A verification method was removed
change-recovery-added = A recovery address was added
change-recovery-removed = A recovery address was removed
label-computer = Computer

## After the session has ended. $time is an exact time; $limit is 0 when it is not known.

outlook = If you can’t sign in
    .source = From the last-seen account
    .known = Known
    .likely = Likely
clue-was-locked = As of { $time }, your account was locked.
clue-was-deactivated = As of { $time }, your account was deactivated.
clue-was-unlocked = As of { $time }, your account was not locked.
clue-attempts-had-failed =
    { $limit ->
        [0] Failed attempts as of { $time }: { $count }.
       *[other] As of { $time }, { $count } of { $limit } attempts had failed.
    }
clue-had-to-change-password = As of { $time }, your password had to be changed.
clue-may-be-locked = More wrong passwords may have locked your account since.
clue-lock-has-lifted = The lock should have lifted by itself { $when }.
clue-password-has-expired = Your password expired { $when }, unless you have changed it since.
clue-session-ran-out = Nothing pointed to trouble. The session probably just ran out.

## Profile

edit-profile = Edit profile
    .done = Your profile is saved.
    .now = Your account now has: { $value }
nothing-on-record = Nothing on record.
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
new-password = New password
repeat-password = Repeat new password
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
rule-min-unique = Different characters: at least { $count }
rule-max-repeated = Same character in a row: at most { $count }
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
rule-different-characters = Characters not in the old one: at least { $count }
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
code = Code
verify = Verify
qr-code = QR code to scan with your phone
setup-key = Can’t scan it? Enter this key:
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
    .lead = Each gets you in once when you don’t have your phone.
    .empty = You have no bypass codes.
unused-count = { $count } unused
used = Used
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
    .lead = These skip the second step.
    .empty = No browser is trusted.
keeps-signed-in = Stays signed in
trust-ends = Trust ends { $when }
revoke = Revoke
    .label = Revoke { $name }
    .title = Stop trusting “{ $name }”?
    .consequence = The next sign-in there will need the second step.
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
ending-confirmed = All done
    .next = Selfdesk has checked, and your account shows it.
ending-hand-over = The helpdesk can take it from here
    .next = Send them a report, so that they see what you see.
recovery = Forgot your password?
    .about = Reset it on your organisation’s sign-in page.
    .open = Reset password
helpdesk = Your helpdesk
    .about = They can unlock your account. They never need your password.
    .unknown = Contact your organisation’s IT support. They never need your password.
    .site = Helpdesk website
report = Support report
    .lead = A summary of your account for a helpdesk ticket. It never holds a password or a code.
    .make = Make a report
    .open = Open a report…
    .check = This is the text to copy. A saved file holds more. Nothing leaves until you copy or save it.
    .full = Include personal details
    .show-file = Show the saved file’s contents
    .copy = Copy for helpdesk
doctor = Connection doctor
    .lead = Checks each link between this computer and your account. It changes nothing.
    .run = Run checks
    .result =
        { $count ->
            [0] No check failed.
            [one] One check failed.
           *[other] { $count } checks failed.
        }
evidence = Save evidence…
    .about = For administrators: a file that shows how your sign-in service answers. It holds no name, address or ID.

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
    .lead = Each has its own domain and its own sign-in.
main-account = Main account
account-open = Open now
switch-account = Switch
add-account = Add account
    .name-hint = Only for you, such as “Test”.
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
about = Selfdesk { $version } is independent of Oracle.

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
sample-inbox = Sample phone and inbox
    .lead = What would have been sent to this sample account.
    .empty = No messages.
sample-password = Sample password
sample-authenticator = Authenticator on { $device }
sample-new-authenticator = The sample phone shows
sample-sms = Text message to { $to }
sample-email = Email to { $to }
sample-link = Verification email to { $to }
    .act = Open link
sample-push = Request on { $to }
    .act = Approve
