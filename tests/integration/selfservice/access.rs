//! Apps, and requests for groups.

use selfdesk_core::ErrorCode;
use selfdesk_demo::Persona;
use serde_json::json;

use super::action;
use crate::account::window::{Window, assert_has, assert_refused, column};

#[tokio::test]
async fn an_app_is_made_a_favourite() {
    let window = Window::open(Persona::Federated).await;
    let id = window.stored().apps[1]["id"].as_str().unwrap().to_owned();
    let favourite = |id| json!({ "kind": "favourite-app", "id": id, "favourite": true });
    window.change(favourite(id.as_str())).await.unwrap();
    let request = action(
        &format!("PUT MyAppFavoriteSetter/{id}"),
        "MyAppFavoriteSetter",
        json!({ "favorite": true }),
    );
    assert_eq!(window.writes(), json!([request]));
    assert_eq!(
        column(&window.account()["access"]["apps"], "favourite"),
        json!([true, true, false])
    );
    assert_refused(window.change(favourite("gone")).await, ErrorCode::NotFound, "");
}

#[tokio::test]
async fn a_group_is_found_and_requested_once() {
    let window = Window::open(Persona::Healthy).await;
    let search =
        async |text: &str| window.ok("requestable_groups", json!({ "search": text })).await;
    assert_eq!(search(r#"x" or displayName co "e"#).await, json!([]));
    let found = search(" design ").await;
    assert_has(
        &found,
        json!([{ "name": "Design Tools", "description": "A licence for the drawing and prototyping tools" }]),
    );

    let id = &found[0]["id"];
    let request = |why| json!({ "kind": "request-group", "id": id, "justification": why });
    assert_refused(window.change(request(" ")).await, ErrorCode::Required, "justification");
    window.change(request("For the report ")).await.unwrap();
    let members = json!({ "justification": "For the report", "requesting": { "type": "Group", "value": id } });
    assert_eq!(window.writes(), json!([action("POST MyRequests", "Request", members)]));
    assert_has(
        &window.account()["access"]["requests"],
        json!([{ "target": "Design Tools", "status": "created" }, {}, {}]),
    );
    // The domain answers a duplicate with 409, which is no change made somewhere else.
    assert_refused(window.change(request("Again")).await, ErrorCode::Refused, "");
}
