//! Replies captured from Oracle's service. They are not ours to ship, so they are read from beside the repository.

use selfdesk_core::{
    ErrorCode,
    auth::{DeviceSignIn, Endpoints},
    config::Domain,
    scim::Node,
};
use selfdesk_demo::Persona;
use serde_json::Value;

use crate::harness::{TOKEN, TestBed, reply, repository};

const TENANT: &str = "https://idcs-00000000000000000000000000000001.identity.oraclecloud.com";

#[tokio::test]
#[cfg_attr(not(oracle_samples), ignore = "Oracle's recorded replies are not beside the checkout")]
async fn oracles_own_oauth_replies_are_understood() {
    let folder = repository().join("../shared/reference/samples");
    let sample = |name: &str| -> Value {
        serde_json::from_slice(&std::fs::read(folder.join(format!("{name}.json"))).unwrap())
            .unwrap()
    };

    for name in ["discovery-openid-configuration", "discovery-oauth-authorization-server"] {
        let found =
            Endpoints::read(&Domain::parse(TENANT).unwrap(), Node::new(&sample(name))).unwrap();
        assert_eq!(found.issuer.as_deref(), Some("https://identity.oraclecloud.com/"));
        assert_eq!(
            [found.authorization, found.token, found.device, found.revocation, found.end_session]
                .map(String::from),
            ["authorize", "token", "device", "revoke", "userlogout"]
                .map(|name| format!("{TENANT}/oauth2/v1/{name}")),
        );
    }

    let bed = TestBed::new(Persona::Healthy).await;
    bed.spoil("/oauth2/v1/device", 1, reply(200, sample("oauth-device-response")));
    let offer = DeviceSignIn::begin(&bed.client().authority).await.unwrap();
    assert_eq!((offer.page(), offer.user_code()), (&*format!("{TENANT}/ui/v1/device"), "ABCDEFGH"));

    for name in ["oauth-error-invalid-client", "oauth-error-invalid-redirect"] {
        // The demo domain's own request ids are blanked, so that the one in the body is used.
        let headers =
            ["x-oracle-dms-ecid", "opc-request-id"].map(|name| (name.into(), String::new())).into();
        let body = sample(name).to_string();
        bed.spoil(TOKEN, 1, selfdesk_demo::Effect::Reply { status: 400, headers, body });
        let error = bed.client().sign_in().await.unwrap_err();
        assert_eq!(error.code, ErrorCode::ClientRejected);
        assert_eq!(error.request_id.as_deref(), Some("EXAMPLE0000000000"), "{name}");
    }
}
