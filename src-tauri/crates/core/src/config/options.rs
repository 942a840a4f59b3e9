//! The flags that the window and the command line share.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use selfdesk_demo::Persona;

#[derive(Clone, Debug, Default, clap::Args)]
pub struct Options {
    /// The identity domain's URL [env: SELFDESK_DOMAIN]
    #[arg(long, global = true, value_name = "URL")]
    pub domain: Option<String>,

    /// The client ID of Selfdesk's application in that domain [env: SELFDESK_CLIENT_ID]
    #[arg(long, global = true, value_name = "ID")]
    pub client_id: Option<String>,

    /// Read this file in place of the user's selfdesk/config.toml
    #[arg(long, global = true, value_name = "FILE")]
    pub config: Option<PathBuf>,

    /// Use this account from the settings
    #[arg(long, global = true, value_name = "NAME")]
    pub account: Option<String>,

    /// Use a sample account in the built-in demo domain
    #[arg(
        long,
        global = true,
        value_name = "PERSONA",
        num_args = 0..=1,
        require_equals = true,
        default_missing_value = Persona::Healthy.name(),
        value_parser = PossibleValuesParser::new(Persona::ALL.map(Persona::name))
            .try_map(|name| Persona::from_name(&name).ok_or("unknown persona")),
    )]
    pub demo: Option<Persona>,
}
