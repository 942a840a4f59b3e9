//! The flags that the window and the command line share.

use std::{
    ffi::OsString,
    path::{self, PathBuf},
};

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

impl Options {
    /// The flags that lead another Selfdesk process to the same real account, from any working folder.
    pub fn account_flags(&self) -> Vec<OsString> {
        let config = self.config.as_ref().map(|file| path::absolute(file).unwrap_or(file.clone()));
        let values = [
            ("--domain=", self.domain.clone().map(OsString::from)),
            ("--client-id=", self.client_id.clone().map(OsString::from)),
            ("--config=", config.map(OsString::from)),
            ("--account=", self.account.clone().map(OsString::from)),
        ];
        let joined = |(flag, value): (&str, Option<OsString>)| {
            Some(OsString::from_iter([flag.into(), value?]))
        };
        values.into_iter().filter_map(joined).collect()
    }
}
