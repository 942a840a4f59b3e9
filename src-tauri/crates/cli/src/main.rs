//! Selfdesk's command line.

mod account;
mod arguments;
#[cfg(target_os = "linux")]
mod background;
mod credentials;
mod demo_domain;
mod doctor;
mod session;
mod stopping;
mod terminal;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use selfdesk_core::{
    ErrorCode, Result,
    client::{Client, Platform},
    config::Sources,
};

use crate::{
    arguments::{AccountCommand, Arguments, Command},
    stopping::until_stopped,
    terminal::{Exit, Terminal},
};

#[tokio::main(flavor = "current_thread")]
async fn main() -> ExitCode {
    let Arguments { options, command } = Arguments::parse();
    selfdesk_core::logging::start();
    let mut terminal = Terminal::default();
    let outcome = match Sources::of_this_system(options) {
        Ok(sources) => {
            terminal = Terminal::new(&sources);
            run(command, &sources, &mut terminal).await
        }
        Err(error) => Err(error),
    };
    ExitCode::from(outcome.unwrap_or_else(|error| terminal.fail(&error)) as u8)
}

async fn run(command: Command, sources: &Sources, terminal: &mut Terminal) -> Result<Exit> {
    let mut platform = Platform::of_this_system();
    platform.keyring = platform.keyring.when_slow(terminal.keyring_remark());
    match command {
        Command::DemoDomain { port } => demo_domain::serve(port, sources, terminal).await,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(
                shell,
                &mut Arguments::command(),
                env!("CARGO_BIN_NAME"),
                &mut script,
            );
            terminal.answer(&String::from_utf8_lossy(&script))
        }
        Command::ManPages { folder } => std::fs::create_dir_all(&folder)
            .and_then(|()| clap_mangen::generate_to(Arguments::command(), &folder))
            .map(|()| Exit::Done)
            .map_err(|error| selfdesk_core::files::storage_failed(&folder, &error)),
        #[cfg(target_os = "linux")]
        Command::Background { window } => background::watch(&window, sources, platform).await,
        Command::OnAccount(AccountCommand::Status { json, file: Some(path), .. }) => {
            account::status_of_file(&path, json, &platform, terminal)
        }
        Command::Doctor(arguments) => match open(sources, platform, terminal).await {
            Ok(client) => {
                until_stopped(&client, doctor::run(Ok(&client), arguments, terminal)).await
            }
            Err(error) => doctor::run(Err(&error), arguments, terminal).await,
        },
        Command::OnAccount(command) => {
            let client = open(sources, platform, terminal).await?;
            client.warnings().iter().for_each(|warning| terminal.remark(warning));
            let changes =
                matches!(&command, AccountCommand::Credentials(it) if it.changes_account());
            match until_stopped(&client, run_on_account(command, &client, terminal)).await {
                // "Cancelled" would say that nothing has changed.
                Err(error) if changes && error.code == ErrorCode::Cancelled => {
                    terminal.remark(&terminal.text.get("terminal-stopped-midway"));
                    terminal.remark(&terminal.text.get("terminal-hint-list"));
                    Ok(Exit::Failed)
                }
                outcome => outcome,
            }
        }
    }
}

async fn run_on_account(
    command: AccountCommand,
    client: &Client,
    terminal: &mut Terminal,
) -> Result<Exit> {
    match command {
        AccountCommand::Login { device, no_browser } => {
            session::login(client, device, no_browser, terminal).await
        }
        AccountCommand::Logout { browser } => session::logout(client, browser, terminal).await,
        AccountCommand::Status { json, last_seen, .. } => {
            account::status(client, json, last_seen, terminal).await
        }
        AccountCommand::Credentials(command) => credentials::run(command, client, terminal).await,
        AccountCommand::Me(query) => account::me(client, query.into(), terminal).await,
        AccountCommand::Report { json, full } => {
            account::report(client, json, full, terminal).await
        }
    }
}

async fn open(sources: &Sources, platform: Platform, terminal: &Terminal) -> Result<Client> {
    let client = selfdesk_core::open_account(sources, platform).await?;
    if sources.options.demo.is_some() {
        terminal.remark(&terminal.text.get("terminal-demo"));
    }
    Ok(client)
}
