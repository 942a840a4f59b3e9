//! A signed-in window to send commands to, and shorthand for what tests of the account share.

use std::{fmt::Debug, path::PathBuf, sync::Arc};

use jiff::Timestamp;
use selfdesk_core::{
    ErrorCode, Result,
    account::{Account, Reading},
    app::App,
    scim::Snapshot,
};
use selfdesk_demo::{Effect, Fault, Persona, Recorded, Stored, Switches};
use serde_json::{Value, json};

use crate::harness::{TestBed, call, repository};

pub const SCREENS: [&str; 6] =
    ["profile", "password", "two-step", "questions", "access", "overview"];

pub struct Window {
    pub bed: TestBed,
    pub app: Arc<App>,
    pub persona: Persona,
}

impl Window {
    pub async fn open(persona: Persona) -> Self {
        Self::with(persona, |_| {}).await
    }

    pub async fn with(persona: Persona, switches: impl FnOnce(&mut Switches)) -> Self {
        let bed = TestBed::new(persona).await;
        bed.domain.switch(switches);
        Self::on(bed).await
    }

    pub async fn on(bed: TestBed) -> Self {
        let window = Self::signed_out(bed).await;
        window.sign_in(false).await.unwrap();
        window.bed.domain.clear_requests();
        window
    }

    pub async fn signed_out(bed: TestBed) -> Self {
        let persona = bed.browser.persona.lock().unwrap().unwrap();
        Self { app: bed.app().await, bed, persona }
    }

    pub async fn restart(&mut self) {
        self.app = self.bed.app().await;
    }

    pub async fn call(&self, command: &str, mut arguments: Value) -> Result<Value> {
        arguments["command"] = command.into();
        call(&self.app, arguments).await
    }

    /// A command that has to succeed.
    pub async fn ok(&self, command: &str, arguments: Value) -> Value {
        self.call(command, arguments).await.unwrap_or_else(|error| panic!("{command}: {error:?}"))
    }

    pub async fn change(&self, change: Value) -> Result<Value> {
        self.call("change", json!({ "change": change })).await
    }

    pub async fn sign_in(&self, again: bool) -> Result<Value> {
        self.call("sign_in", json!({ "again": again })).await
    }

    pub async fn refresh(&self) {
        self.ok("refresh", json!({})).await;
    }

    pub async fn go(&self, screen: &str) {
        self.ok("navigate", json!({ "screen": screen })).await;
    }

    pub async fn visit_every_screen(&self) {
        for screen in SCREENS {
            self.go(screen).await;
        }
    }

    /// Adds an authenticator app with the sample phone's code, and gives the device's id.
    pub async fn add_authenticator(&self) -> String {
        self.ok("begin_enrolment", json!({ "new": { "method": "totp" } })).await;
        let code = &self.bed.domain.inbox(self.persona).authenticators[0].code;
        assert_eq!(self.ok("confirm_enrolment", json!({ "code": code })).await, true);
        self.stored().devices.last().unwrap()["id"].as_str().unwrap().to_owned()
    }

    /// Acts on the newest message: follows its link, or approves its push.
    pub fn act_on_newest_message(&self) {
        let newest = &self.bed.domain.inbox(self.persona).messages[0];
        assert!(self.bed.domain.act(self.persona, &newest.id));
    }

    pub fn view(&self) -> Value {
        json!(self.app.view())
    }

    pub fn account(&self) -> Value {
        json!(self.app.view().account)
    }

    pub fn password(&self) -> String {
        self.bed.domain.password(self.persona)
    }

    pub fn stored(&self) -> Stored {
        self.bed.domain.stored(self.persona)
    }

    /// Changes the account from somewhere else. The window does not know yet.
    pub fn edit(&self, change: impl FnOnce(&mut Stored)) {
        self.bed.domain.edit(self.persona, change);
    }

    /// The requests since the last look.
    pub fn requests(&self) -> Vec<Recorded> {
        let requests = self.bed.domain.requests();
        self.bed.domain.clear_requests();
        requests
    }

    /// Every request but a GET since the last look, as `["PATCH Me", body]`.
    pub fn writes(&self) -> Value {
        let writes = self.requests().into_iter().filter(|request| request.method != "GET");
        writes
            .map(|write| json!([format!("{} {}", write.method, endpoint(&write)), write.body]))
            .collect()
    }

    pub fn spoil(&self, method: &str, endpoint: &str, after_handling: bool, effect: Effect) {
        let (method, path) = (Some(method.to_owned()), format!("/admin/v1/{endpoint}"));
        self.bed.domain.inject(Fault { method, path, times: 1, after_handling, effect });
    }

    /// The next such request gets this in place of the domain's own answer.
    pub fn answer(&self, method: &str, endpoint: &str, status: u16, body: impl ToString) {
        self.spoil(method, endpoint, false, reply(status, body));
    }

    pub fn write_file(&self, name: &str, bytes: impl AsRef<[u8]>) -> PathBuf {
        let path = self.bed.home.path().join(name);
        std::fs::write(&path, bytes).unwrap();
        path
    }
}

pub fn reply(status: u16, body: impl ToString) -> Effect {
    Effect::Reply { status, headers: Vec::new(), body: body.to_string() }
}

pub fn endpoint(request: &Recorded) -> &str {
    request.path.trim_start_matches("/admin/v1/")
}

pub fn idcs(name: &str) -> String {
    format!("urn:ietf:params:scim:schemas:oracle:idcs:{name}")
}

pub fn extension(name: &str) -> String {
    idcs(&format!("extension:{name}:User"))
}

pub fn scim_error(status: u16, message_id: &str, detail: &str) -> Value {
    json!({
        "schemas": ["urn:ietf:params:scim:api:messages:2.0:Error"],
        "status": status.to_string(),
        "detail": detail,
        "urn:ietf:params:scim:api:oracle:idcs:extension:messages:Error": { "messageId": message_id },
    })
}

/// One member of each item of a list.
pub fn column(list: &Value, member: &str) -> Value {
    list.as_array().unwrap().iter().map(|item| item[member].clone()).collect()
}

/// Compares only the members that `expected` names, at any depth. Lists must be equally long.
#[track_caller]
pub fn assert_has(actual: &Value, expected: Value) {
    fn cut(actual: &Value, shape: &Value) -> Value {
        match (actual, shape) {
            (Value::Object(members), Value::Object(shape)) => shape
                .iter()
                .filter_map(|(name, shape)| Some((name, cut(members.get(name)?, shape))))
                .collect(),
            (Value::Array(items), Value::Array(shapes)) if items.len() == shapes.len() => {
                items.iter().zip(shapes).map(|(item, shape)| cut(item, shape)).collect()
            }
            _ => actual.clone(),
        }
    }
    assert_eq!(cut(actual, &expected), expected);
}

/// `field` is empty for a refusal that belongs to no field.
#[track_caller]
pub fn assert_refused<T: Debug>(outcome: Result<T>, code: ErrorCode, field: &str) {
    let error = outcome.unwrap_err();
    assert_eq!((error.code, error.field.as_deref().unwrap_or_default()), (code, field));
}

pub fn noon() -> Timestamp {
    "2026-03-01T12:00:00Z".parse().unwrap()
}

/// The account at [`noon`], without a domain.
pub fn account_of(snapshot: &Snapshot, languages: &[&str], masked: bool) -> Account {
    let languages = languages.iter().map(ToString::to_string).collect();
    Account::read(snapshot, &Reading { now: noon(), languages, read_only: None, masked })
}

/// Calls `visit` for each value that holds no other, with the names of the members that lead to it.
pub fn each_leaf(value: &mut Value, visit: &mut impl FnMut(&[String], &mut Value)) {
    fn walk(value: &mut Value, path: &[String], visit: &mut impl FnMut(&[String], &mut Value)) {
        match value {
            Value::Array(items) => items.iter_mut().for_each(|item| walk(item, path, visit)),
            Value::Object(members) => members.iter_mut().for_each(|(name, member)| {
                walk(member, &[path, std::slice::from_ref(name)].concat(), visit)
            }),
            leaf => visit(path, leaf),
        }
    }
    walk(value, &[], visit);
}

/// A program from the Python environment that `cargo xtask test` makes.
pub fn python_tool(name: &str) -> tokio::process::Command {
    let folder = if cfg!(windows) { "Scripts" } else { "bin" };
    let tools = repository().join("target/tools/venv").join(folder);
    assert!(tools.exists(), "{} is missing: run `cargo xtask test`", tools.display());
    let mut command = tokio::process::Command::new(tools.join(name));
    command.kill_on_drop(true);
    command
}

/// What a program that has to succeed prints.
pub async fn output_of(command: &mut tokio::process::Command) -> String {
    let program = command.as_std().get_program().to_owned();
    let output = command.output().await.unwrap_or_else(|error| panic!("{program:?}: {error}"));
    assert!(output.status.success(), "{program:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap().trim_end().to_owned()
}
