//! E-mail addresses: changing one, sending its verification link again, and giving up on a pending one.

use serde_json::{Value, json};

use super::{Call, Outcome, profile};
use crate::Switches;
use crate::json::{items, items_mut, same_text, set, text, unset};
use crate::scim::error::{Checked, INVALID_VALUE, NO_PRIMARY_EMAIL, NO_TARGET, NOT_EDITABLE};
use crate::scim::patch::is_same_item;

const PENDING: &str = "pendingVerificationData";

#[derive(Default)]
pub struct Change {
    /// The primary or recovery address is different.
    pub needs_password: bool,
    pub to_verify: Vec<String>,
}

/// Checks patched addresses. Whether one is verified is the domain's to say, whatever the client wrote.
pub fn settle(before: &Value, after: &mut Value, switches: &Switches) -> Checked<Change> {
    let (old, asked) = (items(&before["emails"]), items(&after["emails"]).to_vec());
    if old == asked {
        return Ok(Change::default());
    }
    profile::check_keys(after, "emails", &["type", "value"])?;
    NO_PRIMARY_EMAIL.unless(
        asked.iter().any(|email| email["primary"] == true),
        "One e-mail address must be primary.",
    )?;
    let recovery_differs =
        addresses(old, "type", &json!("recovery")) != addresses(&asked, "type", &json!("recovery"));
    if recovery_differs && !switches.user_allowed_to_set_recovery_email {
        return Err(NOT_EDITABLE
            .about("emails", "of type recovery can be changed only by an administrator."));
    }
    let primary_differs =
        addresses(old, "primary", &json!(true)) != addresses(&asked, "primary", &json!(true));

    let mut change =
        Change { needs_password: recovery_differs || primary_differs, to_verify: Vec::new() };
    let mut dropped: Vec<&Value> =
        old.iter().filter(|old| !asked.iter().any(|new| is_same_item(old, new))).collect();
    for email in items_mut(after, "emails") {
        let mut standing = old.iter().find(|old| is_same_item(old, email)).cloned();
        if standing.is_none() {
            let address = text(&email["value"]).to_owned();
            check_address(&address)?;
            let replaced = dropped
                .iter()
                .position(|old| old["type"] == email["type"])
                .map(|at| dropped.remove(at));
            // The old address stays in use until the link sent to the new one is followed.
            standing = replaced.filter(|_| !switches.email_replaced_at_once).cloned();
            standing.iter_mut().for_each(|old| set(old, &[PENDING], address.as_str()));
            if !change.to_verify.contains(&address) {
                change.to_verify.push(address);
            }
        }
        let standing =
            standing.unwrap_or_else(|| json!({"value": email["value"], "verified": false}));
        ["value", "verified", PENDING]
            .into_iter()
            .for_each(|member| set(email, &[member], standing[member].clone()));
        for flag in ["primary", "secondary"] {
            let on = email[flag] == true;
            set(email, &[flag], on);
        }
    }
    Ok(change)
}

pub fn send_verification(call: &mut Call) -> Outcome {
    call.check_type("MeEmailVerifier")?;
    let (address, body) = (call.required("email")?, &call.request.body);
    body["id"].as_str().map_or(Ok(()), |id| call.check_own_id(id))?;
    let emails = items(&call.account.user["emails"]);
    let is_pending = emails.iter().any(|email| same_text(&email[PENDING], &body["email"]));
    let current: Vec<&Value> =
        emails.iter().filter(|email| same_text(&email["value"], &body["email"])).collect();
    if !is_pending && current.is_empty() {
        return Err(INVALID_VALUE.about(address, "is not one of this account's addresses."));
    }
    let forced = body["triggerEmailVerificationFlowIfEmailAlreadyVerified"] == true;
    if is_pending || forced || current.iter().any(|email| email["verified"] != true) {
        call.account.send_verification_link(address);
    }
    Ok(call.echo(200, "MeEmailVerifier", json!({"id": call.account.id()})))
}

/// Oracle does not document the body. `type` and `email` each narrow which pending addresses go.
pub fn cancel_pending(call: &mut Call) -> Outcome {
    call.check_type("MeRemovePendingEmailVerification")?;
    let (kind, address) = (&call.request.body["type"], &call.request.body["email"]);
    let mut cancelled = Vec::new();
    for email in items_mut(&mut call.account.user, "emails") {
        let chosen = (kind.is_null() || same_text(kind, &email["type"]))
            && (address.is_null()
                || same_text(address, &email[PENDING])
                || same_text(address, &email["value"]));
        if chosen && email[PENDING].is_string() {
            cancelled.push(email[PENDING].clone());
            unset(email, &[PENDING]);
        }
    }
    NO_TARGET.unless(!cancelled.is_empty(), "No such address is waiting to be verified.")?;
    cancelled.retain(|address| {
        !items(&call.account.user["emails"]).iter().any(|email| email[PENDING] == *address)
    });
    cancelled.iter().for_each(|address| call.account.retire_verification_links(text(address)));
    call.account.commit();
    Ok(call.echo(201, "MeRemovePendingEmailVerification", json!({})))
}

fn addresses(emails: &[Value], member: &str, value: &Value) -> Vec<String> {
    emails
        .iter()
        .filter(|email| email[member] == *value)
        .map(|email| text(&email["value"]).to_lowercase())
        .collect()
}

fn check_address(address: &str) -> Checked {
    let plausible = address.split_once('@').is_some_and(|(mailbox, host)| {
        !mailbox.is_empty()
            && !host.contains('@')
            && host.contains('.')
            && !host.split('.').any(str::is_empty)
    });
    if plausible && !address.contains(char::is_whitespace) {
        return Ok(());
    }
    Err(INVALID_VALUE.about("emails.value", "must be an e-mail address."))
}
