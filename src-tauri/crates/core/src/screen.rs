//! The screens, and what each needs beside `/Me`. Nothing is asked for until its screen opens.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::resources::PartName;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Screen {
    #[default]
    Overview,
    Profile,
    Password,
    TwoStep,
    Questions,
    Access,
    Help,
    Settings,
    Credentials,
}

impl Screen {
    /// What a summary or a report is made from.
    pub const SUMMARY: &[PartName] = &[
        PartName::Devices,
        PartName::Questions,
        PartName::PasswordPolicy,
        PartName::RecoverySettings,
        PartName::FactorSettings,
    ];

    /// Every load also brings what the check-up needs.
    pub fn parts(self) -> &'static [PartName] {
        use PartName::*;
        match self {
            Self::Overview | Self::Help | Self::Settings => &[],
            Self::Profile | Self::Password => &[IdentitySettings],
            Self::TwoStep => &[
                Devices,
                BypassCodes,
                TrustedBrowsers,
                IdentitySettings,
                FactorSettings,
                RecoverySettings,
            ],
            Self::Questions => &[Questions, QuestionSettings, IdentitySettings, FactorSettings],
            Self::Access => &[Apps, Requests, Approvals, Consents, SocialAccounts, SupportAccounts],
            Self::Credentials => {
                &[ApiKeys, AuthTokens, SmtpCredentials, SecretKeys, DatabasePasswords, OauthClients]
            }
        }
    }
}
