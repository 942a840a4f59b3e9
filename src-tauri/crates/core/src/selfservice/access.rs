//! Marks favourite apps, and requests access.

use serde_json::json;

use super::{Declaration, Seen, required_text};
use crate::{
    Result,
    account::{Barrier, Offers},
    scim::{PartName, Write},
    screen::Screen,
};

const LONGEST_JUSTIFICATION: usize = 4000;

pub(super) struct FavouriteApp<'a> {
    pub id: &'a str,
    pub favourite: bool,
}

impl Declaration for FavouriteApp<'_> {
    fn screen(&self) -> Screen {
        Screen::Access
    }

    fn barrier(&self, offers: &Offers) -> Option<Barrier> {
        offers.any
    }

    fn requests(&self, _seen: &Seen) -> Result<Vec<Write>> {
        let members = json!({ "favorite": self.favourite });
        Ok(vec![Write::put(&["MyAppFavoriteSetter", self.id], "MyAppFavoriteSetter", members)])
    }

    fn took_effect(&self, _before: &Seen, after: &Seen) -> Option<bool> {
        let apps = after.account.access.apps.as_ref()?;
        let app = apps.iter().find(|app| app.id == self.id)?;
        Some(app.favourite == self.favourite)
    }
}

/// `kind` is Oracle's word for what is requested: `Group` or `App`.
pub(super) struct RequestAccess<'a> {
    pub kind: &'static str,
    pub id: &'a str,
    pub justification: &'a str,
}

impl Declaration for RequestAccess<'_> {
    fn screen(&self) -> Screen {
        Screen::Access
    }

    fn barrier(&self, offers: &Offers) -> Option<Barrier> {
        offers.any
    }

    fn requests(&self, _seen: &Seen) -> Result<Vec<Write>> {
        let justification =
            required_text(self.justification, LONGEST_JUSTIFICATION, "justification")?;
        let members = json!({
            "justification": justification,
            "requesting": { "type": self.kind, "value": self.id },
        });
        Ok(vec![Write::post(PartName::Requests.endpoint(), "Request", members)])
    }

    fn took_effect(&self, before: &Seen, after: &Seen) -> Option<bool> {
        let requests_for_it = |seen: &Seen| {
            let requests = seen.account.access.requests.as_ref()?;
            Some(
                requests
                    .iter()
                    .filter(|request| request.target_id.as_deref() == Some(self.id))
                    .count(),
            )
        };
        Some(requests_for_it(after)? > requests_for_it(before)?)
    }
}
