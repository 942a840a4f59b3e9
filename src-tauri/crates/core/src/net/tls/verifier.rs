//! Checks a server's certificate: first as the system does, then against `ca_file` alone.

use std::sync::Arc;

use rustls::{
    CertificateError, DigitallySignedStruct, Error as TlsError, RootCertStore, SignatureScheme,
    client::{
        WebPkiServerVerifier,
        danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier},
        verify_server_name,
    },
    crypto::{CryptoProvider, verify_tls12_signature, verify_tls13_signature},
    pki_types::{CertificateDer, ServerName, UnixTime},
    server::ParsedCertificate,
};
use rustls_platform_verifier::Verifier as SystemVerifier;
use x509_cert::{Certificate, der::Decode};

use super::verdict;
use crate::{ErrorCode, Result, net::deadline::CheckingTime};

#[derive(Debug)]
pub(super) struct Verifier {
    /// The certificates of `ca_file`.
    listed: Vec<CertificateDer<'static>>,
    /// Each is asked only if those before it do not know the issuer.
    judges: Vec<Arc<dyn ServerCertVerifier>>,
    provider: Arc<CryptoProvider>,
    checking: CheckingTime,
}

impl Verifier {
    pub fn new(
        listed: Vec<CertificateDer<'static>>,
        provider: Arc<CryptoProvider>,
        checking: CheckingTime,
    ) -> Result<Self> {
        let mut judges: Vec<Arc<dyn ServerCertVerifier>> = Vec::new();
        if !listed.is_empty() {
            let mut roots = RootCertStore::empty();
            roots.add_parsable_certificates(listed.iter().cloned());
            let judge = WebPkiServerVerifier::builder_with_provider(roots.into(), provider.clone());
            judges.push(judge.build().map_err(|error| ErrorCode::InvalidCaFile.because(error))?);
        }
        Ok(Self { listed, judges, provider, checking })
    }

    pub fn add_the_systems_authorities(&mut self) -> Result<()> {
        let alone = || SystemVerifier::new(self.provider.clone());
        let system = if self.listed.is_empty() {
            alone()
        } else {
            // Wine 8 refuses the call that adds roots. The judge for `ca_file` then stands in.
            SystemVerifier::new_with_extra_roots(self.listed.clone(), self.provider.clone())
                .inspect_err(|error| tracing::debug!(%error, "the system did not take ca_file"))
                .or_else(|_| alone())
        };
        let system = system.map_err(|error| ErrorCode::TlsFailed.because(error))?;
        self.judges.insert(0, Arc::new(system));
        Ok(())
    }
}

/// For a certificate that is itself in `ca_file`, which needs no issuer to vouch for it.
fn check_name_and_dates(
    certificate: &CertificateDer,
    name: &ServerName,
    now: UnixTime,
) -> Result<ServerCertVerified, TlsError> {
    verify_server_name(&ParsedCertificate::try_from(certificate)?, name)?;
    let parsed = Certificate::from_der(certificate).map_err(|_| CertificateError::BadEncoding)?;
    let validity = parsed.tbs_certificate().validity();
    if now.as_secs() < validity.not_before.to_unix_duration().as_secs() {
        return Err(CertificateError::NotValidYet.into());
    }
    if now.as_secs() > validity.not_after.to_unix_duration().as_secs() {
        return Err(CertificateError::Expired.into());
    }
    Ok(ServerCertVerified::assertion())
}

impl ServerCertVerifier for Verifier {
    fn verify_server_cert(
        &self,
        certificate: &CertificateDer,
        intermediates: &[CertificateDer],
        name: &ServerName,
        ocsp_response: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, TlsError> {
        for judge in &self.judges {
            let outcome = self.checking.count(|| {
                judge.verify_server_cert(certificate, intermediates, name, ocsp_response, now)
            });
            match outcome {
                Err(error) if verdict::is_about_the_issuer(&error) => {}
                outcome => return outcome,
            }
        }
        if self.listed.iter().any(|listed| listed.as_ref() == certificate.as_ref()) {
            return check_name_and_dates(certificate, name, now);
        }
        Err(verdict::untrusted(certificate, intermediates))
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, TlsError> {
        let algorithms = &self.provider.signature_verification_algorithms;
        verify_tls12_signature(message, certificate, signature, algorithms)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, TlsError> {
        let algorithms = &self.provider.signature_verification_algorithms;
        verify_tls13_signature(message, certificate, signature, algorithms)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.provider.signature_verification_algorithms.supported_schemes()
    }
}
