//! The commands and flags. Scripts depend on them, so they are only ever added to.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use selfdesk_core::{
    config::Options,
    scim::{AttributeSet, MeQuery},
};

use crate::credentials::CredentialsCommand;

/// See your own account in an Oracle identity domain
#[derive(Parser)]
#[command(
    name = "selfdesk-cli",
    version,
    after_help = "Exit status: 0 done, 1 failed, 2 wrong usage or settings, 3 sign-in needed."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten, next_help_heading = "Account options")]
    pub options: Options,
}

#[derive(Subcommand)]
pub enum Command {
    #[command(flatten)]
    OnAccount(AccountCommand),
    /// Check the settings, the connection and what this client may read
    Doctor(DoctorArguments),
    /// Serve the demo domain until stopped. The first line is JSON that describes it
    DemoDomain {
        /// The port on 127.0.0.1; 0 picks a free one
        #[arg(long, value_name = "N", default_value_t = 0)]
        port: u16,
    },
    /// Print a shell's completion script
    Completions { shell: clap_complete::Shell },
    /// Write the manual pages into a folder
    #[command(hide = true)]
    ManPages { folder: PathBuf },
    /// Watch the account in place of this window program
    #[cfg(target_os = "linux")]
    #[command(hide = true)]
    Background { window: PathBuf },
}

#[derive(Subcommand)]
pub enum AccountCommand {
    /// Sign in. The window shares the session
    Login {
        /// Sign in with a code typed on another device
        #[arg(long)]
        device: bool,
        /// Print the sign-in link without opening it
        #[arg(long)]
        no_browser: bool,
    },
    /// Sign out and wipe what is stored for the account
    Logout {
        /// Also end the browser's session with the domain
        #[arg(long)]
        browser: bool,
    },
    /// Show the account and its findings
    Status {
        /// Print JSON
        #[arg(long)]
        json: bool,
        /// Read a report or a saved reply in place of the domain
        #[arg(long, value_name = "FILE")]
        file: Option<PathBuf>,
        /// Show the account as last seen, without asking the domain
        #[arg(long, conflicts_with = "file")]
        last_seen: bool,
    },
    /// Print the reply to GET /admin/v1/Me
    Me(MeArguments),
    /// Print a support report for the helpdesk
    Report {
        /// Print the versioned JSON that Selfdesk can open
        #[arg(long)]
        json: bool,
        /// Include personal details
        #[arg(long)]
        full: bool,
    },
    /// API keys, auth tokens and other cloud credentials
    #[command(subcommand)]
    Credentials(CredentialsCommand),
}

#[derive(Args)]
pub struct DoctorArguments {
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    /// Also write the shape of the domain's replies to this file, with no name, address or id
    #[arg(long, value_name = "FILE")]
    pub evidence: Option<PathBuf>,
}

#[derive(Args)]
pub struct MeArguments {
    /// Ask for these attributes by name
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    attributes: Vec<String>,
    /// Ask for attributes by when they are returned
    #[arg(long, value_name = "S,T", value_delimiter = ',', ignore_case = true)]
    attribute_sets: Vec<AttributeSet>,
    /// Send this RESOURCE_TYPE_SCHEMA_VERSION
    #[arg(long, value_name = "N")]
    schema_version: Option<u32>,
}

impl From<MeArguments> for MeQuery {
    fn from(MeArguments { attributes, attribute_sets, schema_version }: MeArguments) -> Self {
        let attributes = attributes
            .iter()
            .map(|name| name.trim().to_owned())
            .filter(|name| !name.is_empty())
            .collect();
        Self { attributes, attribute_sets, schema_version }
    }
}
