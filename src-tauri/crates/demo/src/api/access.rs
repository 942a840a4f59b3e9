//! Groups, favourite applications and requests for access.

use serde_json::{Value, json};

use super::call::position;
use super::{Call, Outcome};
use crate::clock::{self, DAY};
use crate::ids;
use crate::json::{items, set, text};
use crate::scim::error::{ALREADY_EXISTS, INVALID_REFERENCE, missing};
use crate::scim::projection::Projection;
use crate::scim::schema::OTHERS;
use crate::scim::urn;
use crate::stored::touch;
use crate::tenant::catalogue::{GROUPS, group_id};

const REQUEST_LIFE: i64 = 14 * DAY;

pub fn groups(call: &Call) -> Vec<Value> {
    memberships(call)
        .iter()
        .map(|member| group("MyGroup", text(&member["value"]), text(&member["display"])))
        .collect()
}

/// Those open to requests that the person is not in yet.
pub fn requestable_groups(call: &Call) -> Vec<Value> {
    let open = GROUPS
        .iter()
        .filter(|group| group.requestable)
        .map(|group| (group_id(group.name), group.name));
    open.filter(|(id, _)| !memberships(call).iter().any(|member| member["value"] == *id))
        .map(|(id, name)| group("MyRequestableGroup", &id, name))
        .collect()
}

pub fn set_favourite(call: &mut Call, id: &str) -> Outcome {
    call.check_schema("urn:ietf:params:scim:schemas:oracle:idcs:MyAppFavoriteSetter")?;
    let favourite = call.request.body["favorite"].as_bool().ok_or_else(|| missing("favorite"))?;
    let index = position(&call.account.apps, id)?;
    set(&mut call.account.apps[index], &["favorite"], favourite);
    touch(&mut call.account.apps[index]);
    Ok(call.echo(200, "MyAppFavoriteSetter", json!({"id": id})))
}

pub fn request_group(call: &mut Call) -> Outcome {
    call.check_type("MyRequest")?;
    let projection = Projection::read(call.request, &OTHERS, call.switches)?;
    let justification = call.required("justification")?;
    let wanted = &call.request.body["requesting"];
    let id = wanted["value"].as_str().ok_or_else(|| missing("requesting"))?;
    let group = requestable_groups(call)
        .into_iter()
        .find(|group| group["id"] == id && wanted["type"] == "Group");
    let group = group.ok_or_else(|| {
        INVALID_REFERENCE.about(id, "is not a group that this account can ask to join.")
    })?;
    let is_open =
        |request: &&Value| request["status"] == "CREATED" || request["status"] == "IN_PROGRESS";
    let is_first =
        !call.account.requests.iter().filter(is_open).any(|open| open["requesting"]["value"] == id);
    ALREADY_EXISTS
        .unless(is_first, "A request for this group is already waiting for a decision.")?;

    let about = json!({"type": "Group", "display": group["displayName"], "description": group[urn::GROUP]["description"]});
    let members = json!({
        "justification": justification,
        "status": "CREATED",
        "expires": clock::ahead(REQUEST_LIFE),
        "requestor": call.owner(),
        "requesting": call.site.reference_with("Groups", id, about),
    });
    let request = call.site.resource("MyRequest", &ids::random_id(), 0, members);
    let reply = call.show(201, &request, &projection);
    call.account.requests.push(request);
    Ok(reply)
}

fn memberships<'a>(call: &'a Call) -> &'a [Value] {
    items(&call.account.user["groups"])
}

/// Kept lean, because one account has thousands and each page builds them all.
fn group(resource_type: &str, id: &str, name: &str) -> Value {
    let mut group = json!({
        "id": id,
        "displayName": name,
        "meta": {"resourceType": resource_type},
        "schemas": [urn::CORE_GROUP, urn::GROUP],
    });
    let description = GROUPS.iter().find(|known| known.name == name).map(|known| known.description);
    set(&mut group, &[urn::GROUP, "description"], description);
    group
}
