//! Reads `ca_file` in the forms that certificate tools export: PEM, DER, PKCS #7 and Windows' store files.

use std::path::Path;

use base64::prelude::*;
use rustls::{RootCertStore, pki_types::CertificateDer};
use x509_cert::der::{AnyRef, Decode, Reader, SliceReader, Tag, Tagged, asn1::ObjectIdentifier};

use crate::{Error, ErrorCode, Result, files};

type Certificates = Vec<CertificateDer<'static>>;

const SEQUENCE: u8 = 0x30;
/// `serverAuth` and `anyExtendedKeyUsage`.
const WEB_PURPOSES: [ObjectIdentifier; 2] = [
    ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.3.1"),
    ObjectIdentifier::new_unwrap("2.5.29.37.0"),
];

pub(super) fn read(path: &Path) -> Result<Certificates> {
    let read = || {
        let bytes = files::read_bytes(path)?.ok_or_else(|| files::missing(path))?;
        certificates_of(&bytes)
            .map_err(|cause| files::in_file(path, ErrorCode::InvalidCaFile.because(cause)))
    };
    read().map_err(|error: Error| error.with_code(ErrorCode::InvalidCaFile))
}

fn certificates_of(file: &[u8]) -> Result<Certificates, String> {
    let text = ascii_of(file);
    let found = if text.contains("-----BEGIN ") {
        in_pem(&text)?
    } else {
        in_binary(&from_base64(&text).unwrap_or_else(|| file.to_vec()))
    };
    if found.is_empty() {
        return Err("it holds no certificate for web sites in PEM, DER or PKCS #7 form. \
                    Export it again, without a private key or a password"
            .into());
    }
    Ok(found)
}

/// PEM needs only ASCII. Dropping the rest copes with any code page, UTF-16, and byte-order marks anywhere.
fn ascii_of(file: &[u8]) -> String {
    let kept = file.iter().filter(|byte| (1..0x80).contains(*byte));
    kept.map(|byte| char::from(*byte)).collect()
}

fn from_base64(text: &str) -> Option<Vec<u8>> {
    let digits: String = text.split_whitespace().collect();
    BASE64_STANDARD.decode(digits).ok().filter(|bytes| !bytes.is_empty())
}

fn in_pem(text: &str) -> Result<Certificates, String> {
    const BEGIN: &str = "-----BEGIN ";
    let mut found = Vec::new();
    for (start, _) in text.match_indices(BEGIN) {
        let damaged =
            || format!("the certificate at line {} is damaged", files::line_at(text, start));
        let (label, rest) = text[start + BEGIN.len()..].split_once("-----").ok_or_else(damaged)?;
        if !label.ends_with("CERTIFICATE") && !label.starts_with("PKCS") && label != "CMS" {
            continue;
        }
        let (body, _) = rest.split_once("-----END ").ok_or_else(damaged)?;
        let bytes = from_base64(body).ok_or_else(damaged)?;
        let certificates = in_binary(&bytes);
        let first = certificates.first().ok_or_else(damaged)?;
        if label != "TRUSTED CERTIFICATE" || is_trusted_for_the_web(&bytes[first.len()..]) {
            found.extend(certificates);
        }
    }
    Ok(found)
}

/// Every binary container keeps its certificates whole, so a search finds them without knowing the container.
fn in_binary(mut bytes: &[u8]) -> Certificates {
    let mut found = Vec::new();
    while let Some(start) = bytes.iter().position(|byte| *byte == SEQUENCE) {
        let certificate = certificate_at(&bytes[start..]);
        bytes = &bytes[start + certificate.as_ref().map_or(1, |certificate| certificate.len())..];
        found.extend(certificate);
    }
    found
}

fn certificate_at(bytes: &[u8]) -> Option<CertificateDer<'static>> {
    let certificate = CertificateDer::from(SliceReader::new(bytes).ok()?.tlv_bytes().ok()?);
    RootCertStore::empty().add(certificate.clone()).ok()?;
    Some(certificate.into_owned())
}

/// OpenSSL follows a `TRUSTED CERTIFICATE` with what it is trusted for, and what it is rejected for.
fn is_trusted_for_the_web(settings: &[u8]) -> bool {
    const REJECTED: Tag =
        Tag::ContextSpecific { constructed: true, number: x509_cert::der::TagNumber(0) };
    let Ok(settings) = AnyRef::from_der(settings) else { return settings.is_empty() };
    let names_the_web = |list: &AnyRef| {
        members(list).any(|purpose| purpose.decode_as().is_ok_and(|id| WEB_PURPOSES.contains(&id)))
    };
    members(&settings).all(|list| match list.tag() {
        Tag::Sequence => names_the_web(&list),
        REJECTED => !names_the_web(&list),
        _ => true,
    })
}

fn members<'a>(container: &AnyRef<'a>) -> impl Iterator<Item = AnyRef<'a>> + use<'a> {
    let mut reader = SliceReader::new(container.value()).ok();
    std::iter::from_fn(move || AnyRef::decode(reader.as_mut()?).ok())
}
