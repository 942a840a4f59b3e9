//! Sign-in through the system browser: authorization code with PKCE (RFC 8252, RFC 7636).

use std::{borrow::Cow, time::Duration};

use oauth2::{CsrfToken, PkceCodeChallenge, PkceCodeVerifier, RedirectUrl};

use super::{Authority, Callback, Tokens, bind_first_free, discover, oauth::Grant};
use crate::{ErrorCode, Result, browser::SafeLink, text::Text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prompt {
    IfNeeded,
    /// Ask for credentials even when the browser is signed in.
    Login,
}

/// A sign-in that waits for the browser. Dropping it frees the port.
pub struct BrowserSignIn {
    pub link: SafeLink,
    grant: Grant,
    callback: Callback,
    redirect: RedirectUrl,
    verifier: PkceCodeVerifier,
}

impl BrowserSignIn {
    /// The port is bound before there is a link to open.
    pub async fn begin(authority: &Authority, prompt: Prompt, text: &Text) -> Result<Self> {
        let endpoints = discover(authority).await?;
        let issuers = endpoints
            .issuer
            .iter()
            .cloned()
            .chain([authority.connection.domain.to_string()])
            .collect();
        let state = CsrfToken::new_random_len(32);
        let listener = bind_first_free(&authority.connection.redirect_ports).await?;
        let callback = Callback::new(listener, state.clone(), issuers, text)?;
        let redirect =
            RedirectUrl::new(callback.redirect_uri()).map_err(|_| ErrorCode::Unexpected)?;

        let grant = Grant::new(authority, endpoints);
        let (challenge, verifier) = PkceCodeChallenge::new_random_sha256();
        let mut request = grant
            .client
            .authorize_url(|| state)
            .add_scopes(grant.scopes())
            .set_pkce_challenge(challenge)
            .set_redirect_uri(Cow::Borrowed(&redirect));
        if prompt == Prompt::Login {
            request = request.add_extra_param("prompt", "login");
        }
        let link = SafeLink::parse(request.url().0.as_str())?;
        Ok(Self { link, grant, callback, redirect, verifier })
    }

    pub async fn finish(self, patience: Duration) -> Result<Tokens> {
        // A domain that does not know the redirect URI shows its own error page and never calls back.
        let code = tokio::time::timeout(patience, self.callback.wait())
            .await
            .map_err(|_| ErrorCode::SignInTimedOut.because(self.redirect.as_str()))??;
        let exchange = self.grant.client.exchange_code(code).set_pkce_verifier(self.verifier);
        let granted =
            exchange.set_redirect_uri(Cow::Owned(self.redirect)).request_async(&self.grant).await;
        Ok(self.grant.tokens(&granted.map_err(|failure| self.grant.explain(failure))?))
    }
}
