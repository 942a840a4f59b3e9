//! Ends a session here and, where the domain allows, there.

use secrecy::ExposeSecret;

use super::{Authority, Session, Tokens, session::Held};
use crate::{Result, browser::SafeLink, locked};

#[derive(Default)]
pub struct SignedOut {
    /// Whether the domain confirmed the revocation; `None` when there was nothing to revoke.
    pub revoked: Option<bool>,
    /// Ends the browser's session too. It carries the ID token, so it is opened and never shown.
    pub browser_link: Option<SafeLink>,
}

impl Session {
    /// Wipes memory, the file and the key, and gives back the tokens that are left to revoke.
    pub async fn wipe(&self) -> Result<Option<Tokens>> {
        let _turn = self.turn.lock().await;
        // Neither a stuck lock nor an unreadable file may keep someone signed in.
        let _lock = self.lock_vault().await;
        self.catch_up().await.ok();
        let was = std::mem::take::<Held>(&mut locked(&self.held));
        let memory_only = was.record.is_some() && !was.filed;
        if let Some(vault) = &self.vault
            && let Err(error) = vault.wipe().await
            // A later version's file was never this session's.
            && !(memory_only && error.code == crate::ErrorCode::SessionNewer)
        {
            *locked(&self.held) = was;
            return Err(error);
        }
        Ok(was.record.and_then(|record| record.tokens))
    }
}

/// Best effort (RFC 7009): Oracle may not let a public client revoke.
pub async fn revoke(Authority { connection, http, .. }: &Authority, tokens: &Tokens) -> SignedOut {
    let (token, hint) = tokens
        .refresh
        .as_ref()
        .map_or((&tokens.access, "access_token"), |token| (token, "refresh_token"));
    // Not through the `oauth2` crate, which refuses a revocation endpoint on loopback HTTP.
    let fields = [
        ("token", token.expose_secret()),
        ("token_type_hint", hint),
        ("client_id", &connection.client_id),
    ];
    let reply = http.send(http.form(tokens.endpoints.revocation.clone(), &fields)).await;

    let mut logout = tokens.endpoints.end_session.clone();
    if let Some(hint) = &tokens.logout_hint {
        logout.query_pairs_mut().append_pair("id_token_hint", hint.expose_secret());
    }
    SignedOut {
        revoked: Some(reply.is_ok_and(|reply| reply.is_success())),
        browser_link: SafeLink::parse(logout.as_str()).ok(),
    }
}
