## Cloud credentials, in the window and on the command line.
## A "profile" is a section of the OCI config file. Words such as key_file and oci are never translated.

credentials-lead = The keys and passwords that tools and scripts use to reach Oracle Cloud as you.
open-credentials = Show credentials
credentials-api-key = API keys
    .lead = For Oracle’s command line, SDKs and Terraform.
credentials-auth-token = Auth tokens
    .lead = For Docker and Git.
credentials-smtp = SMTP credentials
    .lead = For sending email through Oracle Cloud.
credentials-secret-key = S3 secret keys
    .lead = For tools that use Object Storage as if it were Amazon S3.
credentials-database-password = Database passwords
    .lead = For signing in to Oracle databases.
credentials-oauth-client = OAuth 2 clients
    .lead = For Oracle Analytics and Integration. New ones are made in the Oracle Cloud console.
slots-used = { $used } of { $slots } used
days-old =
    { $days ->
        [0] Less than a day old
        [one] One day old
       *[other] { $days } days old
    }
due-for-replacing = Time to replace
cannot-make-credential = Your organisation doesn’t let you make or replace these. Ask the helpdesk if you need to.
credential-expires = Expires { $when }
credential-renamed = The credential was renamed.
delete-credential = Delete “{ $name }”?
    .consequence = Anything that uses it stops working at once. This can’t be undone.
    .in-use = This computer uses it, in { $profiles }. That stops working at once, and this can’t be undone.
    .done = “{ $name }” was deleted.

## API keys on this computer

this-computer = This computer
no-own-profile = The OCI config on this computer has no profile for your account.
profile-named = Profile { $profile }
profile-is-right = Oracle accepted a request signed with this profile. That doesn’t test its region.
left-alone-session = A session from “oci session authenticate”. Selfdesk leaves it alone.
left-alone-other = It signs in without a key file. Selfdesk leaves it alone.
left-alone-api-key = Not checked, because its user line doesn’t have your OCID, { $user }
check-computer = Check again
    .done = This computer was checked again.
add-profile = Add profile
set-up-computer = Set up this computer
    .lead = Selfdesk can set one up, so that Oracle’s tools work here.
    .how = Selfdesk makes an API key and adds a profile to your OCI config. The private half of the key never leaves this computer.
    .action = Set up
profile-name = Profile name
cloud-region = Region
    .optional = Region (optional)
    .hint = For the commands that Selfdesk shows you. Leave it empty for your home region.
rotate-key = Rotate key
    .title = Rotate key of { $profile }
    .how = Selfdesk makes a new key and waits until it works. Then it switches this profile over and deletes the old key. Copies of the old key on other computers stop working.
plan-deletes-keys = To be deleted from your account: { $names }
plan-deletes-no-key = The profile’s old key isn’t in your account, so there is none to delete.
plan-deletes-files = To be deleted from this computer: { $names }
plan-also-switches = The old key is shared with { $names }, which will get the new key too.
plan-corrects-region = An earlier Selfdesk wrote a region that doesn’t exist. It will be corrected to { $names }.
plan-keeps-key-for = The old key will stay in your account, because Selfdesk can’t give the new one to { $names }.
plan-stops = These profiles keep the old key, so they won’t work afterwards: { $names }
key-used-by = Deleting this key stops these profiles from working: { $names }
key-passphrase = Passphrase of the old key
    .hint = The new key gets the same one. Selfdesk doesn’t store it.
    .drop = Make the new key without a passphrase
free-key = Key to delete first
    .why = Every slot is taken. Anything that uses the key you choose stops working.
    .choose = Choose a key
    .action = Delete key and continue
key-step-making = Making a new key
key-step-uploading = Adding it to your account
key-step-writing-profile = Writing the profile
key-step-waiting = Waiting for Oracle to accept the key
key-step-deleting-old = Deleting the old key
key-works = The new key of the profile { $profile } works.
region-untested = Oracle accepted a request signed with the profile. That doesn’t test its region, { $region }.
also-switched = The new key was also given to { $names }.
keys-deleted = Deleted from your account: { $names }.
passphrase-kept = The new key has the same passphrase as before.
key-not-ready = The profile { $profile } is written, but Oracle hasn’t accepted its key yet. That can take a few minutes, so check again later.
key-rotation-paused = Oracle hasn’t accepted the new key yet, so { $profile } still uses the old one. Rotate again later to finish.
old-key-kept = The old key is still in your account, because it is used by { $names }. Rotate that too, or delete the key.
label-fingerprint = Fingerprint
label-key-file = Key file
label-config-file = OCI config

## What is wrong in the OCI config. $subject is a file, a setting, a line number or a fingerprint.

oci-fault-byte-order-mark = The file begins with a byte-order mark, so no profile works. Save it as UTF-8 without one.
oci-fault-repeated-section = The profile { $subject } appears twice, so no profile works. Remove or rename one of them.
oci-fault-repeated-setting = Line { $subject } repeats a setting, so no profile works. Remove one of the two.
oci-fault-unreadable-line = Line { $subject } isn’t a setting of a profile, so no profile works. Correct or remove it.
oci-fault-loose-permissions = Other people on this computer have access to { $subject }. The command “oci setup repair-file-permissions” corrects that.
oci-fault-missing-setting = The profile has no { $subject } line.
oci-fault-stray-characters = The { $subject } line has quotes, a space or a comment in its value. Remove them.
oci-fault-indented-line = A line below the { $subject } line is indented, which makes it part of that value. Remove the indent.
oci-fault-wrong-tenancy = The tenancy line is wrong. It should be { $subject }
oci-fault-missing-key-file = The key file { $subject } is missing or can’t be read.
oci-fault-ssh-key = { $subject } is an SSH key. Oracle needs an RSA key in PEM format.
oci-fault-not-a-private-key = { $subject } isn’t a private RSA key. It may be the public half.
oci-fault-wrong-fingerprint = The fingerprint line doesn’t match the key file. It should be { $subject }
oci-fault-key-not-registered = Your account doesn’t have the key { $subject }. It was deleted, or never added.
oci-fault-not-utf8 = Line { $subject } isn’t in UTF-8, so no profile works. Save the file as UTF-8.
oci-fault-wrong-region = { $subject } isn’t a region that your tenancy can use. The region line needs a name like eu-frankfurt-1.
oci-fault-blocking-setting = The { $subject } line, in this profile or inherited from DEFAULT, stops Oracle’s SDK from using the key. Correct or remove it, or move it to the profile that needs it.
oci-fault-no-passphrase = { $subject } has a passphrase, and the profile has no pass_phrase line, so Selfdesk couldn’t try it. The oci command takes the passphrase from OCI_CLI_PASSPHRASE, or asks for it. Other tools fail unless you give it to them.
oci-fault-wrong-passphrase = The pass_phrase line doesn’t open { $subject }. Correct or remove the line.
oci-fault-inherited-passphrase = The passphrase that this profile inherits from DEFAULT doesn’t open { $subject }. Give this profile a pass_phrase line of its own.
oci-fault-unknown-cipher = Selfdesk can’t open the kind of encryption that { $subject } has, so it couldn’t try the profile.
oci-fault-key-refused = Oracle refused a request signed with this profile. If the key is new, check again in a few minutes.
oci-fault-not-tried = Selfdesk couldn’t try this profile with Oracle just now ({ $subject }). Check again later.
oci-fault-missing-config = There is no file { $subject }.
oci-fault-unknown-region = Selfdesk doesn’t know the region { $subject }. Unless it is a new one, it is misspelt and won’t work.
oci-fault-relative-key-file = The key file { $subject } is found from one folder only. Write its full path.
oci-fault-java-refuses-line = Oracle’s Java SDK refuses this file because of line { $subject }. It takes only [headings], name=value lines and comments that begin with #.
oci-fault-go-misreads = Terraform and Oracle’s Go SDK misread { $subject }. They need headings without an indent, and each setting in the profile itself as name=value, with no = in the value.
oci-fault-overridden-by-variable = The variable { $subject } is set, and the oci command takes it over what a profile says.
oci-fault-on-deleted-key = The profile { $subject } still has a key that was deleted, so it no longer works. Rotate its key if you need it.
oci-fault-key-left-over = Interrupted work left the key { $subject } in your account. Rotate this profile’s key to finish.
oci-fault-key-in-another-account = The profile { $subject } uses the old key with another account, where Selfdesk doesn’t delete it. If it has leaked, replace it there too.
oci-fault-cli-uses-other-profile = Your oci command uses the profile { $subject }, which has another key. To rotate that one, name it with --profile.
oci-fault-second-key-stays = The old fingerprint line and key file were of two different keys. The key { $subject } stays in your account, so delete it if it has leaked.
oci-fault-stray-key = Interrupted work left the key { $subject } in your account, and no profile here uses it. Delete it unless you use it elsewhere.

## Secrets that are shown once

new-auth-token = New auth token
new-smtp = New SMTP credential
new-secret-key = New secret key
new-database-password = New database password
    .rules = Usually at least 12 characters, with a capital, a lower-case letter, a digit and a symbol.
    .done = The database password was added.
credential-purpose = What is it for?
namespace = Object Storage namespace (optional)
    .hint = The command “oci os ns get” prints it.
namespace-unknown = Replace <namespace> with your Object Storage namespace. The command “oci os ns get” prints it.
host-unknown = Selfdesk doesn’t know the part of the host that stands in angle brackets. The Oracle Cloud console shows it.
secret-shown-once = Copy this secret now, because it can’t be shown again. Enter it when a tool asks for your password or secret key.
secret-not-sent = The credential was made, but its secret didn’t arrive, so you can’t use it. Delete it and try again. If this happens again, use the Oracle Cloud console.
replace = Replace
    .label = Replace { $name }
    .title = Replace “{ $name }”?
    .how = The old “{ $name }” keeps working until you say that the new one is in use.
    .swap = Put the new one wherever the old “{ $name }” is used. Until you delete it, the old one works too.
    .in-use = It’s in use: delete the old one
    .done = The old “{ $name }” was deleted.
    .must-go-first = You have as many of these as Oracle allows, so the old one must go first. Whatever uses it stops working until you give it the new one.
    .delete-first = Delete and continue
usage-docker = Docker
usage-git = Git
usage-smtp = Email
usage-s3 = S3 tools
label-user-name = User name
label-access-key = Access key
label-host = Host
label-command = Command
