//! Sends a change once, and reads the account again before saying that it is done.

use serde::Serialize;
use serde_json::json;
use tokio::sync::MutexGuard;
use ts_rs::TS;

use super::{Client, Screen, Standing};
use crate::{
    Error, ErrorCode, Result,
    account::{Barrier, Offers},
    code_name, locked,
    net::Method,
    scim::{Api, Node, PartName, Write},
    selfservice::{Change, Seen},
};

#[derive(Clone, Serialize, TS)]
pub struct NewBypassCode {
    pub id: String,
    pub code: String,
}

/// The right to write, and the account that the write is planned against.
pub(super) struct Turn<'a> {
    pub api: Api,
    pub before: Seen,
    _alone: MutexGuard<'a, ()>,
}

impl Client {
    pub async fn change(&self, change: &Change) -> Result<()> {
        let parts = change.screen().parts();
        // With no version to guard it, a whole list is only safe to replace if it was read a moment ago.
        let unguarded = matches!(change, Change::EditProfile { .. })
            && self.snapshot().is_some_and(|known| known.version().is_none());
        let turn = self.take_turn(parts, unguarded, |offers| change.barrier(offers)).await?;
        let writes = change.plan(&turn.before)?;
        locked(&self.state).touched.extend(change.touches());
        let outcome = self.send_all(change, &writes, &turn).await;
        self.stop_excusing_changes();
        outcome
    }

    pub async fn make_bypass_code(&self) -> Result<NewBypassCode> {
        let parts = Screen::TwoStep.parts();
        let turn = self.take_turn(parts, false, |offers| offers.make_bypass_code).await?;
        let write = Write::post(
            PartName::BypassCodes.endpoint(),
            "BypassCode",
            json!({ "user": { "value": turn.before.user_id() } }),
        );
        let made = match turn.api.write(&write).await {
            Ok(reply) => {
                self.refresh(parts).await.ok();
                let reply = Node::new(&reply);
                reply.get("id").text().zip(reply.get("code").text())
            }
            Err(error) if error.code.leaves_fate_unknown() => {
                let new_id = |after: &Seen| {
                    let old = turn.before.account.mfa.bypass_codes.as_ref()?;
                    let codes = after.account.mfa.bypass_codes.as_ref()?;
                    Some(
                        codes
                            .iter()
                            .map(|code| code.id.clone())
                            .find(|id| old.iter().all(|code| code.id != *id)),
                    )
                };
                self.settle(error, parts, |after| new_id(after).map(|id| id.is_some())).await?;
                let id = self
                    .seen(false)
                    .and_then(|after| new_id(&after)?)
                    .ok_or(ErrorCode::CodeNotShown)?;
                Some((id.clone(), self.bypass_code(&id).await?))
            }
            Err(error) => return Err(error),
        };
        made.map(|(id, code)| NewBypassCode { id, code })
            .ok_or_else(|| ErrorCode::CodeNotShown.into())
    }

    async fn send_all(&self, change: &Change, writes: &[Write], turn: &Turn<'_>) -> Result<()> {
        use ErrorCode::*;
        let parts = change.screen().parts();
        let took_effect = |after: &Seen| change.took_effect(&turn.before, after);
        let mut not_found = None;
        for (done, write) in writes.iter().enumerate() {
            let Err(error) = turn.api.write(write).await else { continue };
            if error.code.leaves_fate_unknown() {
                return self.settle(error, parts, took_effect).await;
            }
            if error.code == NotFound && write.method == Method::DELETE {
                not_found = Some(error);
                continue;
            }
            // A wrong password may have brought the account closer to a lock.
            let outdates = matches!(error.code, Conflict | NotFound | SessionEnded | WrongPassword);
            let after = if done > 0 || outdates { self.read_again(parts).await } else { None };
            // 409 also answers a duplicate, such as an address that someone else has.
            let unchanged = after.is_some_and(|after| after.snapshot.me == turn.before.snapshot.me);
            return Err(match error.code {
                Conflict if unchanged && error.status == Some(409) => error.with_code(Refused),
                Conflict => Error { field: None, ..error },
                _ => error,
            });
        }
        // Once the domain has confirmed a change, a failure to read it back does not undo that.
        let after = self.read_again(parts).await;
        // What is gone already needs no deleting, but a 404 alone does not show that it is gone.
        not_found.filter(|_| after.as_ref().and_then(took_effect) != Some(true)).map_or(Ok(()), Err)
    }

    /// Once our own change has been read back, a later change to the same thing is someone else's.
    pub(super) fn stop_excusing_changes(&self) {
        if self.standing() == Standing::Live {
            let state = &mut *locked(&self.state);
            state.touched = state.enrolment.iter().map(|it| it.device_id.clone()).collect();
        }
    }

    async fn read_again(&self, parts: &[PartName]) -> Option<Seen> {
        self.refresh(parts).await.ok().and_then(|()| self.seen(false))
    }

    /// Refuses a second write while one is under way, and any write on stale data or against the settings.
    pub(super) async fn take_turn(
        &self,
        parts: &[PartName],
        read_first: bool,
        barrier: impl Fn(&Offers) -> Option<Barrier>,
    ) -> Result<Turn<'_>> {
        let alone = self.writing.try_lock().map_err(|_| ErrorCode::Busy)?;
        if !self.settings.allow_editing() {
            return Err(ErrorCode::BlockedByPolicy.because("allow_editing"));
        }
        // Bound to the user on screen, before a load can take up someone else's session.
        let (api, shown) = (self.api()?, self.record_id());
        if read_first || self.standing() != Standing::Live {
            self.refresh(parts).await?;
        } else {
            self.load(parts).await?;
        }
        if self.record_id() != shown {
            return Err(ErrorCode::SessionReplaced.into());
        }
        let before = self.seen(false).ok_or(ErrorCode::SignInNeeded)?;
        match barrier(&before.account.offers) {
            Some(barrier) => Err(ErrorCode::NotOffered.because(code_name(&barrier))),
            None => Ok(Turn { api, before, _alone: alone }),
        }
    }

    /// After a lost reply: reads the account and says what happened, without sending the write again.
    pub(super) async fn settle(
        &self,
        lost: Error,
        parts: &[PartName],
        took_effect: impl FnOnce(&Seen) -> Option<bool>,
    ) -> Result<()> {
        match self.read_again(parts).await.as_ref().and_then(took_effect) {
            Some(true) => Ok(()),
            Some(false) => Err(lost.with_code(ErrorCode::NotApplied)),
            None => Err(lost.with_code(ErrorCode::OutcomeUnknown)),
        }
    }
}
