//! Our profile PATCH bodies, applied by a SCIM server that we did not write (PyPI `scim2-server`).

use std::{process::Stdio, time::Duration};

use reqwest::Method;
use selfdesk_core::{
    scim::Snapshot,
    selfservice::{Edit, profile_form, profile_patch},
};
use serde_json::{Value, json};
use tokio::{net::TcpStream, process::Child};

use crate::{
    account::window::{noon, python_tool},
    harness::{FakeBrowser, spare_ports},
};

struct Server {
    users: String,
    _process: Child,
}

impl Server {
    async fn start() -> Self {
        let [port, ..] = spare_ports();
        let mut command = python_tool("scim2-server");
        command.args(["--port", &port.to_string()]).stdout(Stdio::null()).stderr(Stdio::null());
        let mut process = command.spawn().unwrap();
        while TcpStream::connect(("127.0.0.1", port)).await.is_err() {
            assert_eq!(process.try_wait().unwrap(), None, "scim2-server ended");
            tokio::time::sleep(Duration::from_millis(50)).await;
        }
        Self { users: format!("http://127.0.0.1:{port}/v2/Users"), _process: process }
    }

    async fn send(&self, method: Method, path: &str, body: &Value) -> (u16, Value) {
        let request = FakeBrowser::http().request(method, format!("{}{path}", self.users));
        let request =
            request.header("content-type", "application/scim+json").body(body.to_string());
        let reply = request.send().await.unwrap();
        (
            reply.status().as_u16(),
            serde_json::from_slice(&reply.bytes().await.unwrap()).unwrap_or_default(),
        )
    }

    /// Stores [`user`], applies `patch` and gives the user as the server then has it.
    async fn apply(&self, patch: &Value) -> Result<Value, u16> {
        let (status, created) = self.send(Method::POST, "", &user()).await;
        assert_eq!(status, 201, "{created}");
        let path = format!("/{}", created["id"].as_str().unwrap());
        let (status, _) = self.send(Method::PATCH, &path, patch).await;
        let (_, mut after) = self.send(Method::GET, &path, &Value::Null).await;
        self.send(Method::DELETE, &path, &Value::Null).await;
        after.as_object_mut().unwrap().retain(|name, _| name != "id" && name != "meta");
        if status < 300 { Ok(after) } else { Err(status) }
    }
}

fn user() -> Value {
    json!({
        "schemas": ["urn:ietf:params:scim:schemas:core:2.0:User"],
        "userName": "kim",
        "nickName": "K",
        "title": "Engineer",
        "name": { "givenName": "Kim", "middleName": "J", "familyName": "Lee" },
        "emails": [
            { "value": "kim@example.com", "type": "work", "primary": true },
            { "value": "kim@home.example.com", "type": "home", "display": "At home" },
        ],
        "phoneNumbers": [
            { "value": "+1 202 555 0101", "type": "fax" },
            { "value": "+1 202 555 0102", "type": "mobile", "primary": true },
            { "value": "+1 202 555 0103", "type": "mobile" },
            { "value": "+1 202 555 0104", "type": "work" },
        ],
        "addresses": [
            { "type": "work", "locality": "Oslo", "country": "NO", "primary": true },
            { "type": "other", "locality": "Bergen" },
        ],
    })
}

/// Without the current password, which is an attribute of Oracle's own.
fn patch_for(typed: &[(&str, &str)]) -> Value {
    let snapshot = Snapshot::new(user(), true, noon());
    let fields: Vec<_> =
        profile_form(&snapshot).into_iter().flat_map(|section| section.fields).collect();
    let edit = |&(id, value): &(&str, &str)| {
        let was = fields.iter().find(|field| field.id == id).unwrap().value.clone();
        Edit { field: id.into(), was, value: value.into() }
    };
    let edits: Vec<_> = typed.iter().map(edit).collect();
    let mut body =
        profile_patch(&snapshot, &edits, Some(&"any".into())).unwrap().unwrap().body.unwrap();
    let proof = body["Operations"].as_array_mut().unwrap().pop().unwrap();
    assert!(proof["path"].as_str().unwrap().ends_with(":currentPassword"));
    body
}

fn user_with(changes: Value) -> Value {
    let mut user = user();
    let members = user.as_object_mut().unwrap();
    members.extend(changes.as_object().unwrap().clone());
    members.retain(|_, value| !value.is_null());
    user
}

#[tokio::test]
async fn our_patches_give_the_intended_user() {
    let server = Server::start().await;
    let old = user();
    let (phones, addresses) = (&old["phoneNumbers"], &old["addresses"]);
    let cases: [(&[(&str, &str)], Value); 5] = [
        (
            &[
                ("name.given-name", "Kim \"Ji\" 金"),
                ("name.middle-name", ""),
                ("name.honorific-prefix", "Dr"),
            ],
            json!({ "name": { "givenName": "Kim \"Ji\" 金", "familyName": "Lee", "honorificPrefix": "Dr" } }),
        ),
        (
            &[
                ("name.nickname", ""),
                ("name.display-name", "Kim"),
                ("language.language", "fr"),
                ("language.time-zone", "Europe/Paris"),
            ],
            json!({ "nickName": null, "displayName": "Kim", "preferredLanguage": "fr", "timezone": "Europe/Paris" }),
        ),
        (
            &[("email.primary-email", "k.lee@example.com")],
            json!({ "emails": [{ "value": "k.lee@example.com", "type": "work", "primary": true }, old["emails"][1]] }),
        ),
        (
            &[
                ("phone.mobile-phone", "+1 202 555 0199"),
                ("phone.work-phone", ""),
                ("phone.home-phone", "+1 202 555 0198"),
            ],
            json!({ "phoneNumbers": [
                phones[0],
                phones[2],
                { "value": "+1 202 555 0199", "type": "mobile", "primary": true },
                { "value": "+1 202 555 0198", "type": "home" },
            ] }),
        ),
        (
            &[
                ("work-address.locality", ""),
                ("work-address.country", ""),
                ("home-address.locality", "Lyon"),
            ],
            json!({ "addresses": [addresses[1], { "type": "home", "locality": "Lyon" }] }),
        ),
    ];
    for (typed, changes) in cases {
        assert_eq!(server.apply(&patch_for(typed)).await, Ok(user_with(changes)), "{typed:?}");
    }

    // Here Oracle's captured form wins over RFC 7644: the value for a filtered path is a list of one.
    // Out of its list, the same value gives the intended user.
    let mut patch = patch_for(&[("work-address.locality", "Tromsø"), ("work-address.country", "")]);
    let work = json!({ "type": "work", "locality": "Tromsø", "primary": true });
    assert_eq!(patch["Operations"][1]["value"], json!([work]));
    patch["Operations"][1]["value"] = work.clone();
    assert_eq!(
        server.apply(&patch).await,
        Ok(user_with(json!({ "addresses": [work, addresses[1]] })))
    );
}
