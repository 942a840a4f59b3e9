## Words of the window’s first frame, and those that every screen shares. $when is a time, such as "3 hours ago" or a date.

cancel = Cancel
close = Close
continue = Continue
create = Create
copy = Copy
copy-named = Copy: { $name }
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
screen-credentials = Cloud credentials
screen-help = Help
screen-settings = Settings
about = About
    .title = About Selfdesk
    .version = Version { $version }
    .licence = Selfdesk is open source, under the MIT or Apache 2.0 licence.
    .independent = It isn’t made or endorsed by Oracle.
refresh = Refresh
just-now = just now
updated = Updated { $when }
last-seen = Last seen { $when }
shown-as-last-seen = This is your account as last seen, { $when }. You can’t make changes until Selfdesk reaches it again.
mask = Hide personal details
    .why = For screen sharing: hides contact details, names, hints and keys on every screen.
unmask = Stop hiding
hidden-while-masked = Not shown while personal details are hidden.
memory-only = Selfdesk can’t remember this sign-in.
view-lost = Selfdesk has stopped updating this window.
    .next = It keeps trying. If this message stays, close Selfdesk and open it again.
file-open = You are reading { $name }
    .report = This is a support report from { $when }. Nothing here can be changed.
    .reply = This is a saved copy of an account. Anything missing from the file is shown as unknown.
file-close = Close file
domain-url = Domain URL
sign-in = Sign in
    .with-company = Use your { $company } account.
cannot-sign-in = Can’t sign in?
browser-wait = Finish signing in with your browser
    .next = If no browser opened, copy the link and paste it into one.
    .refused = If the browser shows an error, check the domain URL and the client ID in Settings.
copy-sign-in-link = Copy sign-in link
stop-waiting = Stop waiting
    .why = Oracle can take a few minutes to accept a new key. You lose nothing if you stop waiting.
password-may-be-new = Your new password may already be in force. When you next sign in, try it first.
sign-out = Sign out
    .title = Sign out { $user }?
    .consequence = Selfdesk removes its copy of your account from this computer. If you are locked out later, it won’t be able to show you why.
report = Support report
    .lead = A summary of your account for a helpdesk ticket. It never holds a password or a code.
    .make = Make a report
    .open = Open a report…
    .check = Copy this summary into your ticket, or save it as a file with more technical detail. Selfdesk doesn’t send it to anyone.
    .full = Include personal details
    .show-file = Show the saved file’s contents
    .copy = Copy for helpdesk
main-account = Main account

## Overview

checking = Checking your account…
verdict-when-last-seen = When last seen: { $verdict }
locked-out = Your account is locked.
    .for-now = Your account is locked. The lock lifts { $when }.
    .lapsed = Your account was locked, and the lock was due to lift { $when }. Try signing in.
    .reason = { $reason }.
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
remedy-review-credentials = Review credentials
reset-password = Reset password
get-back-in = Could you get back in?
lock-began = When it was locked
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
no-method-works = No method works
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
clue-password-was-changed = You changed your password on { $time }. Sign in with the new one.
clue-second-steps-had-failed =
    { $limit ->
        [0] Failed two-step verification attempts as of { $time }: { $count }.
       *[other] As of { $time }, { $count } of { $limit } two-step verification attempts had failed.
    }
clue-no-method-worked = As of { $time }, none of your verification methods worked.
clue-may-be-locked = More failed attempts may have locked your account since.
clue-lock-has-lifted = The lock should have lifted by itself { $when }.
clue-password-has-expired = Your password expired { $when }, unless you have changed it since.
clue-session-ran-out = Nothing stopped a sign-in when your account was last seen. Your session has probably just expired.
clue-cause-unknown = Selfdesk saw no cause, but it couldn’t check everything. The session may just have expired.
