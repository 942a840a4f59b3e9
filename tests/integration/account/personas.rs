//! What the window is given for each sample account.

use selfdesk_demo::Persona;
use serde_json::{Value, json};

use super::window::{Window, assert_has, column};

async fn shown(persona: Persona) -> Value {
    let window = Window::open(persona).await;
    window.visit_every_screen().await;
    let account = window.account();
    let identity = json!({
        "userName": window.bed.domain.user_name(persona),
        "displayName": persona.display_name(),
        "active": true,
    });
    assert_has(&account, identity);
    assert_eq!(account["gaps"], json!({}));
    account
}

fn minutes_between(earlier: &Value, later: &Value) -> i64 {
    let second =
        |time: &Value| time.as_str().unwrap().parse::<jiff::Timestamp>().unwrap().as_second();
    (second(later) - second(earlier)) / 60
}

#[tokio::test]
async fn healthy() {
    let account = shown(Persona::Healthy).await;
    assert_has(
        &account,
        json!({
            "verdict": "good",
            "findings": [],
            "lock": { "state": "unlocked", "reason": null, "unlocker": null, "recovery": "unlocked" },
            "signIns": { "failedAttempts": 0, "allowedAttempts": 5 },
            "password": { "expiry": { "kind": "on" }, "expiring": false, "awaitingPolicy": false },
        }),
    );
    assert_has(
        &account["profile"],
        json!({
            "emails": [{ "kind": "recovery", "primary": false }, { "kind": "work", "primary": true }],
            "phones": [{ "value": "+44 20 7946 0123" }, { "kind": "mobile", "verified": true }],
            "addresses": [{ "lines": ["12 Sample Street", "London, Greater London, EC1A 0ZZ"], "country": "GB" }],
            "timeZone": "Europe/London",
        }),
    );
    assert_has(
        &account["mfa"],
        json!({
            "status": "enrolled",
            "devices": [
                { "name": "Amara's iPhone", "kind": "app", "platform": "ios", "phoneNumber": null, "preferred": true },
                { "name": "Work mobile", "kind": "phone", "phoneNumber": "+44 7700900123", "preferred": false },
            ],
            "unusedBypassCodes": 2,
            "trustedBrowsers": [{ "name": "Firefox on Windows 11", "address": "192.0.2.10" }, {}],
        }),
    );
    assert_has(
        &account["questions"][1],
        json!({ "text": "Where did your first flight land?", "hint": "Yellow trams" }),
    );
    let (access, password) = (&account["access"], &account["password"]);
    assert_has(&access["groups"][0], json!({ "name": "All Staff", "indirect": true }));
    assert_has(&access["appRoles"][0], json!({ "name": "Approver", "app": "Expenses" }));
    assert_eq!(access["accounts"][0]["app"], "Mail and Calendar");
    assert_eq!(column(&access["requests"], "status"), json!(["in-progress", "complete"]));
    assert!(column(&account["profile"]["work"], "value").to_string().contains("Priya Raman"));
    assert_eq!(minutes_between(&password["setAt"], &password["expiry"]["at"]), 120 * 24 * 60);
}

#[tokio::test]
async fn locked() {
    let account = shown(Persona::Locked).await;
    assert_has(
        &account,
        json!({
            "verdict": "blocked",
            "findings": [{ "code": "account-locked", "severity": "critical", "remedy": "unlock" }],
            "lock": { "reason": "failed-passwords", "unlocker": "user", "liftDue": false },
        }),
    );
    assert_eq!(minutes_between(&account["lock"]["since"], &account["lock"]["liftsAt"]), 30);
}

#[tokio::test]
async fn admin_locked() {
    assert_has(
        &shown(Persona::AdminLocked).await,
        json!({
            "findings": [
                { "code": "account-locked" },
                { "code": "recovery-locked" },
                { "code": "device-blocked", "subject": "Sofia's old iPhone" },
            ],
            "lock": { "reason": "administrator", "unlocker": "helpdesk", "liftsAt": null, "recovery": "locked" },
            "mfa": { "usableDevices": 2 },
        }),
    );
}

#[tokio::test]
async fn expiring() {
    assert_has(
        &shown(Persona::Expiring).await,
        json!({
            "verdict": "attention",
            "findings": [
                { "code": "password-expiring", "remedy": "change-password" },
                { "code": "failed-sign-ins", "count": 3, "limit": 5 },
                { "code": "single-mfa-method" },
                { "code": "email-pending", "subject": "daniel.home@example.com" },
            ],
            "mfa": { "devices": [{ "lastMethod": true }] },
        }),
    );
}

#[tokio::test]
async fn new_starter() {
    assert_has(
        &shown(Persona::NewStarter).await,
        json!({
            "verdict": "action-needed",
            "findings": [
                { "code": "password-must-change" },
                { "code": "no-mfa" },
                { "code": "email-unverified" },
                { "code": "no-security-questions" },
            ],
            "mfa": { "status": "not-enrolled", "devices": [] },
            "questions": [],
            "signIns": { "previous": null },
        }),
    );
}

#[tokio::test]
async fn federated() {
    assert_has(
        &shown(Persona::Federated).await,
        json!({
            "findings": [],
            "password": { "managedElsewhere": true, "manager": "Sample Partner Sign-In", "expiry": { "kind": "unknown" } },
            "offers": { "changePassword": "managed-elsewhere" },
        }),
    );
}

#[tokio::test]
async fn crowded() {
    let account = shown(Persona::Crowded).await;
    let count = |list: &Value| list.as_array().unwrap().len();
    assert_eq!(count(&account["access"]["groups"]), 5000);
    assert_eq!(count(&account["mfa"]["devices"]), 12);
    assert_eq!(count(&account["mfa"]["trustedBrowsers"]), 64);
    assert_eq!(account["offers"]["makeBypassCode"], "code-limit");
}
