//! Sign-in with a code typed on another device (RFC 8628).

use oauth2::StandardDeviceAuthorizationResponse;

use super::{Authority, Tokens, discover, oauth::Grant};
use crate::Result;

pub struct DeviceSignIn {
    grant: Grant,
    offer: StandardDeviceAuthorizationResponse,
}

impl DeviceSignIn {
    pub async fn begin(authority: &Authority) -> Result<Self> {
        let grant = Grant::new(authority, discover(authority).await?);
        let request = grant.client.exchange_device_code().add_scopes(grant.scopes());
        // Oracle requires this parameter, which RFC 8628 dropped.
        let offer =
            request.add_extra_param("response_type", "device_code").request_async(&grant).await;
        Ok(Self { offer: offer.map_err(|failure| grant.explain(failure))?, grant })
    }

    pub fn page(&self) -> &str {
        self.offer.verification_uri().url().as_str()
    }

    pub fn user_code(&self) -> &str {
        self.offer.user_code().secret()
    }

    /// Polls at the domain's pace until the user has answered or the code has expired.
    pub async fn finish(&self) -> Result<Tokens> {
        let poll = self.grant.client.exchange_device_access_token(&self.offer);
        let granted = poll.request_async(&self.grant, tokio::time::sleep, None).await;
        Ok(self.grant.tokens(&granted.map_err(|failure| self.grant.explain(failure))?))
    }
}
