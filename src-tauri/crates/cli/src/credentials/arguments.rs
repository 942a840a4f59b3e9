//! The commands and flags under `credentials`.

use std::path::PathBuf;

use clap::{Args, Subcommand};

#[derive(Subcommand)]
pub enum CredentialsCommand {
    /// List your credentials, with their ages and the slots used
    List {
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Make a credential
    #[command(subcommand)]
    Add(NewKind),
    /// Replace a credential
    #[command(subcommand)]
    Rotate(RotatedKind),
    /// Delete a credential
    Remove {
        /// Its id, as `credentials list` prints it, or an API key's fingerprint
        id: String,
        /// Do not ask first
        #[arg(long)]
        yes: bool,
    },
    /// Try your profiles in the OCI config, and name what is wrong
    Check {
        #[command(flatten)]
        config: ConfigArgument,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
}

impl CredentialsCommand {
    pub fn changes_account(&self) -> bool {
        !matches!(self, Self::List { .. } | Self::Check { .. })
    }
}

#[derive(Subcommand)]
pub enum NewKind {
    /// Make a key here, upload its public half, write a profile and wait until it works
    ApiKey {
        #[command(flatten)]
        profile: ProfileArguments,
        /// Such as eu-frankfurt-1 [default: the domain's own]
        #[arg(long)]
        region: Option<String>,
    },
    /// For docker and git. It is printed once
    AuthToken(SecretArguments),
    /// For sending e-mail. It is printed once
    Smtp(SecretArguments),
    /// For S3 tools. It is printed once
    SecretKey(SecretArguments),
}

#[derive(Subcommand)]
pub enum RotatedKind {
    /// Add a key, wait until it works, switch the profile to it, then delete the old key
    ApiKey {
        #[command(flatten)]
        profile: ProfileArguments,
        /// Make the new key without the passphrase that the old one asks for
        #[arg(long)]
        no_passphrase: bool,
        /// Do not ask first
        #[arg(long)]
        yes: bool,
    },
}

#[derive(Args)]
pub struct ConfigArgument {
    /// The OCI config file [default: the one that Oracle's CLI reads]
    #[arg(long, value_name = "FILE")]
    pub oci_config: Option<PathBuf>,
}

#[derive(Args)]
pub struct ProfileArguments {
    /// The profile's name in the OCI config [default: DEFAULT]
    #[arg(long, value_name = "NAME")]
    pub profile: Option<String>,
    #[command(flatten)]
    pub config: ConfigArgument,
    /// If every slot is taken, delete the key with this id or fingerprint first
    #[arg(long, value_name = "ID")]
    pub free: Option<String>,
}

#[derive(Args)]
pub struct SecretArguments {
    /// What it is for
    #[arg(long, value_name = "TEXT", default_value = "")]
    pub description: String,
    /// The region for the printed commands [default: the domain's own]
    #[arg(long)]
    pub region: Option<String>,
    /// The Object Storage namespace for the printed commands, as `oci os ns get` prints it
    #[arg(long)]
    pub namespace: Option<String>,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}
