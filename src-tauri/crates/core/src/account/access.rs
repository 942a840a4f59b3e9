//! Groups, app roles, linked accounts, apps and access requests.

use jiff::Timestamp;
use serde::Serialize;
use ts_rs::TS;

use crate::resources::{Node, PartName, Snapshot, urn};

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Access {
    pub groups: Option<Vec<Group>>,
    pub app_roles: Option<Vec<AppRole>>,
    pub accounts: Option<Vec<LinkedAccount>>,
    pub apps: Option<Vec<MyApp>>,
    /// Newest first.
    pub requests: Option<Vec<AccessRequest>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct Group {
    pub id: String,
    pub name: Option<String>,
    /// The user is in it through another group.
    pub indirect: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct AppRole {
    pub name: String,
    pub app: Option<String>,
    pub administrator: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct LinkedAccount {
    pub name: String,
    pub app: Option<String>,
    pub active: Option<bool>,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct MyApp {
    pub id: String,
    pub name: String,
    pub description: Option<String>,
    pub favourite: bool,
    pub launchable: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct AccessRequest {
    pub id: String,
    pub target_id: Option<String>,
    pub target: Option<String>,
    pub justification: Option<String>,
    pub status: Option<String>,
    #[ts(as = "Option<String>")]
    pub created: Option<Timestamp>,
}

impl Access {
    pub(super) fn read(snapshot: &Snapshot) -> Self {
        let me = snapshot.me();
        let user = me.get(urn::USER);
        // An account names its app by id alone. The user's apps and roles know the names.
        let of_apps = snapshot
            .setting(PartName::Apps)
            .items()
            .map(|item| (item.get("app").value(), item.get("app").get("display")));
        let of_roles = user
            .get("appRoles")
            .items()
            .map(|role| (role.get("appId").text(), role.get("appName")));
        let app_names: std::collections::HashMap<_, _> =
            of_roles.chain(of_apps).filter_map(|(id, name)| Some((id?, name.text()?))).collect();
        let account = |item: Node| LinkedAccount {
            name: named(item, "name"),
            app: item.get("appId").text().and_then(|id| app_names.get(&id).cloned()),
            active: item.get("active").flag(),
        };
        let mut access = Self {
            groups: snapshot.listed(me.get("groups")).map(|items| items.map(group).collect()),
            app_roles: snapshot
                .listed(user.get("appRoles"))
                .map(|items| items.map(app_role).collect()),
            accounts: snapshot
                .listed(user.get("accounts"))
                .map(|items| items.map(account).collect()),
            apps: snapshot.part(PartName::Apps).map(|list| list.items().filter_map(app).collect()),
            requests: snapshot
                .part(PartName::Requests)
                .map(|list| list.items().map(request).collect()),
        };
        let alphabetical = |name: &Option<String>| name.as_deref().map(str::to_lowercase);
        access
            .groups
            .iter_mut()
            .for_each(|groups| groups.sort_by_cached_key(|group| alphabetical(&group.name)));
        access.requests.iter_mut().for_each(|requests| {
            requests.sort_by_key(|request| std::cmp::Reverse(request.created))
        });
        access
    }
}

fn named(item: Node, label: &str) -> String {
    item.get(label).text().or_else(|| item.value()).unwrap_or_default()
}

fn group(item: Node) -> Group {
    Group {
        id: item.value().unwrap_or_default(),
        name: item.get("display").text().or_else(|| item.get("nonUniqueDisplay").text()),
        indirect: item.get("type").is("indirect"),
    }
}

fn app_role(item: Node) -> AppRole {
    AppRole {
        name: named(item, "display"),
        app: item.get("appName").text(),
        administrator: item.get("adminRole").is_true(),
    }
}

fn app(item: Node) -> Option<MyApp> {
    let app = item.get("app");
    (!app.get("showInMyApps").is_false()).then_some(MyApp {
        id: item.get("id").text()?,
        name: named(app, "display"),
        description: app.get("description").text(),
        favourite: item.get("favorite").is_true(),
        // The user's account in the app, and the app itself, can each be deactivated.
        launchable: item.get("launchUrl").exists()
            && !item.get("active").is_false()
            && !app.get("active").is_false(),
    })
}

fn request(item: Node) -> AccessRequest {
    AccessRequest {
        id: item.get("id").text().unwrap_or_default(),
        target_id: item.get("requesting").value(),
        target: item.get("requesting").get("display").text(),
        justification: item.get("justification").text(),
        status: item.get("status").word(),
        created: item.get("meta").get("created").time(),
    }
}
