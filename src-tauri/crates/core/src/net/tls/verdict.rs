//! Tells a certificate from an unknown issuer from one that is bad in itself, on every system.

use std::sync::Arc;

use rustls::{CertificateError, Error as TlsError, OtherError, pki_types::CertificateDer};
use x509_cert::{Certificate, der::Decode};

use crate::{Error, ErrorCode};

/// How an unknown issuer ends the text of an error that the verifiers give no name of its own.
const UNKNOWN_ISSUER_ENDINGS: &[&str] = &[
    // macOS: errSecNotTrusted
    ": -67843",
    // Windows: CERT_E_CHAINING, CERT_E_UNTRUSTEDTESTROOT and CERT_E_UNTRUSTEDCA
    "(os error -2146762486)",
    "(os error -2146762483)",
    "(os error -2146762478)",
    // Wine: CERT_E_REVOCATION_FAILURE, for an issuer that it cannot find. Windows is told to ignore that one.
    "(os error -2146762482)",
    // Linux: a self-signed certificate, as `openssl req -x509` makes it
    "CaUsedAsEndEntity",
];
/// The name comes from whoever answered.
const LONGEST_NAME: usize = 200;

#[derive(Debug, thiserror::Error)]
#[error("{0}")]
struct Untrusted(String);

pub(super) fn is_about_the_issuer(error: &TlsError) -> bool {
    match error {
        TlsError::InvalidCertificate(CertificateError::UnknownIssuer) => true,
        TlsError::InvalidCertificate(CertificateError::Other(other)) => {
            let text = other.to_string();
            UNKNOWN_ISSUER_ENDINGS.iter().any(|ending| text.ends_with(ending))
        }
        _ => false,
    }
}

/// The refusal of a certificate that nobody vouches for. It names who issued it.
pub(super) fn untrusted(
    certificate: &CertificateDer,
    intermediates: &[CertificateDer],
) -> TlsError {
    let Some((issuer, subject)) = issuer_and_subject(certificate) else {
        return CertificateError::UnknownIssuer.into();
    };
    // The chain's last issuer is the authority that an administrator has to install.
    let root = intermediates.last().and_then(issuer_and_subject).map(|(root, _)| root);
    let origin = match root {
        _ if issuer == subject => format!("self-signed by {issuer}"),
        Some(root) if root != issuer => format!("issued by {issuer}, under {root}"),
        _ => format!("issued by {issuer}"),
    };
    CertificateError::Other(OtherError(Arc::new(Untrusted(origin)))).into()
}

pub(in crate::net) fn explain(error: &TlsError) -> Error {
    match error {
        TlsError::InvalidCertificate(CertificateError::Other(OtherError(other)))
            if other.is::<Untrusted>() =>
        {
            ErrorCode::UnknownAuthority.because(other)
        }
        _ if is_about_the_issuer(error) => ErrorCode::UnknownAuthority.because(error),
        TlsError::InvalidCertificate(_) => ErrorCode::BadCertificate.because(error),
        _ => ErrorCode::TlsFailed.because(error),
    }
}

fn issuer_and_subject(certificate: &CertificateDer) -> Option<(String, String)> {
    let certificate = Certificate::from_der(certificate).ok()?;
    let signed = certificate.tbs_certificate();
    let short = |name: String| name.chars().take(LONGEST_NAME).collect();
    Some((short(signed.issuer().to_string()), short(signed.subject().to_string())))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// As rustls-platform-verifier passes on a code that it has no name for.
    fn code_for(text: &str) -> ErrorCode {
        let other = OtherError(Arc::from(Box::from(text.to_owned())));
        explain(&CertificateError::Other(other).into()).code
    }

    #[test]
    fn an_untrusted_root_on_macos_or_windows_is_not_blamed_on_the_clock() {
        for text in [
            "“Inspection CA” certificate is not trusted: -67843",
            "A certificate chain could not be built to a trusted root authority. (os error -2146762486)",
        ] {
            assert_eq!(code_for(text), ErrorCode::UnknownAuthority, "{text}");
        }
        let expired = "“id.test: -67843” certificate is expired: -67818";
        assert_eq!(code_for(expired), ErrorCode::BadCertificate);
    }
}
