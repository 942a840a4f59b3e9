//! The test controls under `/demo/`, for tests and benchmarks that run in another process.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::Persona;
use crate::domain::Domain;
use crate::http::{Reply, Request};
use crate::json::merge;

pub fn answer(domain: &mut Domain, request: &Request, path: &[&str]) -> Reply {
    if may_come_from_a_web_page(&domain.url, request) {
        return refusal(403, "The controls are for local programs, not for web pages.");
    }
    route(domain, request, path).unwrap_or_else(|refusal| refusal)
}

/// Browsers send `Origin` with cross-site writes, and a rebound DNS name shows in `Host`.
fn may_come_from_a_web_page(url: &str, request: &Request) -> bool {
    let own_host = url.trim_start_matches("http://");
    let host = request.header("host").unwrap_or_default();
    request.header("origin").is_some()
        || (host != own_host && host != own_host.replace("127.0.0.1", "localhost"))
}

fn route(domain: &mut Domain, request: &Request, path: &[&str]) -> Result<Reply, Reply> {
    match (request.method.as_str(), path) {
        ("GET", ["switches"]) => return Ok(show(&domain.switches)),
        ("PATCH", ["switches"]) => {
            let changes = Value::Object(parse(&request.body)?);
            let mut switches = json!(domain.switches);
            merge(&mut switches, changes);
            domain.set_switches(parse(&switches)?);
            return Ok(show(&domain.switches));
        }
        ("GET", ["requests"]) => return Ok(show(&domain.recorded)),
        ("DELETE", ["requests"]) => domain.recorded.clear(),
        ("POST", ["faults"]) => domain.faults.push(parse(&request.body)?),
        ("DELETE", ["faults"]) => domain.faults.clear(),
        ("POST", ["release-held"]) => domain.gate.send_replace(()),
        ("POST", ["expire-access-tokens"]) => domain.sessions.expire_access_tokens(),
        ("POST", ["end-sessions"]) => domain.sessions.end_all(),
        ("GET", ["personas", name]) => return Ok(show(domain.account(persona(name)?))),
        ("PUT", ["personas", name]) => {
            let account = domain.account(persona(name)?);
            *account = parse(&request.body)?;
            account.commit();
        }
        ("DELETE", ["personas", name]) => domain.reset(persona(name)?),
        ("GET", ["personas", name, "inbox"]) => {
            return Ok(show(&domain.account(persona(name)?).inbox()));
        }
        ("POST", ["personas", name, "inbox", id]) => {
            if !domain.account(persona(name)?).act(id) {
                return Err(refusal(404, "No such message is waiting for an action."));
            }
        }
        _ => return Err(refusal(404, "There is no such control.")),
    }
    Ok(Reply::empty(204))
}

fn persona(name: &str) -> Result<Persona, Reply> {
    Persona::from_name(name).ok_or_else(|| refusal(404, "There is no such sample account."))
}

fn parse<T: DeserializeOwned>(body: &Value) -> Result<T, Reply> {
    T::deserialize(body).map_err(|error| refusal(400, &error.to_string()))
}

fn show(value: &impl Serialize) -> Reply {
    Reply::json(200, &json!(value))
}

fn refusal(status: u16, reason: &str) -> Reply {
    Reply::json(status, &json!({"error": reason}))
}
