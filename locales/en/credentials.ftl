## Cloud credentials, in the window and on the command line.
## A "profile" is a section of the OCI config file. Words such as key_file and oci are never translated.

credentials-lead = The keys and passwords that tools and scripts use to reach Oracle Cloud as you.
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
profile-is-right = Its settings and its key match your account.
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
    .shared = The old key is also used by { $profiles }. It won’t be deleted while another profile here needs it.
free-key = Key to delete first
    .why = Every slot is taken. Anything that uses the key you choose stops working.
    .choose = Choose a key
    .action = Delete key and continue
key-step-making = Making a new key
key-step-uploading = Adding it to your account
key-step-writing-profile = Writing the profile
key-step-waiting = Waiting for Oracle to accept the key
key-step-deleting-old = Deleting the old key
stop-waiting = Stop waiting
    .why = Oracle can take a few minutes to accept a new key. You lose nothing if you stop waiting.
key-works = The profile { $profile } works with its new key.
key-not-ready = The profile { $profile } is set up, but Oracle hasn’t accepted its key yet. It should work within a few minutes.
key-rotation-paused = Oracle hasn’t accepted the new key yet, so { $profile } still uses the old one. Rotate again later to finish.
key-unfinished = Setting up a new key wasn’t finished. Rotate the key to finish it.
old-key-kept = The old key wasn’t deleted, because it is still used by { $profiles }.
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
oci-fault-wrong-tenancy = The tenancy line is wrong. It should be { $subject }
oci-fault-missing-key-file = The key file { $subject } is missing or can’t be read.
oci-fault-ssh-key = { $subject } is an SSH key. Oracle needs an RSA key in PEM format.
oci-fault-not-a-private-key = { $subject } isn’t a private RSA key. It may be the public half.
oci-fault-wrong-fingerprint = The fingerprint line doesn’t match the key file. It should be { $subject }
oci-fault-key-not-registered = Your account doesn’t have the key { $subject }. It was deleted, or never added.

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
secret-shown-once = Copy this secret now, because it can’t be shown again. Enter it when a tool asks for your password or secret key.
secret-not-sent = The credential was made, but Oracle didn’t send its secret, so you can’t use it. Delete it, and make one in the Oracle Cloud console.
usage-docker = Docker
usage-git = Git
usage-smtp = Email
usage-s3 = S3 tools
label-user-name = User name
label-access-key = Access key
label-host = Host
label-command = Command
