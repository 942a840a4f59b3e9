//! Requests signed with an API key. As at Oracle, every mistake gets the same bare 401.

use std::collections::HashMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use jiff::fmt::rfc2822::DateTimeParser;
use serde_json::json;

use crate::Persona;
use crate::clock::{self, MINUTE};
use crate::credential_kinds::{API_KEY, PublicKey};
use crate::domain::Domain;
use crate::http::{Reply, Request};
use crate::json::text;

const LARGEST_CLOCK_SKEW: i64 = 5 * MINUTE;

pub fn is_signed(request: &Request) -> bool {
    parameters(request).is_some()
}

pub fn refusal() -> Reply {
    let message =
        "The required information to complete authentication was not provided or was incorrect.";
    Reply::json(401, &json!({"code": "NotAuthenticated", "message": message}))
}

/// Whose key signed the request, if the signature is right and the key is ready.
pub fn signer(domain: &mut Domain, request: &Request) -> Option<Persona> {
    let given = parameters(request)?;
    let [tenancy, user, fingerprint] = given.get("keyId")?.split('/').collect::<Vec<_>>()[..]
    else {
        return None;
    };
    let persona = Persona::ALL.into_iter().find(|persona| persona.ocid() == user)?;
    let refusals_due = domain.switches.new_key_refusals;
    let account = domain.account(persona);
    let key =
        account.list(&API_KEY.endpoint()).iter().find(|key| key["fingerprint"] == fingerprint)?;

    let message = signed_text(request, given.get("headers")?)?;
    let signature = STANDARD.decode(given.get("signature")?).ok()?;
    let is_right = account.user["tenancyOcid"] == tenancy
        && given.get("algorithm") == Some(&"rsa-sha256")
        && is_recent(request)
        && body_is_as_signed(request)
        && PublicKey::from_pem(text(&key["key"]))?.verifies(&message, &signature);
    if !is_right {
        return None;
    }
    if let Some(refusals) =
        account.new_keys.get_mut(fingerprint).filter(|so_far| **so_far < refusals_due)
    {
        *refusals += 1;
        return None;
    }
    account.new_keys.remove(fingerprint);
    Some(persona)
}

fn parameters(request: &Request) -> Option<HashMap<&str, &str>> {
    let pairs = request.header("authorization")?.strip_prefix("Signature ")?.split(',');
    let pairs = pairs.filter_map(|pair| pair.trim().split_once('='));
    Some(pairs.map(|(name, value)| (name, value.trim_matches('"'))).collect())
}

/// `None` if a header that must be signed is not.
fn signed_text(request: &Request, headers: &str) -> Option<String> {
    let names: Vec<_> = headers.split(' ').collect();
    let mut required = vec!["(request-target)", "host", "date"];
    if ["POST", "PUT", "PATCH"].contains(&request.method.as_str()) {
        required.extend(["x-content-sha256", "content-type", "content-length"]);
    }
    let target = format!("{} {}", request.method.to_lowercase(), request.target);
    let line = |name: &&str| {
        let value =
            if *name == "(request-target)" { Some(target.as_str()) } else { request.header(name) };
        Some(format!("{name}: {}", value?))
    };
    let lines: Vec<_> = names.iter().map(line).collect::<Option<_>>()?;
    required.iter().all(|name| names.contains(name)).then(|| lines.join("\n"))
}

fn is_recent(request: &Request) -> bool {
    let sent = DateTimeParser::new().parse_timestamp(request.header("date").unwrap_or_default());
    sent.is_ok_and(|sent| (sent.as_second() - clock::now()).abs() <= LARGEST_CLOCK_SKEW)
}

fn body_is_as_signed(request: &Request) -> bool {
    request
        .header("x-content-sha256")
        .is_none_or(|digest| digest == STANDARD.encode(request.body_digest))
}
