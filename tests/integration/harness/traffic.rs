//! Spoiling the demo domain's replies, and looking at the requests that it got.

use selfdesk_demo::{Effect, Fault, Recorded};
use serde_json::json;

use super::{TestBed, eventually};

pub const DISCOVERY: &str = "/.well-known/openid-configuration";
pub const TOKEN: &str = "/oauth2/v1/token";
pub const REVOKE: &str = "/oauth2/v1/revoke";
pub const ME: &str = "/admin/v1/Me";

pub fn reply(status: u16, body: impl ToString) -> Effect {
    Effect::Reply { status, headers: Vec::new(), body: body.to_string() }
}

impl TestBed {
    /// The next `times` requests to `path` get `effect` in place of being handled.
    pub fn spoil(&self, path: &str, times: u32, effect: Effect) {
        let path = path.to_owned();
        self.domain.inject(Fault { method: None, path, times, after_handling: false, effect });
    }

    /// The next request to `path` is handled, and only its reply goes wrong.
    pub fn spoil_reply(&self, path: &str, effect: Effect) {
        let path = path.to_owned();
        self.domain.inject(Fault { method: None, path, times: 1, after_handling: true, effect });
    }

    /// From now on, discovery names endpoints under `origin`.
    pub fn publish_endpoints_at(&self, origin: &str) {
        let at = |name: &str| format!("{origin}/oauth2/v1/{name}");
        let document = json!({
            "authorization_endpoint": at("authorize"),
            "token_endpoint": at("token"),
            "revocation_endpoint": at("revoke"),
        });
        self.spoil(DISCOVERY, u32::MAX, reply(200, document));
    }

    pub fn requests_to(&self, path: &str) -> Vec<Recorded> {
        self.domain.requests().into_iter().filter(|request| request.path == path).collect()
    }

    /// Runs `slow` until its reply from `path` is held back, then starts `meanwhile`. The reply is let go
    /// once `meanwhile` has finished, or has gone as far as it can while `slow` waits.
    pub async fn overtake<A, B>(
        &self,
        path: &str,
        slow: impl Future<Output = A>,
        meanwhile: impl Future<Output = B>,
        has_gone_far_enough: impl Fn() -> bool,
    ) -> (A, B) {
        self.domain.clear_requests();
        self.spoil_reply(path, Effect::Held);
        tokio::join!(slow, async {
            self.until_asked(path).await;
            let release = async {
                eventually("the second command", async || has_gone_far_enough().then_some(()))
                    .await;
                self.domain.release_held();
                std::future::pending().await
            };
            let outcome = tokio::select! {
                biased;
                outcome = meanwhile => outcome,
                never = release => never,
            };
            self.domain.release_held();
            outcome
        })
    }

    pub async fn until_asked(&self, path: &str) {
        eventually(path, async || self.requests_to(path).pop()).await;
    }
}
