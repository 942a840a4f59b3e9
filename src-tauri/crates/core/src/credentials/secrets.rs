//! Makes an auth token, an SMTP credential or an S3 secret key, and says exactly how to use it.
//!
//! The secret is handed over once. It is not kept, and it is in no command: each command asks for it.

use serde::{Deserialize, Serialize};
use serde_json::json;
use ts_rs::TS;

use super::{
    Fault,
    identity::{CloudIdentity, unknown_region},
    read_afresh,
};
use crate::{
    Error, ErrorCode, Result,
    account::CredentialKind,
    client::{Client, Screen},
    scim::Node,
    selfservice::NewCredential,
    typed,
};

#[derive(Clone, Debug, Deserialize, TS)]
pub struct SecretRequest {
    pub kind: CredentialKind,
    pub description: String,
    /// The domain's own if none is given.
    pub region: Option<String>,
    /// The tenancy's Object Storage namespace, which the domain does not know.
    pub namespace: Option<String>,
}

/// It has no `Debug`, so it cannot reach a log.
#[derive(Clone, Serialize, TS)]
pub struct NewSecret {
    pub id: String,
    pub kind: CredentialKind,
    /// `None` when the domain's reply did not hold it, or was lost. The credential is then of no use.
    pub secret: Option<String>,
    pub usage: Vec<Usage>,
    pub notes: Vec<Fault>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Usage {
    #[ts(type = r#""docker" | "git" | "smtp" | "s3""#)]
    pub tool: &'static str,
    /// For S3, the access key.
    pub user_name: String,
    pub host: String,
    pub command: String,
}

pub async fn make_secret(client: &Client, request: &SecretRequest) -> Result<NewSecret> {
    let SecretRequest { kind, description, .. } = request;
    let attribute = match kind {
        CredentialKind::AuthToken => "token",
        CredentialKind::Smtp => "password",
        CredentialKind::SecretKey => "secretKey",
        CredentialKind::ApiKey | CredentialKind::DatabasePassword | CredentialKind::OauthClient => {
            return Err(ErrorCode::NotOffered.into());
        }
    };
    client.check_editing_allowed()?;
    let _wanted = client.want(Screen::Credentials.parts());
    let seen = read_afresh(client).await?;
    // Checked first: once the secret is made, nothing may keep it from being shown.
    let names =
        Names::of(&CloudIdentity::of(client, &seen.snapshot)?, request, seen.account.user_name)?;

    let members = match kind {
        CredentialKind::SecretKey if !typed::line(description).is_empty() => {
            json!({ "displayName": typed::line(description) })
        }
        _ => json!({}),
    };
    let change = NewCredential { kind: *kind, description, members };
    let sent = client.send(&change).await?;
    let reply = sent.reply.as_ref().map_or(Node::ABSENT, Node::new);
    let found = || change.new_ids(&sent.before, &client.known()?)?.pop();
    let identifier = reply.get("userName").text().or_else(|| reply.get("accessKey").text());
    Ok(NewSecret {
        id: reply.get("id").text().or_else(found).unwrap_or_default(),
        kind: *kind,
        secret: reply.get(attribute).text(),
        notes: names.notes.clone(),
        usage: names.usage(*kind, identifier.unwrap_or_default()),
    })
}

/// What the user names and hosts are made of. What is not known stands in angle brackets.
struct Names {
    region: String,
    /// What the hosts' names end with.
    realm: &'static str,
    namespace: String,
    tenancy: String,
    domain: Option<String>,
    user: String,
    notes: Vec<Fault>,
}

impl Names {
    fn of(identity: &CloudIdentity, request: &SecretRequest, user: Option<String>) -> Result<Self> {
        let namespace = request.namespace.as_deref().map(typed::word).filter(|it| !it.is_empty());
        let is_word =
            |it: &String| it.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c));
        let region = identity.typed_region(request.region.as_deref());
        Error::if_any([
            NewCredential::fault_in(&request.description),
            region.clone().err(),
            (!namespace.iter().all(is_word))
                .then(|| ErrorCode::InvalidNamespace.at_field("namespace")),
        ])?;
        let region = region?.or_else(|| identity.region.clone());
        Ok(Self {
            notes: region.as_deref().and_then(unknown_region).into_iter().collect(),
            region: region.unwrap_or("<region>".into()),
            realm: identity.realm().map_or("<realm domain>", |realm| realm.domain),
            namespace: namespace.unwrap_or("<namespace>".into()),
            tenancy: identity.tenancy_name.clone().unwrap_or("<tenancy name>".into()),
            domain: identity.domain_name.clone(),
            user: user.unwrap_or("<user name>".into()),
        })
    }

    fn usage(&self, kind: CredentialKind, identifier: String) -> Vec<Usage> {
        let Self { region, realm, namespace, tenancy, user, .. } = self;
        let domain = self.domain.as_deref().unwrap_or("<domain>");
        match kind {
            CredentialKind::AuthToken => {
                let registry = format!("ocir.{region}.oci.{realm}");
                let registry_user = match domain {
                    "Default" => format!("{namespace}/{user}"),
                    _ => format!("{namespace}/{domain}/{user}"),
                };
                let git_host = format!("devops.scmservice.{region}.oci.{realm}");
                let git_user = format!("{tenancy}/{domain}/{user}");
                let git_setting = format!("credential.https://{git_host}.username");
                vec![
                    usage(
                        "docker",
                        &registry_user,
                        &registry,
                        &["docker", "login", &registry, "--username", &registry_user],
                    ),
                    usage(
                        "git",
                        &git_user,
                        &git_host,
                        &["git", "config", "--global", &git_setting, &git_user],
                    ),
                ]
            }
            CredentialKind::Smtp => {
                let host = format!("smtp.email.{region}.oci.{realm}:465");
                let url = format!("smtps://{host}");
                vec![usage(
                    "smtp",
                    &identifier,
                    &host,
                    &["curl", "--url", &url, "--user", &identifier],
                )]
            }
            CredentialKind::SecretKey => {
                let host = format!("{namespace}.compat.objectstorage.{region}.{realm}");
                let url = format!("https://{host}");
                vec![usage(
                    "s3",
                    &identifier,
                    &host,
                    &["aws", "s3", "ls", "--endpoint-url", &url, "--region", region],
                )]
            }
            CredentialKind::ApiKey
            | CredentialKind::DatabasePassword
            | CredentialKind::OauthClient => Vec::new(),
        }
    }
}

fn usage(tool: &'static str, user_name: &str, host: &str, words: &[&str]) -> Usage {
    let shell = if cfg!(windows) { Shell::PowerShell } else { Shell::Posix };
    let words: Vec<_> = words.iter().map(|word| shell.quoted(word)).collect();
    Usage { tool, user_name: user_name.into(), host: host.into(), command: words.join(" ") }
}

#[derive(Clone, Copy)]
enum Shell {
    Posix,
    PowerShell,
}

impl Shell {
    /// The word as one argument, with nothing in it that the shell would act on.
    fn quoted(self, word: &str) -> String {
        let is_plain = word.starts_with(|c: char| c.is_ascii_alphanumeric() || c == '-')
            && word.chars().all(|c| c.is_ascii_alphanumeric() || "-_./:@".contains(c));
        let escape = |c: char| match (self, c) {
            (Self::Posix, '\'') => r"'\''".to_owned(),
            // PowerShell takes curly quotes for straight ones.
            (Self::PowerShell, '\'' | '‘' | '’' | '‚' | '‛') => format!("{c}{c}"),
            _ => c.to_string(),
        };
        if is_plain {
            word.to_owned()
        } else {
            format!("'{}'", word.chars().map(escape).collect::<String>())
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn powershell_gets_each_kind_of_quote_doubled() {
        assert_eq!(Shell::PowerShell.quoted("o'neil’s $(x)"), "'o''neil’’s $(x)'");
        assert_eq!(Shell::PowerShell.quoted("@splat"), "'@splat'");
    }
}
