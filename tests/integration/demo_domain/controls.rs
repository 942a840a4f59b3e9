//! What tests use to steer the domain: faults, recording, and the same over HTTP.

use std::time::Duration;

use selfdesk_demo::{Effect, Fault, Persona};
use serde_json::{Value, json};

use super::wire::{Wire, op, patch, send, text};

#[tokio::test]
async fn a_broken_reply_may_or_may_not_follow_a_write_that_took_effect() {
    let wire = Wire::start(Persona::Healthy).await;
    for (index, effect) in
        [Effect::Hang, Effect::Trickle, Effect::ResetMidBody].into_iter().enumerate()
    {
        for after_handling in [false, true] {
            let fault = Fault {
                method: None,
                path: "/admin/v1/Me".into(),
                times: 1,
                after_handling,
                effect: effect.clone(),
            };
            wire.demo.inject(fault);
            let name = format!("Name {index}");
            let request =
                wire.api("PATCH", "Me", &patch(&[op("replace", "nickName", name.as_str())]));
            let whole_reply =
                async { request.timeout(Duration::from_millis(500)).send().await?.text().await };
            assert!(whole_reply.await.is_err(), "{effect:?}");
            assert_eq!(wire.get("Me").await.json["nickName"] == name, after_handling, "{effect:?}");
        }
    }
}

#[tokio::test]
async fn the_controls_work_over_http() {
    let wire = Wire::start(Persona::Healthy).await;
    let control = |method, path: &str, body: Value| {
        send(wire.request(method, &format!("/demo/{path}")).body(body.to_string()))
    };
    wire.get("Me").await;
    assert_eq!(wire.demo.requests(), []);
    assert_eq!(control("PATCH", "switches", json!({"recordRequest": true})).await.status, 400);
    assert_eq!(control("PATCH", "switches", json!({"recordRequests": true})).await.status, 200);

    let fault = json!({"path": "/admin", "effect": {"reply": {"status": 429, "headers": [["Retry-After", "7"]]}}});
    control("POST", "faults", fault).await;
    assert_eq!(wire.get("Me").await.header("retry-after"), "7");
    let mut stored = control("GET", "personas/healthy", Value::Null).await.json;
    stored["user"]["title"] = json!("Controller");
    control("PUT", "personas/healthy", stored).await;
    assert_eq!(wire.get("Me").await.json["title"], "Controller");
    let recorded = control("GET", "requests", Value::Null).await.json;
    assert_eq!(
        json!([recorded[0]["status"], recorded[1]["status"], recorded[2]]),
        json!([429, 200, null])
    );

    let link = text(
        &control("GET", "personas/new-starter/inbox", Value::Null).await.json["messages"][0]["id"],
    );
    assert_eq!(
        control("POST", &format!("personas/new-starter/inbox/{link}"), Value::Null).await.status,
        204
    );
    assert_eq!(wire.demo.stored(Persona::NewStarter).user["emails"][0]["verified"], true);
}

#[tokio::test]
async fn a_web_page_cannot_use_the_controls() {
    let wire = Wire::start(Persona::Healthy).await;
    for (header, value) in [("origin", "https://example.com"), ("host", "example.com")] {
        assert_eq!(
            send(wire.request("GET", "/demo/switches").header(header, value)).await.status,
            403
        );
    }
}

#[tokio::test]
async fn dropping_the_domain_ends_open_connections_too() {
    let wire = Wire::start(Persona::Healthy).await;
    assert_eq!(wire.get("Me").await.status, 200);
    let next = wire.api("GET", "Me", &Value::Null);
    drop(wire);
    assert!(async { next.send().await?.text().await }.await.is_err());
}
