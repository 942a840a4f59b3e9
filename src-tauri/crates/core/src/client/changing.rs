//! Sends a change once, and reads the account again before saying that it is done.

use serde::Serialize;
use serde_json::Value;
use tokio::sync::MutexGuard;
use ts_rs::TS;

use super::{Client, Screen, Standing, Wanted};
use crate::{
    Error, ErrorCode, LogFailure, Result,
    account::{Barrier, LockState},
    code_name,
    error::Particulars,
    journal::Effect,
    locked,
    net::Method,
    scim::{Api, Node, Write},
    selfservice::{Change, Declaration, MakeBypassCode, Seen},
};

#[derive(Clone, Serialize, TS)]
pub struct NewBypassCode {
    pub id: String,
    pub code: String,
}

/// The right to write, and the account that the write is planned against.
pub(super) struct WritePermit<'a> {
    pub record_id: String,
    pub api: Api,
    pub before: Seen,
    _wanted: Wanted,
    _only_write: MutexGuard<'a, ()>,
}

/// How the domain answered a change's requests.
enum Answer<'a> {
    /// It took them all, and this is its reply to the last.
    Confirmed(Option<Value>),
    /// It took them all, but for a deletion of something that it does not know.
    NotFound {
        error: Error,
        reply: Option<Value>,
    },
    /// It refused `write`, after it had taken `taken` others.
    Refused {
        error: Error,
        write: &'a Write,
        taken: usize,
    },
    Lost(Error),
}

/// A change that took effect.
pub(crate) struct Sent {
    pub before: Seen,
    /// The domain's reply to the last request. `None` if it was lost, and a reading showed the change.
    pub reply: Option<Value>,
}

impl Client {
    pub async fn change(&self, change: &Change) -> Result<()> {
        self.send(&*change.declaration()).await.map(drop)
    }

    pub async fn make_bypass_code(&self) -> Result<NewBypassCode> {
        let _wanted = self.want(MakeBypassCode.screen().parts());
        let sent = self.send(&MakeBypassCode).await?;
        if let Some(reply) = &sent.reply {
            let text = |name| Node::new(reply).get(name).text().ok_or(ErrorCode::CodeNotShown);
            return Ok(NewBypassCode { id: text("id")?, code: text("code")? });
        }
        let new_ids = self.known().and_then(|after| MakeBypassCode::new_ids(&sent.before, &after));
        let id = new_ids.unwrap_or_default().pop().ok_or(ErrorCode::CodeNotShown)?;
        Ok(NewBypassCode { code: self.bypass_code(&id).await?, id })
    }

    pub(crate) async fn send(&self, change: &dyn Declaration) -> Result<Sent> {
        let permit = self.permit_write(change).await?;
        let reply = self.send_with(&permit, change).await?;
        Ok(Sent { before: permit.before, reply })
    }

    /// Gives the domain's reply to the last request, as [`Sent::reply`].
    pub(super) async fn send_with(
        &self,
        permit: &WritePermit<'_>,
        change: &dyn Declaration,
    ) -> Result<Option<Value>> {
        let writes = change.requests(&permit.before)?;
        let (key, touches) = (fastrand::u128(..).to_string(), change.touches_in(&permit.before));
        self.begin_own_change(&permit.record_id, &key, &touches, change.screen()).await;
        let answer = deliver(&permit.api, &writes).await;
        let effect = answer.effect_of(change);
        if effect != Effect::None || !touches.is_empty() {
            self.end_own_change(&permit.record_id, &key, &effect).await;
        }
        let outcome = self.conclude(answer, change, &permit.before).await;
        if change.replaces_password() {
            let unanswered = &mut locked(&self.shared.state).password_date_when_unanswered;
            match outcome.as_ref().map_err(|error| error.code) {
                Ok(_) => *unanswered = None,
                Err(ErrorCode::NotApplied | ErrorCode::OutcomeUnknown) => {
                    *unanswered = permit.before.account.password.set_at
                }
                Err(_) => {}
            }
        }
        if outcome.is_ok() && change.replaces_password() && self.standing() != Standing::Live {
            self.note_new_password(&permit.record_id, &permit.before.snapshot).await;
        }
        outcome
    }

    /// Reads the account again wherever the answer leaves it out of date, and says what happened.
    async fn conclude(
        &self,
        answer: Answer<'_>,
        change: &dyn Declaration,
        before: &Seen,
    ) -> Result<Option<Value>> {
        let took_effect = async || change.took_effect(before, &self.read_again().await?);
        let reply = match answer {
            Answer::Confirmed(reply) => {
                // Once the domain has confirmed a change, a failure to read it back does not undo that.
                if !change.is_preliminary() {
                    self.read_again().await;
                }
                reply
            }
            // What is gone already needs no deleting, but a 404 alone does not show that it is gone.
            Answer::NotFound { error, reply } => match took_effect().await {
                Some(true) => reply,
                _ => return Err(error),
            },
            Answer::Refused { error, write, taken } => {
                let must_read = taken > 0 || (outdates_account(&error) && !change.awaits(&error));
                let after = if must_read { self.read_again().await } else { None };
                let error = change.explain(error, before, self.platform.clock.now());
                return Err(self.explain_refusal(error, write, before, after));
            }
            // The write is never sent again.
            Answer::Lost(lost) => match took_effect().await {
                Some(true) => None,
                Some(false) => return Err(lost.with_code(ErrorCode::NotApplied)),
                None => return Err(lost.with_code(ErrorCode::OutcomeUnknown)),
            },
        };
        locked(&self.shared.state).signed_in_afresh &= change.is_preliminary();
        Ok(reply)
    }

    fn explain_refusal(
        &self,
        error: Error,
        write: &Write,
        before: &Seen,
        after: Option<Seen>,
    ) -> Error {
        let unchanged = after.as_ref().is_some_and(|after| after.snapshot.me == before.snapshot.me);
        let has_password = !before.snapshot.is_federated();
        let signed_in_afresh = locked(&self.shared.state).signed_in_afresh;
        match error.code {
            // 409 also answers a duplicate, such as an address that someone else has.
            ErrorCode::Conflict if unchanged && error.status == Some(409) => {
                error.with_code(ErrorCode::Refused)
            }
            ErrorCode::Conflict => Error { field: None, ..error },
            ErrorCode::WrongPassword => {
                let why = after.and_then(|after| self.beside_wrong_password(&after));
                Error { particulars: why.map(Box::new).or(error.particulars), ..error }
            }
            ErrorCode::PasswordNeeded if !has_password => {
                Error { field: None, ..error.with_code(ErrorCode::NotPermitted) }
            }
            // A fresh sign-in did not satisfy the domain, so by "re-authentication" it means the password.
            ErrorCode::FreshSignInNeeded
                if signed_in_afresh && has_password && write.could_add_password() =>
            {
                error.with_code(ErrorCode::PasswordNeeded).at_field("currentPassword")
            }
            _ => error,
        }
    }

    /// What someone must hear before they try the same password again.
    fn beside_wrong_password(&self, Seen { account, .. }: &Seen) -> Option<Particulars> {
        if account.lock.state == LockState::Locked {
            return Some(Particulars::NowLocked);
        }
        let earlier_date = locked(&self.shared.state).password_date_when_unanswered?;
        (account.password.set_at? != earlier_date).then_some(Particulars::PasswordIsNew)
    }

    /// `None` if the reading failed. The view shows why.
    async fn read_again(&self) -> Option<Seen> {
        let outcome = self.refresh(&[]).await;
        let account = self.known().filter(|_| outcome.is_ok());
        outcome.log_failure("reading the account after a change");
        account
    }

    /// Refuses a second write while one is under way, and any write on stale data or against the settings.
    pub(super) async fn permit_write(&self, change: &dyn Declaration) -> Result<WritePermit<'_>> {
        let only_write = self.lock_writing()?;
        let screen = change.screen();
        if screen == Screen::Credentials {
            self.check_credentials_allowed()?;
        }
        let wanted = self.want(screen.parts());
        // Bound to the user on screen, before a load can take up someone else's session.
        let record_id = self.record_id().ok_or(ErrorCode::SignInNeeded)?;
        let is_too_old = self.snapshot().is_some_and(|known| change.needs_fresh_reading(&known));
        if is_too_old || self.standing() != Standing::Live {
            self.refresh(&[]).await?;
        } else {
            self.load(&[]).await?;
        }
        if self.record_id().as_ref() != Some(&record_id) {
            return Err(ErrorCode::SessionReplaced.into());
        }
        let before = self.known().ok_or(ErrorCode::SignInNeeded)?;
        match change.barrier(&before.account.offers) {
            Some(Barrier::SlotsFull) => Err(ErrorCode::SlotsFull.into()),
            Some(Barrier::Unreadable) => {
                let gap = screen.parts().iter().find_map(|part| before.account.gaps.get(part));
                Err(gap.cloned().unwrap_or_else(|| ErrorCode::NotPermitted.into()))
            }
            Some(barrier) => Err(ErrorCode::NotOffered.because(code_name(&barrier))),
            None => {
                let api = self.api_of(record_id.clone());
                Ok(WritePermit { record_id, api, before, _wanted: wanted, _only_write: only_write })
            }
        }
    }

    /// Fails if another write is under way, or if the settings forbid writing.
    pub(super) fn lock_writing(&self) -> Result<MutexGuard<'_, ()>> {
        let only_write = self.shared.writing.try_lock().map_err(|_| ErrorCode::Busy)?;
        self.check_editing_allowed()?;
        Ok(only_write)
    }

    pub(crate) fn check_editing_allowed(&self) -> Result<()> {
        if self.allows_editing() {
            Ok(())
        } else {
            Err(ErrorCode::BlockedByPolicy.because("allow_editing"))
        }
    }

    pub(crate) fn check_credentials_allowed(&self) -> Result<()> {
        if self.settings.allow_credentials() {
            Ok(())
        } else {
            Err(ErrorCode::BlockedByPolicy.because("allow_credentials"))
        }
    }
}

async fn deliver<'a>(api: &Api, writes: &'a [Write]) -> Answer<'a> {
    let (mut reply, mut not_found) = (None, None);
    for (taken, write) in writes.iter().enumerate() {
        match api.write(write).await {
            Ok(latest) => reply = Some(latest),
            Err(lost) if lost.code.leaves_fate_unknown() => return Answer::Lost(lost),
            Err(error) if error.code == ErrorCode::NotFound && write.method == Method::DELETE => {
                not_found = Some(error);
            }
            Err(error) => return Answer::Refused { error, write, taken },
        }
    }
    match not_found {
        Some(error) => Answer::NotFound { error, reply },
        None => Answer::Confirmed(reply),
    }
}

impl Answer<'_> {
    fn effect_of(&self, change: &dyn Declaration) -> Effect {
        match self {
            Self::Refused { taken: 0, .. } => Effect::None,
            Self::Confirmed(Some(reply)) => {
                match change.makes().zip(Node::new(reply).get("id").text()) {
                    Some((wildcard, id)) => Effect::Made { wildcard: Some(wildcard), id },
                    None => Effect::Possible,
                }
            }
            _ => Effect::Possible,
        }
    }
}

/// Whether a refusal shows that the account on screen is out of date. A wrong password may bring a lock closer.
fn outdates_account(refusal: &Error) -> bool {
    use ErrorCode::{Conflict, NotFound, SessionEnded, WrongPassword};
    matches!(refusal.code, Conflict | NotFound | SessionEnded | WrongPassword)
}
