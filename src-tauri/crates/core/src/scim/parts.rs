//! The resources that are joined to `/Me`.

use serde::{Deserialize, Serialize};
use serde_json::Value;
use ts_rs::TS;

use super::{Api, Snapshot};
use crate::{ErrorCode, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum PartName {
    Devices,
    TrustedBrowsers,
    BypassCodes,
    Apps,
    Requests,
    PasswordPolicy,
    Questions,
    QuestionSettings,
    IdentitySettings,
    FactorSettings,
    TimeZones,
    Countries,
    Locales,
}

impl PartName {
    /// The domain's settings change rarely and are cached. The rest is the user's own, and read with `/Me`.
    pub fn is_setting(self) -> bool {
        !matches!(
            self,
            Self::Devices | Self::TrustedBrowsers | Self::BypassCodes | Self::Apps | Self::Requests
        )
    }

    pub fn endpoint(self) -> &'static str {
        match self {
            Self::Devices => "MyDevices",
            Self::TrustedBrowsers => "MyTrustedUserAgents",
            Self::BypassCodes => "MyBypassCodes",
            Self::Apps => "MyApps",
            Self::Requests => "MyRequests",
            Self::PasswordPolicy => "PasswordPolicies",
            Self::Questions => "SecurityQuestions",
            Self::QuestionSettings => "SecurityQuestionSettings",
            Self::IdentitySettings => "IdentitySettings",
            Self::FactorSettings => "AuthenticationFactorSettings",
            Self::TimeZones | Self::Countries | Self::Locales => "AllowedValues",
        }
    }
}

impl Api {
    pub async fn part(&self, name: PartName, of: &Snapshot) -> Result<Value> {
        use PartName::*;
        let endpoint = name.endpoint();
        let id = match name {
            // Questions are not filtered by `active`: a user may have answered one that was retired since.
            Devices | TrustedBrowsers | BypassCodes | Apps | Requests | Questions => {
                return self.list(endpoint, None).await.map(Value::Array);
            }
            QuestionSettings | IdentitySettings | FactorSettings => endpoint.to_owned(),
            PasswordPolicy => of.policy_id().ok_or(ErrorCode::NotFound)?,
            TimeZones => "timezones".into(),
            Countries => "countries".into(),
            Locales => "supportedLocales".into(),
        };
        self.resource(&[endpoint, &id], &[]).await
    }
}
