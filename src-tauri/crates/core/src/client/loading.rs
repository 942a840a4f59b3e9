//! Reads the account from the domain and remembers it.

use std::sync::{Arc, Mutex};

use futures_util::future::join_all;

use super::{Client, Standing};
use crate::{
    Error, ErrorCode, Result,
    account::devices_in_me,
    code_name,
    json::Allowance,
    locked,
    scim::{Api, PartName, Snapshot},
};

impl Client {
    /// Opens the stored session, which puts the last-seen account on screen. It sends nothing.
    pub async fn restore(&self) -> Result<()> {
        let outcome = self.session.restore().await;
        self.update(|state| {
            state.belong_to(self.record_id());
            if outcome.is_err() {
                state.latest = Some((self.record_id(), outcome.clone()));
            }
        });
        outcome
    }

    /// Reads `/Me` and shows it at once, then adds `parts`. Only a failure of `/Me` fails the whole.
    pub async fn refresh(&self, parts: &[PartName]) -> Result<()> {
        let _loading = self.loading.lock().await;
        self.restore().await?;
        let Some(id) = self.record_id() else {
            self.update(|state| state.latest = None);
            return Err(ErrorCode::SignInNeeded.into());
        };
        let api = self.api_of(id.clone());
        let outcome = match api.whole_me(self.platform.clock.now()).await {
            Ok(snapshot) => self.adopt(&id, snapshot, parts).await,
            Err(error) => Err(error),
        };
        match outcome {
            Ok(()) => self.add_parts(&id, &api, parts).await,
            Err(error) => Err(self.failed(id, error).await),
        }
    }

    /// Adds those of `parts` that are missing or old.
    pub async fn load(&self, parts: &[PartName]) -> Result<()> {
        let _loading = self.loading.lock().await;
        match self.record_id().filter(|_| self.standing() == Standing::Live) {
            Some(id) => self.add_parts(&id, &self.api_of(id.clone()), parts).await,
            None => Ok(()),
        }
    }

    /// Makes a fresh reading of `/Me` the account on screen.
    pub(super) async fn adopt(
        &self,
        id: &str,
        mut snapshot: Snapshot,
        on_screen: &[PartName],
    ) -> Result<()> {
        if let Some(earlier) = self.snapshot() {
            snapshot.inherit(&earlier, on_screen);
        }
        self.keep(id, snapshot, Vec::new()).await?;
        self.update(|state| state.latest = Some((Some(id.to_owned()), Ok(()))));
        Ok(())
    }

    async fn add_parts(&self, id: &str, api: &Api, parts: &[PartName]) -> Result<()> {
        let Some(known) = self.snapshot() else { return Ok(()) };
        let mut wanted = [parts, &[PartName::PasswordPolicy]].concat();
        if devices_in_me(&known).is_none() && !wanted.contains(&PartName::Devices) {
            wanted.push(PartName::Devices);
        }
        wanted.retain(|name| known.lacks(*name, self.platform.clock.now()));
        if wanted.is_empty() {
            return Ok(());
        }
        // The parts are kept and stored together, so the limits on one reply hold for their sum.
        let allowance = Mutex::new(Allowance::default());
        for (key, part) in &known.parts {
            if !wanted.iter().any(|name| code_name(name) == *key) {
                locked(&allowance).take(&part.value).ok();
            }
        }
        let read = async |name: PartName| {
            let part = api.part(name, &known).await?;
            locked(&allowance).take(&part).map(|()| part)
        };
        let outcomes = join_all(wanted.iter().copied().map(read)).await;
        let errors =
            outcomes.iter().filter_map(|outcome| outcome.as_ref().err().cloned()).collect();
        let mut snapshot = Snapshot::clone(&known);
        for (name, outcome) in wanted.into_iter().zip(outcomes) {
            snapshot.set_part(name, outcome, self.platform.clock.now());
        }
        self.keep(id, snapshot, errors).await?;
        self.update(|_| {});
        Ok(())
    }

    async fn keep(&self, id: &str, snapshot: Snapshot, errors: Vec<Error>) -> Result<()> {
        let (touched, now) = (locked(&self.state).touched.clone(), self.platform.clock.now());
        self.session
            .remember(id, |memory| {
                if memory.user_id != snapshot.user_id() {
                    *memory =
                        crate::auth::Memory { user_id: snapshot.user_id(), ..Default::default() };
                }
                if let Some(earlier) = &memory.last_seen {
                    memory.journal.notice_changes(earlier, &snapshot, &touched, now);
                }
                errors
                    .iter()
                    .filter_map(|error| crate::support::RecentError::of(error, now))
                    .for_each(|error| memory.journal.add_error(error));
                memory.last_seen = Some(Arc::new(snapshot));
            })
            .await
    }

    async fn failed(&self, id: String, error: Error) -> Error {
        tracing::info!(%error, request_id = error.request_id, "the account could not be read");
        // A failure that arrives after a sign-out belongs to no one.
        let is_current = || self.record_id().as_ref() == Some(&id);
        if is_current() {
            self.note_error(&error).await;
        }
        self.update(|state| {
            if is_current() {
                state.latest = Some((Some(id.clone()), Err(error.clone())));
            }
        });
        error
    }
}
