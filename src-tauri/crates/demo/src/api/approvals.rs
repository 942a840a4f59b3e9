//! What becomes of a request for access: its maker cancels it, or an approver decides it.

use super::call::position;
use super::{Call, Outcome, lists};
use crate::http::Reply;
use crate::json::set;
use crate::scim::error::INVALID_VALUE;
use crate::stored::touch;

pub fn cancel_request(call: &mut Call, id: &str) -> Outcome {
    let asked = lists::replacements(call, &["action"])?;
    INVALID_VALUE.unless(asked == [("action", "CANCEL")], "action must be CANCEL.")?;
    let index = position(&call.account.requests, id)?;
    let request = &mut call.account.requests[index];
    INVALID_VALUE.unless(
        request["status"] == "IN_PROGRESS",
        "Only a request in progress can be cancelled.",
    )?;
    set(request, &["status"], "CANCELED");
    touch(request);
    Ok(Reply::json(200, request))
}

/// The approval moves to `MyCompletedApprovals`.
pub fn decide(call: &mut Call, id: &str) -> Outcome {
    let asked = lists::replacements(call, &["status", "justification"])?;
    let decides =
        asked.contains(&("status", "APPROVED")) || asked.contains(&("status", "REJECTED"));
    INVALID_VALUE.unless(decides, "status must be APPROVED or REJECTED.")?;
    let reply = lists::patch(call, "MyPendingApprovals", id, &["status", "justification"])?;
    let pending = call.account.list_mut("MyPendingApprovals");
    let decided = pending.remove(position(pending, id)?);
    call.account.list_mut("MyCompletedApprovals").push(decided);
    Ok(reply)
}
