//! Proves that a new key works, with a request to the domain that the key itself signs.

use std::time::Duration;

use super::identity::CloudIdentity;
use crate::{
    ErrorCode, Result,
    client::Client,
    net::Method,
    oci::ApiKey,
    scim::{Fault, PartName},
};

// Oracle refuses a new key for some minutes. These make about ten.
const PAUSE: Duration = Duration::from_secs(5);
const TRIES: usize = 120;

/// `false` if the key did not work before the tries ran out or `stop` finished.
pub(super) async fn wait_until_it_works(
    client: &Client,
    identity: &CloudIdentity,
    key: &ApiKey,
    stop: impl Future<Output = ()>,
) -> Result<bool> {
    let key_id = format!("{}/{}/{}", identity.tenancy, identity.user, key.fingerprint()?);
    let tries = async {
        for _ in 0..TRIES {
            if works(client, &key_id, key).await? {
                return Ok(true);
            }
            client.platform.clock.sleep(PAUSE).await;
        }
        Ok(false)
    };
    tokio::select! {
        outcome = tries => outcome,
        () = stop => Ok(false),
    }
}

async fn works(client: &Client, key_id: &str, key: &ApiKey) -> Result<bool> {
    let (http, domain) = (&client.authority.http, &client.authority.connection.domain);
    let url = domain.at(["admin", "v1", PartName::ApiKeys.endpoint()]);
    let mut request = http.request(Method::GET, url.clone());
    for (name, value) in key.sign_get(key_id, &url, client.platform.clock.now())? {
        request = request.header(name, value);
    }
    let reply = match http.send(request).await {
        Ok(reply) => reply,
        Err(fault) if fault.code.leaves_fate_unknown() || fault.code == ErrorCode::Unreachable => {
            return Ok(false);
        }
        Err(error) => return Err(error),
    };
    match reply.status {
        // A web page with status 200 may be a gateway's, and proves nothing.
        200 => Ok(reply.json().is_ok()),
        // A wrong clock gets the same 401 as a key that is not ready, and no wait would cure it.
        401 => http.check_clock().map(|()| false),
        429 | 500.. => Ok(false),
        _ => Err(Fault::of(&reply).to_error(&reply)),
    }
}
