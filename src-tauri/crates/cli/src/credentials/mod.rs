//! `credentials`: the list, deleting, and the secrets that are printed once.

mod api_keys;
mod arguments;
mod checking;

pub use arguments::CredentialsCommand;
use arguments::{NewKind, RotatedKind, SecretArguments};
use selfdesk_core::{
    Result,
    account::{Credential, CredentialGroup, CredentialKind, Credentials},
    client::Client,
    code_name,
    credentials::{self, NewSecret, SecretRequest},
    inert,
    selfservice::Change,
    text::Text,
};
use serde_json::{Value, json};

use crate::terminal::{Exit, Terminal};

pub async fn run(
    command: CredentialsCommand,
    client: &Client,
    terminal: &mut Terminal,
) -> Result<Exit> {
    client.restore().await?;
    terminal.follow(client);
    match command {
        CredentialsCommand::List { json } => list(client, json, terminal).await,
        CredentialsCommand::Add(NewKind::ApiKey { profile, region }) => {
            api_keys::add(client, profile, region, terminal).await
        }
        CredentialsCommand::Add(NewKind::AuthToken(given)) => {
            add_secret(client, CredentialKind::AuthToken, given, terminal).await
        }
        CredentialsCommand::Add(NewKind::Smtp(given)) => {
            add_secret(client, CredentialKind::Smtp, given, terminal).await
        }
        CredentialsCommand::Add(NewKind::SecretKey(given)) => {
            add_secret(client, CredentialKind::SecretKey, given, terminal).await
        }
        CredentialsCommand::Rotate(RotatedKind::ApiKey { profile, no_passphrase, yes }) => {
            api_keys::rotate(client, profile, no_passphrase, yes, terminal).await
        }
        CredentialsCommand::Remove { id, yes } => remove(client, &id, yes, terminal).await,
        CredentialsCommand::Check { config, json } => {
            checking::check(client, config, json, terminal).await
        }
    }
}

async fn list(client: &Client, json: bool, terminal: &Terminal) -> Result<Exit> {
    let all = credentials::list(client).await?;
    let text = &terminal.text;
    for group in &all.groups {
        if let Some(gap) = &group.gap {
            terminal.remark(&format!(
                "{}: {}",
                title(group, text),
                text.error(gap).replace('\n', " ")
            ));
        }
    }
    if json {
        return terminal.answer(&inert::json(&list_json(&all)));
    }
    let paragraphs: Vec<_> = all.groups.iter().map(|group| group_lines(group, text)).collect();
    terminal.answer(&paragraphs.join("\n\n"))
}

/// Scripts depend on these keys, so they are spelled out and not derived.
fn list_json(all: &Credentials) -> Value {
    let credential = |(kind, item): (CredentialKind, &Credential)| {
        json!({
            "id": item.id,
            "kind": kind,
            "name": item.name,
            "identifier": item.identifier,
            "created": item.created,
            "expires": item.expires,
            "ageDays": item.age_days,
            "old": item.old,
        })
    };
    let slots = |group: &CredentialGroup| {
        json!({
            "kind": group.kind,
            "used": group.items.as_ref().map(Vec::len),
            "limit": group.slots,
            "error": group.gap.as_ref().map(|gap| gap.code),
        })
    };
    json!({
        "credentials": all.all().map(credential).collect::<Value>(),
        "slots": all.groups.iter().map(slots).collect::<Value>(),
        "maxAgeDays": all.max_age_days,
    })
}

fn title(group: &CredentialGroup, text: &Text) -> String {
    text.get(&format!("credentials-{}", code_name(&group.kind)))
}

fn group_lines(group: &CredentialGroup, text: &Text) -> String {
    let used = match &group.items {
        Some(items) => {
            text.with("slots-used", &[("used", items.len().into()), ("slots", group.slots.into())])
        }
        None => text.get("unknown"),
    };
    let items = group.items.iter().flatten().map(|item| format!("\n  {}", describe(item, text)));
    format!("{}: {used}{}", title(group, text), items.collect::<String>())
}

fn describe(item: &Credential, text: &Text) -> String {
    let facts = [
        Some(item.id.clone()),
        item.name.clone(),
        item.identifier.clone(),
        item.age_days.map(|days| text.with("days-old", &[("days", days.into())])),
        item.old.then(|| text.get("due-for-replacing")),
    ];
    facts.into_iter().flatten().collect::<Vec<_>>().join("  ")
}

async fn remove(client: &Client, id: &str, yes: bool, terminal: &Terminal) -> Result<Exit> {
    let all = credentials::list(client).await?;
    let found = all.all().find(|(_, item)| item.is_named(id));
    let Some((kind, item)) = found else {
        // A list that could not be read may have it.
        if let Some(gap) = all.groups.iter().find_map(|group| group.gap.as_ref()) {
            terminal.remark(&terminal.text.error(gap));
        }
        terminal.remark(
            &terminal.text.with("terminal-none-deleted", &[("id", inert::line(id).into())]),
        );
        terminal.remark(&terminal.text.get("terminal-hint-list"));
        return Ok(Exit::Failed);
    };
    let named = [("credential", describe(item, &terminal.text).into())];
    if kind == CredentialKind::ApiKey {
        api_keys::name_users(client, item, None, terminal).await;
    }
    if !yes
        && let Some(refused) =
            terminal.confirm(&terminal.text.with("terminal-delete", &named)).await
    {
        return Ok(refused);
    }
    client.change(&Change::DeleteCredential { credential: kind, id: item.id.clone() }).await?;
    terminal.answer(&terminal.text.with("terminal-deleted", &named))
}

async fn add_secret(
    client: &Client,
    kind: CredentialKind,
    given: SecretArguments,
    terminal: &Terminal,
) -> Result<Exit> {
    let SecretArguments { description, region, namespace, json } = given;
    let made =
        credentials::make_secret(client, &SecretRequest { kind, description, region, namespace })
            .await?;
    let text = &terminal.text;
    let Some(secret) = &made.secret else {
        terminal.remark(&text.get("secret-not-sent"));
        terminal.remark(&text.with("terminal-hint-remove", &[("id", made.id.as_str().into())]));
        return Ok(Exit::Failed);
    };
    terminal.remark(&text.get("secret-shown-once"));
    made.notes.iter().for_each(|note| terminal.remark(&checking::sentence(note, text)));
    // Without `--json` the secret alone goes to standard output, so that it can be piped.
    let printed = terminal.answer(&if json { inert::json(&json!(made)) } else { secret.clone() });
    if printed.is_err() {
        terminal.remark(&text.get("secret-not-sent"));
        terminal.remark(&text.with("terminal-hint-remove", &[("id", made.id.as_str().into())]));
    } else if !json {
        terminal.remark(&usage_lines(&made, text));
    }
    printed
}

fn usage_lines(made: &NewSecret, text: &Text) -> String {
    let mut lines = Vec::new();
    for usage in &made.usage {
        let user_label = if usage.tool == "s3" { "label-access-key" } else { "label-user-name" };
        lines.push(format!("\n{}", text.get(&format!("usage-{}", usage.tool))));
        for (label, value) in [
            (user_label, &usage.user_name),
            ("label-host", &usage.host),
            ("label-command", &usage.command),
        ] {
            lines.push(format!("  {}: {value}", text.get(label)));
        }
    }
    if made.usage.iter().any(|usage| usage.command.contains("<namespace>")) {
        lines.push(format!("\n{}", text.get("namespace-unknown")));
    }
    if made
        .usage
        .iter()
        .any(|usage| ["<region>", "<realm domain>"].iter().any(|gap| usage.host.contains(gap)))
    {
        lines.push(format!("\n{}", text.get("host-unknown")));
    }
    lines.join("\n")
}
