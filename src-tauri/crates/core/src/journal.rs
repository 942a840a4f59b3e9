//! What Selfdesk has noticed: changes made from somewhere else, and recent errors.

use std::collections::HashSet;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    Error, ErrorCode,
    account::{Device, devices_in_list, devices_in_me},
    resources::{CredentialKind, MASK, Snapshot, urn},
};

const CHANGES_KEPT: usize = 50;
const ERRORS_KEPT: usize = 10;

/// Both lists are newest first.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Journal {
    pub changes: Vec<NoticedChange>,
    pub errors: Vec<RecentError>,
    pub expiry_announced_at: Option<Timestamp>,
    /// A notification has said that the session has ended.
    pub session_end_announced: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, TS)]
pub struct NoticedChange {
    #[ts(as = "String")]
    pub at: Timestamp,
    pub kind: ChangeKind,
    /// The device's name or the address.
    pub subject: Option<String>,
    /// A notification has told of it.
    pub announced: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum ChangeKind {
    Locked,
    Unlocked,
    DeviceAdded,
    DeviceRemoved,
    RecoveryAdded,
    RecoveryRemoved,
    CredentialAdded,
}

/// An error without its detail, which can hold a path with the user's name in it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct RecentError {
    #[ts(as = "String")]
    pub at: Timestamp,
    pub code: ErrorCode,
    pub status: Option<u16>,
    pub message_id: Option<String>,
    pub request_id: Option<String>,
}

impl RecentError {
    /// `None` for slips in a form and the like, which tell a helpdesk nothing.
    pub fn of(error: &Error, at: Timestamp) -> Option<Self> {
        let slip = error.field.is_some() && error.status.is_none();
        let routine = matches!(
            error.code,
            ErrorCode::Cancelled
                | ErrorCode::Busy
                | ErrorCode::SignInNeeded
                | ErrorCode::NoEnrolment
        );
        let Error { code, status, message_id, request_id, .. } = error.clone();
        (!slip && !routine).then_some(Self { at, code, status, message_id, request_id })
    }
}

impl NoticedChange {
    pub fn masked(self) -> Self {
        Self { subject: self.subject.map(|_| MASK.into()), ..self }
    }
}

impl Journal {
    /// A repeated error replaces the earlier entry, so that one fault cannot crowd out the rest.
    pub fn add_error(&mut self, error: RecentError) {
        let adds_nothing = |old: &RecentError| {
            old.code == error.code && old.request_id.is_some() && error.request_id.is_none()
        };
        if self.errors.iter().any(adds_nothing) {
            return;
        }
        self.errors.retain(|old| (old.code, &old.request_id) != (error.code, &error.request_id));
        self.errors.push(error);
        self.errors.sort_by_key(|error| std::cmp::Reverse(error.at));
        self.errors.truncate(ERRORS_KEPT);
    }

    /// Notes what differs between two readings. It leaves out what this app changed (`touched`), and what was
    /// unknown before. A lock is noted even then.
    pub fn notice_changes(
        &mut self,
        earlier: &Snapshot,
        later: &Snapshot,
        touched: &HashSet<String>,
        now: Timestamp,
    ) {
        let mut noticed = Vec::new();
        let is_locked =
            |snapshot: &Snapshot| snapshot.me().get(urn::USER_STATE).get("locked").get("on").flag();
        match (is_locked(earlier), is_locked(later)) {
            (Some(false) | None, Some(true)) => noticed.push((ChangeKind::Locked, None)),
            (Some(true), Some(false)) => noticed.push((ChangeKind::Unlocked, None)),
            _ => {}
        }
        // The two sources may list different things, so like is compared with like.
        let devices = devices_in_me(earlier)
            .zip(devices_in_me(later))
            .or_else(|| devices_in_list(earlier).zip(devices_in_list(later)));
        let devices = devices.map(|(was, is)| {
            (finished(was), finished(is), ChangeKind::DeviceAdded, ChangeKind::DeviceRemoved)
        });
        let recovery = recovery_contacts(earlier).zip(recovery_contacts(later));
        let recovery = recovery
            .map(|(was, is)| (was, is, ChangeKind::RecoveryAdded, ChangeKind::RecoveryRemoved));
        for (was, is, added, removed) in devices.into_iter().chain(recovery) {
            for (these, others, kind) in [(&is, &was, added), (&was, &is, removed)] {
                let others: HashSet<_> = others.iter().map(|item| &item.key).collect();
                let only_here = these
                    .iter()
                    .filter(|item| !others.contains(&item.key) && !touched.contains(&item.key));
                noticed.extend(
                    only_here
                        .filter(|item| kind == added || !item.is_temporary)
                        .map(|item| (kind, item.name.clone())),
                );
            }
        }
        for kind in CredentialKind::ALL {
            let was_known = earlier.credential_rows(kind).is_some();
            if was_known && !touched.contains(&kind.any_new()) {
                let old_ids = earlier.credential_ids(kind);
                let new_ids =
                    later.credential_ids(kind).into_iter().filter(|id| !old_ids.contains(id));
                noticed.extend(new_ids.map(|_| (ChangeKind::CredentialAdded, None)));
            }
        }
        let noticed = noticed.into_iter().map(|(kind, subject)| NoticedChange {
            at: now,
            kind,
            subject,
            announced: false,
        });
        self.changes.splice(0..0, noticed);
        self.changes.truncate(CHANGES_KEPT);
    }
}

struct Watched {
    key: String,
    name: Option<String>,
    /// It is expected to disappear, so that is not reported: a pending address, or the one that it replaces.
    is_temporary: bool,
}

fn finished(devices: Vec<Device>) -> Vec<Watched> {
    let finished = devices.into_iter().filter(|device| !device.unfinished);
    finished
        .map(|device| Watched { key: device.id, name: device.name, is_temporary: false })
        .collect()
}

fn recovery_contacts(snapshot: &Snapshot) -> Option<Vec<Watched>> {
    let me = snapshot.me();
    let contacts = snapshot.listed(me.get("emails"))?.chain(me.get("phoneNumbers").items());
    let watched = contacts.filter(|item| item.get("type").is("recovery")).flat_map(|item| {
        let pending = item.get("pendingVerificationData").text();
        let is_temporary = pending.is_some();
        item.value().into_iter().chain(pending).map(move |address| Watched {
            key: address.to_lowercase(),
            name: Some(address),
            is_temporary,
        })
    });
    Some(watched.collect())
}
