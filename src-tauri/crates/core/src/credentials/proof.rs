//! Proves that a profile works, with a request to the domain that its own values sign.

use std::time::Duration;

use crate::{
    Error, ErrorCode, Result,
    client::Client,
    net::Method,
    oci::ApiKey,
    scim::{Fault, PartName},
};

// Oracle refuses a new key for some minutes. These make about ten.
const PAUSE: Duration = Duration::from_secs(5);
const TRIES: usize = 120;

pub(super) struct Signer {
    /// The tenancy, the user and the fingerprint, parted by slashes.
    pub key_id: String,
    pub key: ApiKey,
}

/// `false` if the key did not work before the tries ran out or `stop` finished.
pub(super) async fn wait_until_it_works(
    client: &Client,
    signer: &Signer,
    stop: impl Future<Output = ()>,
) -> Result<bool> {
    let tries = async {
        for _ in 0..TRIES {
            match is_accepted(client, signer).await {
                Ok(true) => return Ok(true),
                Err(error) if !may_pass(&error) => return Err(error),
                Ok(false) | Err(_) => client.platform.clock.sleep(PAUSE).await,
            }
        }
        Ok(false)
    };
    tokio::select! {
        outcome = tries => outcome,
        () = stop => Ok(false),
    }
}

/// An error means that the domain did not judge the signature.
pub(super) async fn is_accepted(client: &Client, Signer { key_id, key }: &Signer) -> Result<bool> {
    let (http, domain) = (&client.authority.http, &client.authority.connection.domain);
    let url = domain.at(["admin", "v1", PartName::ApiKeys.endpoint()]);
    let mut request = http.request(Method::GET, url.clone());
    for (name, value) in key.sign_get(key_id, &url, client.platform.clock.now())? {
        request = request.header(name, value);
    }
    let reply = http.send(request).await?;
    match reply.status {
        // A web page with status 200 may be a gateway's, and proves nothing.
        200 => reply.json().map(|_| true),
        // A wrong clock gets the same 401 as a key that is not ready, and no wait would cure it.
        401 => http.check_clock().map(|()| false),
        _ => Err(Fault::of(&reply).to_error(&reply)),
    }
}

fn may_pass(error: &Error) -> bool {
    error.code.leaves_fate_unknown()
        || error.code == ErrorCode::Unreachable
        || matches!(error.status, Some(429 | 500..))
}
