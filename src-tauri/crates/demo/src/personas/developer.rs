//! The sample account with cloud credentials, and with approvals, consents and accounts elsewhere.

use serde_json::{Value, json};

use super::Builder;
use crate::clock::{DAY, ago, ahead};
use crate::credential_kinds::{
    API_KEY, AUTH_TOKEN, DATABASE_PASSWORD, Kind, OAUTH_CLIENT, PublicKey, SECRET_KEY, SMTP,
};
use crate::ids;

/// Their private halves were never kept.
const API_KEYS: [(&str, i64, &str); 3] = [
    ("Build server", 412, include_str!("public_keys/build-server.pem")),
    ("Old laptop", 130, include_str!("public_keys/laptop.pem")),
    ("Terraform", 12, include_str!("public_keys/terraform.pem")),
];

pub fn build(account: &mut Builder) {
    account.name("Kenji", "Almeida");
    account.job("Platform Engineer", "Engineering", "E-11502");
    account.password_set(10 * DAY);
    account.push_phone("Kenji's Pixel", "ANDROID");
    account.sms_phone("Mobile", "+44", "7700900456");
    account.security_questions();
    account.bypass_codes(1);
    account.groups(["All Staff", "Engineering", "Remote Access"]);
    account.apps(3);
    account.request("Data Warehouse Readers", "To test the nightly load.", "IN_PROGRESS", DAY);
    credentials(account);
    dealings_with_others(account);
}

fn credentials(account: &mut Builder) {
    for (description, days, pem) in API_KEYS {
        let fingerprint = PublicKey::from_pem(pem).map(|key| key.fingerprint());
        credential(
            account,
            &API_KEY,
            description,
            days,
            json!({"key": pem, "fingerprint": fingerprint}),
        );
    }
    credential(account, &AUTH_TOKEN, "Container registry", 201, json!({}));
    credential(account, &AUTH_TOKEN, "Git", 30, json!({}));
    let smtp_user = format!("{}@ocid1.tenancy.oc1..sample.k4.com", account.persona.ocid());
    credential(account, &SMTP, "Build notices", 64, json!({"userName": smtp_user}));
    credential(
        account,
        &SECRET_KEY,
        "Backups",
        45,
        json!({"accessKey": ids::stable_id("access key")}),
    );
    let database = json!({"name": account.persona.user_name(), "lastSetDate": ago(20 * DAY), "expired": false});
    credential(account, &DATABASE_PASSWORD, "Warehouse", 20, database);
    let scopes = json!([{"audience": "https://analytics.example.com", "scope": "read"}]);
    credential(
        account,
        &OAUTH_CLIENT,
        "Analytics export",
        75,
        json!({"name": "analytics-export", "scopes": scopes}),
    );
}

fn credential(
    account: &mut Builder,
    kind: &Kind,
    description: &str,
    days: i64,
    mut members: Value,
) {
    members["description"] = description.into();
    let made = kind.resource(
        account.site,
        &account.id_for(description),
        days * DAY,
        account.owner(),
        members,
    );
    account.stored.list_mut(&kind.endpoint()).push(made);
}

fn dealings_with_others(account: &mut Builder) {
    let approval = json!({
        "requestId": ids::stable_id("a colleague's request"),
        "resourceDisplayName": "Design Tools",
        "resourceType": "Group",
        "status": "CREATED",
        "requestCreatedTime": ago(2 * DAY),
        "expires": ahead(12 * DAY),
    });
    // The fields of the next two are guesses.
    let consent = json!({"client": {"display": "Sample Planning Tool"}, "user": account.owner()});
    let social = json!({"identityProvider": {"display": "Sample Social Network"}, "email": "kenji@social.example"});
    let support =
        json!({"provider": "MOS", "userId": account.persona.user_name(), "user": account.owner()});
    for (resource_type, days, members) in [
        ("MyPendingApproval", 2, approval),
        ("OAuthConsent", 40, consent),
        ("MySocialAccount", 300, social),
        ("MySupportAccount", 150, support),
    ] {
        let resource = account.site.resource(
            resource_type,
            &account.id_for(resource_type),
            days * DAY,
            members,
        );
        account.stored.list_mut(&format!("{resource_type}s")).push(resource);
    }
}
