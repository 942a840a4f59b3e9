//! The sample account with too much of everything, for trying out paging, speed and layout.

use serde_json::json;

use super::Builder;
use crate::clock::{DAY, HOUR};

const TRUSTED_BROWSERS: usize = 64;

/// Names that test a layout, its escaping and its text direction.
const AWKWARD_GROUPS: [&str; 6] = [
    "All Staff",
    "研究開発本部 先端材料グループ",
    "فريق الأبحاث والتطوير",
    "Ομάδα Ποιότητας",
    "R&D <Prototypes> \"Blue\" \\ Green",
    "Cross-Regional Steering Committee for Long-Term Research Infrastructure, Procurement and Supplier Assurance",
];
const TEAMS: [&str; 10] = [
    "Atlas", "Borealis", "Cedar", "Delta", "Ember", "Fjord", "Granite", "Harbour", "Indigo",
    "Juniper",
];
const DUTIES: [&str; 4] = ["Readers", "Writers", "Approvers", "Owners"];

pub fn build(account: &mut Builder, group_count: usize) {
    account.name("Maximiliana", "Featherstonehaugh-Takahashi");
    let title = "Principal Research Programme Director for Advanced Materials, Asia-Pacific and the Middle East";
    account.job(title, "研究開発本部", "E-00042");
    account.core(json!({"nickName": "マックス", "timezone": "Asia/Tokyo"}));
    account.phones(&[
        ("work", "+44 20 7946 0999"),
        ("mobile", "+44 7700 900999"),
        ("home", "+1 202 555 0199"),
        ("fax", "+44 20 7946 0998"),
    ]);
    account.password_set(30 * DAY);
    account.security_questions();
    account.bypass_codes(5);
    devices(account);

    let browsers = ["Firefox", "Chrome", "Edge"].into_iter().cycle();
    let platforms = ["Windows 11", "macOS", "Linux", "Android"].into_iter().cycle();
    for ((browser, platform), turn) in browsers.zip(platforms).zip(1..).take(TRUSTED_BROWSERS) {
        account.trusted_browser(browser, platform, turn * 7 * HOUR);
    }
    let projects = (0..).map(|index| {
        let (project, duty) = (index / DUTIES.len(), DUTIES[index % DUTIES.len()]);
        format!("Project {} {:04} {duty}", TEAMS[project % TEAMS.len()], project + 1)
    });
    account.groups(AWKWARD_GROUPS.map(String::from).into_iter().chain(projects).take(group_count));
    account.apps(5);
    account.app_roles(&[("reports", "Report Author"), ("wiki", "Editor")]);
}

fn devices(account: &mut Builder) {
    account.push_phone("マクシミリアナのiPhone", "IOS");
    account.push_phone(
        "The spare phone kept in the second drawer of the materials laboratory in Building 7",
        "ANDROID",
    );
    account.sms_phone("هاتف العمل", "+44", "7700900999");
    account.sms_phone("Travel phone", "+1", "2025550198");
    account.device("maxXXXXX@research.example.com", &["EMAIL"], json!({}));
    account.device("Security key", &["FIDO_AUTHENTICATOR"], json!({}));
    (1..=6).for_each(|number| account.authenticator_app(&format!("Laboratory tablet {number}")));
}
