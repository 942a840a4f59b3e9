//! Plain HTTP to a fresh demo domain, with none of the product's client in between.

use reqwest::header::HeaderMap;
use reqwest::{Client, Method, RequestBuilder, redirect};
use selfdesk_demo::{DemoDomain, Persona};
use serde_json::{Value, json};
use url::form_urlencoded;

pub const IDCS: &str = "urn:ietf:params:scim:schemas:oracle:idcs:";

pub struct Wire {
    pub demo: DemoDomain,
    pub persona: Persona,
    pub token: String,
    client: Client,
}

#[derive(Debug)]
pub struct Answer {
    pub status: u16,
    pub headers: HeaderMap,
    pub text: String,
    pub json: Value,
}

impl Wire {
    pub async fn start(persona: Persona) -> Self {
        #[expect(
            deprecated,
            reason = "reqwest wants a provider even for plain HTTP, so its ciphers are never used"
        )]
        rustls::crypto::ring::default_provider().install_default().ok();
        let demo = DemoDomain::start(0).await.unwrap();
        let token = text(&demo.announcement()["personas"][persona.name()]["accessToken"]);
        let client =
            Client::builder().no_proxy().redirect(redirect::Policy::none()).build().unwrap();
        Self { demo, persona, token, client }
    }

    pub fn request(&self, method: &str, path: &str) -> RequestBuilder {
        self.client.request(
            Method::from_bytes(method.as_bytes()).unwrap(),
            format!("{}{path}", self.demo.url()),
        )
    }

    pub async fn form(&self, path: &str, fields: &[(&str, &str)]) -> Answer {
        let request =
            self.request("POST", path).header("content-type", "application/x-www-form-urlencoded");
        send(request.body(encode(fields))).await
    }

    pub fn api(&self, method: &str, endpoint: &str, body: &Value) -> RequestBuilder {
        let request =
            self.request(method, &format!("/admin/v1/{endpoint}")).bearer_auth(&self.token);
        match body {
            Value::Null => request,
            _ => request.header("content-type", "application/scim+json").body(body.to_string()),
        }
    }

    pub async fn get(&self, endpoint: &str) -> Answer {
        send(self.api("GET", endpoint, &Value::Null)).await
    }

    pub async fn delete(&self, endpoint: &str) -> Answer {
        send(self.api("DELETE", endpoint, &Value::Null)).await
    }

    /// Sends a body under one of Oracle's own schemas.
    pub async fn act(&self, method: &str, endpoint: &str, schema: &str, mut body: Value) -> Answer {
        body["schemas"] = json!([format!("{IDCS}{schema}")]);
        send(self.api(method, endpoint, &body)).await
    }

    pub async fn patch_me(&self, operations: &[Value]) -> Answer {
        send(self.api("PATCH", "Me", &patch(operations))).await
    }

    pub fn user(&self) -> Value {
        self.demo.stored(self.persona).user
    }
}

impl Answer {
    pub fn header(&self, name: &str) -> &str {
        self.headers[name].to_str().unwrap()
    }

    /// The status, and the last part of the SCIM `messageId` or else the OAuth error code.
    pub fn refusal(&self) -> (u16, &str) {
        let id = &self.json["urn:ietf:params:scim:api:oracle:idcs:extension:messages:Error"]["messageId"];
        let id = id.as_str().or(self.json["error"].as_str()).unwrap_or_default();
        (self.status, id.rsplit('.').next().unwrap())
    }
}

pub async fn send(request: RequestBuilder) -> Answer {
    let response = request.send().await.unwrap();
    let (status, headers) = (response.status().as_u16(), response.headers().clone());
    let text = response.text().await.unwrap();
    Answer { status, headers, json: serde_json::from_str(&text).unwrap_or_default(), text }
}

pub fn encode(pairs: &[(&str, &str)]) -> String {
    form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish()
}

pub fn patch(operations: &[Value]) -> Value {
    json!({"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"], "Operations": operations})
}

pub fn op(verb: &str, path: &str, value: impl Into<Value>) -> Value {
    json!({"op": verb, "path": path, "value": value.into()})
}

/// The URN of one of Oracle's extensions to the user.
pub fn extension(name: &str) -> String {
    format!("{IDCS}extension:{name}:User")
}

pub fn text(value: &Value) -> String {
    value.as_str().unwrap_or_else(|| panic!("{value} is not text")).to_owned()
}

pub fn column(list: &Value, member: &str) -> Vec<String> {
    list.as_array().unwrap().iter().map(|item| text(&item[member])).collect()
}
