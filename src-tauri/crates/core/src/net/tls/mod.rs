//! Whose certificates are trusted: the system's authorities, and those in `ca_file`.

mod ca_file;
mod verdict;
mod verifier;

use std::sync::Arc;

use rustls::{ClientConfig, crypto::CryptoProvider};
pub(super) use verdict::explain;

use super::deadline::CheckingTime;
use crate::{ErrorCode, Result, config::Connection};

pub(super) fn configuration(
    connection: &Connection,
    checking: CheckingTime,
) -> Result<ClientConfig> {
    let provider = provider();
    let listed = connection.ca_file.as_deref().map(ca_file::read).transpose()?.unwrap_or_default();
    let mut verifier = verifier::Verifier::new(listed, provider.clone(), checking)?;
    // A plain-HTTP domain is on loopback, and is spared the time that reading the system's store takes.
    if connection.domain.is_https() {
        verifier.add_the_systems_authorities()?;
    }
    let mut configuration = ClientConfig::builder_with_provider(provider)
        .with_safe_default_protocol_versions()
        .map_err(|error| ErrorCode::TlsFailed.because(error))?
        // rustls calls every verifier but its own dangerous.
        .dangerous()
        .with_custom_certificate_verifier(Arc::new(verifier))
        .with_no_client_auth();
    configuration.alpn_protocols = vec![b"http/1.1".to_vec()];
    Ok(configuration)
}

fn provider() -> Arc<CryptoProvider> {
    #[expect(
        deprecated,
        reason = "ring lacks post-quantum key exchange, but cross-compiles with a C compiler alone"
    )]
    let ring = rustls::crypto::ring::default_provider();
    // An error here only means that a provider is installed already.
    ring.clone().install_default().ok();
    CryptoProvider::get_default().cloned().unwrap_or_else(|| Arc::new(ring))
}
