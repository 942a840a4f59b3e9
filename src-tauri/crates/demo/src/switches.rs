//! What can differ between domains: each unconfirmed behaviour of Oracle's, and a tenant's own settings.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::urn;

/// The defaults are the likeliest behaviour of a real domain that allows every kind of self-service.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
pub struct Switches {
    /// A redirect URI on 127.0.0.1 matches whatever its port, as RFC 8252 asks.
    pub any_loopback_port: bool,
    /// Revocation by a public client gets 401 `invalid_client`.
    pub public_revoke_refused: bool,
    /// How long a spent refresh token still works.
    pub refresh_grace_seconds: u32,
    /// Presenting a spent refresh token ends its whole session.
    pub refresh_reuse_ends_session: bool,
    /// Changing the password ends that person's sessions.
    pub password_change_ends_sessions: bool,
    /// Locked and deactivated accounts cannot sign in or refresh.
    pub locked_cannot_sign_in: bool,
    /// The signing keys need no token.
    pub jwks_public: bool,
    /// The discovery documents answer 404.
    pub discovery_missing: bool,
    /// A sign-in that asks for `offline_access` gets `invalid_scope`.
    pub offline_access_refused: bool,
    /// The first poll of each device sign-in gets `slow_down`.
    pub device_slow_down_once: bool,
    pub device_code_seconds: u32,
    pub access_token_seconds: u32,
    /// In characters. A token is never shorter than its claims need.
    pub access_token_length: usize,

    /// `attributeSets` has no effect.
    pub attribute_sets_ignored: bool,
    /// `attributeSets` gets 400.
    pub attribute_sets_refused: bool,
    /// `attributes` gets 400 on `Me`.
    pub named_attributes_refused: bool,
    /// A name in `attributes` that `Me` does not have gets 400.
    pub unknown_attributes_refused: bool,
    /// Replies carry neither `meta.version` nor an ETag, and `If-Match` is ignored.
    pub no_meta_version: bool,
    /// A stale `If-Match` gets 409 instead of 412.
    pub version_conflict_is_409: bool,
    /// Endpoints, such as `MyDevices`, that get 401 `accessDenied`.
    pub refused_endpoints: Vec<String>,
    /// `AllowedValues` ids that get 404.
    pub missing_allowed_values: Vec<String>,
    /// `Me` has no `applicablePasswordPolicy`, and the default policy applies.
    pub me_names_no_policy: bool,
    /// Paths, or whole extensions, that a reading of `Me` leaves out, even when asked for by name.
    pub withheld_attributes: Vec<String>,
    /// A federated user's address cannot be changed without the password that they do not have.
    pub federated_email_needs_password: bool,
    /// Only the last step of an enrolment can mark a device as for recovery.
    pub enroller_ignores_recovery: bool,

    /// Every PATCH of `Me` needs the current password, not only a new primary or recovery e-mail.
    pub current_password_always_required: bool,
    /// A wrong current password counts as a failed sign-in, and so can lock the account.
    pub wrong_password_counts_towards_lock: bool,
    /// A wrong current password gets a `messageId` that is in no documentation.
    pub wrong_password_other_message_id: bool,
    /// `UserPasswordValidator` answers a weak password with 400, not with 200 and a list.
    pub password_validator_fails_with_400: bool,
    /// A new e-mail address replaces the old one at once, unverified, instead of waiting beside it.
    pub email_replaced_at_once: bool,
    /// Paths, or whole extensions, that the tenant does not let people edit.
    pub locked_attributes: Vec<String>,
    /// `replace` on the security questions gets 400; `add` still works.
    pub question_replace_refused: bool,
    /// A device exists only once its enrolment is finished.
    pub abandoned_enrolment_leaves_no_device: bool,
    /// A bypass code is shown only in the reply that creates it.
    pub bypass_list_omits_code: bool,
    /// Changes to two-step verification need a session begun with `prompt=login`.
    pub mfa_changes_need_fresh_sign_in: bool,

    /// The cloud credential endpoints take a request signed with an API key, and refuse an access token.
    pub credentials_need_signature: bool,
    /// A refused endpoint answers with the web page that a bad token gets, and not with JSON.
    pub refusals_look_like_bad_token: bool,
    /// Endpoints, such as `MyRequests`, that can be read, and whose writes get 401 `accessDenied`.
    pub refused_writes: Vec<String>,
    /// The reply that creates a token or secret does not hold it.
    pub create_reply_omits_secret: bool,
    /// Only the text of the refusal says that a quota is used up.
    pub quota_error_has_other_id: bool,
    /// How many rightly signed requests a new API key is refused for, in place of Oracle's few minutes.
    pub new_key_refusals: u32,
    /// Tokens do not name the region, the tenancy or the domain.
    pub tokens_omit_cloud_names: bool,
    /// Claims that an access token gets besides the usual ones, or in their place.
    pub more_claims: std::collections::BTreeMap<String, String>,
    /// `OAuthConsents` holds another person's consent too.
    pub consents_of_others_listed: bool,
    /// Consents and social accounts have only `id` and `meta`.
    pub unknown_fields_absent: bool,
    /// The personas, by name, whose signed requests may register applications.
    pub administrators: Vec<String>,

    pub totp_enabled: bool,
    pub push_enabled: bool,
    pub sms_enabled: bool,
    pub phone_call_enabled: bool,
    pub email_enabled: bool,
    pub security_questions_enabled: bool,
    pub bypass_code_enabled: bool,
    pub fido_enabled: bool,
    /// Factors, such as `SMS`, that work but that people may not enrol in themselves.
    pub user_enrollment_disabled_factors: Vec<String>,
    pub bypass_self_service_enabled: bool,
    pub max_active_bypass_codes: usize,
    pub max_enrolled_devices: usize,
    pub totp_algorithm: TotpAlgorithm,
    /// 6 to 8.
    pub totp_digits: u8,
    pub totp_step_seconds: u32,
    /// The shared secret is written in Base64 instead of Base32.
    pub totp_secret_base64: bool,
    pub allow_password_change: bool,
    pub allow_security_settings_change: bool,
    pub allow_capabilities_change: bool,
    pub user_allowed_to_set_recovery_email: bool,
    /// Any of `email`, `sms`, `secquestions`, `push` and `totp`.
    pub recovery_factors: Vec<String>,
    /// Members laid over the password policy, and enforced. Null removes a rule.
    pub password_policy: Map<String, Value>,

    /// Added to every reply outside `/demo/`.
    pub latency_ms: u64,
    /// Changing it resets the crowded account.
    pub crowded_groups: usize,
    /// Off by default, because bodies hold passwords.
    pub record_requests: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
pub enum TotpAlgorithm {
    Sha1,
    Sha256,
    Sha512,
}

impl Default for Switches {
    fn default() -> Self {
        Self {
            any_loopback_port: false,
            public_revoke_refused: false,
            refresh_grace_seconds: 0,
            refresh_reuse_ends_session: false,
            password_change_ends_sessions: false,
            locked_cannot_sign_in: false,
            jwks_public: false,
            discovery_missing: false,
            offline_access_refused: false,
            device_slow_down_once: false,
            device_code_seconds: 300,
            access_token_seconds: 3600,
            access_token_length: 3000,
            attribute_sets_ignored: false,
            attribute_sets_refused: false,
            named_attributes_refused: false,
            unknown_attributes_refused: false,
            no_meta_version: false,
            version_conflict_is_409: false,
            refused_endpoints: Vec::new(),
            missing_allowed_values: Vec::new(),
            me_names_no_policy: false,
            withheld_attributes: Vec::new(),
            federated_email_needs_password: false,
            enroller_ignores_recovery: false,
            recovery_factors: ["email", "sms", "secquestions"].map(String::from).into(),
            current_password_always_required: false,
            wrong_password_counts_towards_lock: false,
            wrong_password_other_message_id: false,
            password_validator_fails_with_400: false,
            email_replaced_at_once: false,
            locked_attributes: ["userName", "title", urn::ENTERPRISE].map(String::from).into(),
            question_replace_refused: false,
            abandoned_enrolment_leaves_no_device: false,
            bypass_list_omits_code: false,
            mfa_changes_need_fresh_sign_in: false,
            credentials_need_signature: false,
            refusals_look_like_bad_token: false,
            refused_writes: Vec::new(),
            create_reply_omits_secret: false,
            quota_error_has_other_id: false,
            new_key_refusals: 1,
            tokens_omit_cloud_names: false,
            more_claims: Default::default(),
            consents_of_others_listed: false,
            unknown_fields_absent: false,
            administrators: Vec::new(),
            phone_call_enabled: false,
            totp_enabled: true,
            push_enabled: true,
            sms_enabled: true,
            email_enabled: true,
            security_questions_enabled: true,
            bypass_code_enabled: true,
            fido_enabled: true,
            user_enrollment_disabled_factors: Vec::new(),
            bypass_self_service_enabled: true,
            max_active_bypass_codes: 5,
            max_enrolled_devices: 20,
            totp_algorithm: TotpAlgorithm::Sha1,
            totp_digits: 6,
            totp_step_seconds: 30,
            totp_secret_base64: false,
            allow_password_change: true,
            allow_security_settings_change: true,
            allow_capabilities_change: false,
            user_allowed_to_set_recovery_email: true,
            password_policy: Map::new(),
            latency_ms: 0,
            crowded_groups: 5000,
            record_requests: false,
        }
    }
}
