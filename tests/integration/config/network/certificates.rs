//! Private certificate authorities, `ca_file`, and what is said of a certificate that is refused.

use super::office::{DIRECT, DOMAIN_HOST, Office, openssl};

const UNTRUSTED: &str = "tls unknown-authority";
const UNFIT: &str = "settings invalid-ca-file";

#[tokio::test]
async fn the_systems_trust_store_and_ca_file_both_count() {
    let office = Office::new().await;
    assert_eq!(office.verdict(&[]).await, DIRECT);
    let in_system_store = [("SSL_CERT_FILE", "ca.pem")];
    office.configure_only("");
    office.doctor(&[]).await.expect_remedy(UNTRUSTED, "issued by CN=Company,O=Example");
    assert_eq!(office.verdict(&in_system_store).await, DIRECT);
    office.configure_ca_file("unrelated.pem", "");
    assert_eq!(office.verdict(&[]).await, UNTRUSTED);
    assert_eq!(office.verdict(&in_system_store).await, DIRECT);
}

#[tokio::test]
async fn ca_file_takes_what_export_dialogs_and_editors_write() {
    let office = Office::new().await;
    let both = "crl2pkcs7 -nocrl -certfile unrelated.pem -certfile ca.pem";
    for export in [
        "x509 -in ca.pem -outform DER -out ca.cer",
        "x509 -in ca.pem -trustout -out trusted.pem",
        "x509 -in ca.pem -addtrust serverAuth -setalias Company -out for-web.pem",
        "x509 -in ca.pem -text -out described.pem",
        &format!("{both} -outform DER -out chain.p7b"),
        &format!("{both} -out chain.p7c"),
    ] {
        openssl(&office.computer, export).await;
    }
    let (pem, unrelated, der) =
        (office.read("ca.pem"), office.read("unrelated.pem"), office.read("ca.cer"));
    let text = String::from_utf8(pem.clone()).unwrap();
    let from_windows = format!("\u{feff}Exported by Windows\r\n{}", text.replace('\n', "\r\n"));
    let digits: String = text.lines().filter(|line| !line.starts_with('-')).collect();
    // Windows' serialized store: a header, then each certificate after its kind, encoding and length.
    let entry = [0x20, 1, u32::try_from(der.len()).unwrap()].map(u32::to_le_bytes).concat();
    for (name, content) in [
        ("utf16.pem", from_windows.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("latin1.pem", [b"# Soci\xe9t\xe9\n", &pem[..]].concat()),
        ("joined.pem", [&unrelated[..], b"\xef\xbb\xbf", &pem].concat()),
        ("no-break.pem", [unrelated.trim_ascii_end(), &pem].concat()),
        ("with-key.pem", [office.read("unrelated.key"), pem.clone()].concat()),
        ("bare.txt", digits.into_bytes()),
        ("store.sst", [b"\0\0\0\0CERT", &entry[..], &der, &[0; 12]].concat()),
    ] {
        office.write(name, content);
        office.configure_ca_file(name, "");
        assert_eq!(office.verdict(&[]).await, DIRECT, "{name}");
    }
    for name in ["ca.cer", "trusted.pem", "for-web.pem", "described.pem", "chain.p7b", "chain.p7c"]
    {
        office.configure_ca_file(name, "");
        assert_eq!(office.verdict(&[]).await, DIRECT, "{name}");
    }
}

#[tokio::test]
async fn what_cannot_be_trusted_in_ca_file_is_not_and_damage_is_named() {
    let office = Office::new().await;
    let unrelated = office.read("unrelated.pem");
    for purpose in ["-addreject serverAuth", "-addtrust emailProtection"] {
        openssl(&office.computer, &format!("x509 -in ca.pem {purpose} -out limited.pem")).await;
        office.write("bundle.pem", [unrelated.clone(), office.read("limited.pem")].concat());
        office.configure_ca_file("bundle.pem", "");
        assert_eq!(office.verdict(&[]).await, UNTRUSTED, "{purpose}");
    }

    let export = "pkcs12 -export -nokeys -in ca.pem -passout pass:x -out ca.pfx";
    openssl(&office.computer, export).await;
    office.write("cut.pem", [&unrelated[..], &office.read("ca.pem")[..200]].concat());
    let next_line = unrelated.iter().filter(|byte| **byte == b'\n').count() + 1;
    for (name, cause) in [
        ("cut.pem", format!("the certificate at line {next_line} is damaged").as_str()),
        ("ca.pfx", "without a private key or a password"),
        ("ca.key", "it holds no certificate"),
        ("absent.pem", "no such file"),
    ] {
        office.configure_ca_file(name, "");
        office.doctor(&[]).await.expect_remedy(UNFIT, cause);
    }
}

#[tokio::test]
async fn a_self_signed_certificate_is_called_that_and_can_be_trusted_for_its_own_name() {
    let office =
        Office::with_certificate(&format!("-addext subjectAltName=DNS:{DOMAIN_HOST}")).await;
    office.doctor(&[]).await.expect_remedy(UNTRUSTED, "self-signed by CN=Domain");
    office.configure_ca_file("domain.pem", "");
    assert_eq!(office.verdict(&[]).await, DIRECT);
    let by_address = [("SELFDESK_DOMAIN", office.front.url.as_str())];
    assert_eq!(office.verdict(&by_address).await, "tls bad-certificate");
}

#[tokio::test]
async fn a_certificate_for_another_site_is_refused() {
    let office = Office::with_certificate(&Office::issued_for("DNS:portal.example")).await;
    assert_eq!(office.verdict(&[]).await, "tls bad-certificate");
    assert_eq!(office.computer.bed.domain.requests(), []);
}
