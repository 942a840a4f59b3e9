//! Regions and realms, held to the data in Oracle's SDK.

use selfdesk_core::{
    ErrorCode,
    account::CredentialKind,
    credentials::{FaultCode, KeyTask, SecretRequest, check_computer, make_secret},
};
use selfdesk_demo::Persona;
use serde_json::Value;

use super::Developer;
use crate::{
    account::window::{assert_refused, output_of, python_tool},
    harness::repository,
};

impl Developer {
    async fn sign_in_with_claims(&self, realm: &str, claims: &[(&str, &str)]) {
        let claims = claims.iter().map(|(name, value)| (name.to_string(), value.to_string()));
        self.bed.domain.switch(|switches| switches.more_claims = claims.collect());
        let tenancy = format!("ocid1.tenancy.{realm}..sample");
        self.bed.domain.edit(self.persona, |stored| stored.user["tenancyOcid"] = tenancy.into());
        self.client.sign_in().await.unwrap();
    }
}

#[tokio::test]
async fn the_table_has_what_oracles_sdk_has() {
    let list = "from oci.regions_definitions import *; import json; print(json.dumps(sorted(
        f'{REGION_REALMS[name]} {REALMS[REGION_REALMS[name]]}  {name} {short}' for short, name in REGIONS_SHORT_NAMES.items())))";
    let theirs = output_of(python_tool("python").args(["-c", list])).await;
    let table = repository().join("src-tauri/crates/core/src/oci/regions.txt");
    let (table, mut realm, mut ours) = (std::fs::read_to_string(table).unwrap(), "", Vec::new());
    for line in table.lines() {
        if line.starts_with(' ') { ours.push(format!("{realm}{line}")) } else { realm = line }
    }
    ours.sort();
    assert_eq!(Value::from(ours), serde_json::from_str::<Value>(&theirs).unwrap());
}

#[tokio::test]
async fn the_home_region_is_named_only_where_the_tokens_settle_it() {
    let user = Developer::new(Persona::Healthy).await;
    let cell = |name| ("region_name", name);
    for (realm, claims, expected) in [
        ("oc1", vec![cell("us-phoenix-idcs-3")], Some("us-phoenix-1")),
        ("oc1", vec![cell("us-saltlake-idcs-1")], Some("us-saltlake-2")),
        ("oc19", vec![cell("eu-madrid-idcs-1")], Some("eu-madrid-2")),
        ("oc1", vec![cell("eu-madrid-idcs-1")], None),
        (
            "oc1",
            vec![cell("eu-madrid-idcs-1"), ("domain_home", "eu-madrid-3")],
            Some("eu-madrid-3"),
        ),
        ("oc1", vec![cell("xx-nowhere-idcs-1")], None),
        ("oc1", vec![cell(""), ("domain_home", "x-1\nuser=y")], None),
    ] {
        user.sign_in_with_claims(realm, &claims).await;
        let check = check_computer(&user.client, Some(&user.config)).await.unwrap();
        assert_eq!(check.suggested_region.as_deref(), expected, "{claims:?}");
    }
}

#[tokio::test]
async fn a_region_is_asked_for_when_the_tokens_name_none_and_an_unknown_one_is_warned_of() {
    let user = Developer::new(Persona::Healthy).await;
    user.bed.domain.switch(|switches| switches.tokens_omit_cloud_names = true);
    user.client.sign_in().await.unwrap();
    assert_refused(user.add(user.task("NEW")).await, ErrorCode::InvalidRegion, "region");
    for (typed, written, notes) in [
        (" EU-Madrid-1", "eu-madrid-1", vec![]),
        ("fra", "eu-frankfurt-1", vec![]),
        ("eu-newtown-1", "eu-newtown-1", vec![FaultCode::UnknownRegion]),
    ] {
        let added =
            user.add(KeyTask { region: Some(typed.into()), ..user.task(written) }).await.unwrap();
        assert_eq!(user.value(written, "region"), written);
        assert_eq!(added.notes.iter().map(|note| note.code).collect::<Vec<_>>(), notes);
    }
}

#[tokio::test]
async fn hosts_lie_in_the_tenancys_realm() {
    let user = Developer::new(Persona::Healthy).await;
    for (realm, host) in [
        ("oc19", "ocir.eu-frankfurt-2.oci.oraclecloud.eu"),
        ("oc999", "ocir.<region>.oci.<realm domain>"),
    ] {
        user.sign_in_with_claims(realm, &[("region_name", "eu-frankfurt-idcs-1")]).await;
        let kind = CredentialKind::AuthToken;
        let request =
            SecretRequest { kind, description: String::new(), region: None, namespace: None };
        assert_eq!(make_secret(&user.client, &request).await.unwrap().usage[0].host, host);
    }
}
