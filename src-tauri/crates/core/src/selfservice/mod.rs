//! The changes that users make to their own account: what each sends, and how to tell that it took effect.

mod enrolment;
mod profile_form;
mod profile_patch;
mod qr;
mod questions;

pub use enrolment::{Enrolment, EnrolmentView, NewMethod};
pub use profile_form::{Choice, Edit, FieldKind, FormField, FormSection, profile_form};
pub use profile_patch::profile_patch;
pub use qr::Qr;
pub use questions::Answer;
use secrecy::{ExposeSecret, SecretString};
use serde::Deserialize;
use serde_json::json;
use ts_rs::TS;

use crate::{
    ErrorCode, Result,
    account::{Account, Barrier, Contact, Offers},
    client::Screen,
    inert,
    scim::{Operation, PartName, Snapshot, Write, urn},
};

const LONGEST_DEVICE_NAME: usize = 256;
const LONGEST_JUSTIFICATION: usize = 4000;

#[derive(Clone, Debug, Deserialize, TS)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
pub enum Change {
    EditProfile {
        edits: Vec<Edit>,
        #[ts(as = "Option<String>")]
        current_password: Option<SecretString>,
    },
    /// `index` is the address's place in the profile, so this works while addresses are masked.
    ResendVerification {
        index: usize,
    },
    CancelPendingEmail {
        index: usize,
    },
    ChangePassword {
        #[ts(as = "String")]
        current: SecretString,
        #[ts(as = "String")]
        new: SecretString,
        #[ts(as = "String")]
        repeat: SecretString,
    },
    RenameDevice {
        id: String,
        name: String,
    },
    PreferDevice {
        id: String,
        #[ts(as = "Option<String>")]
        current_password: Option<SecretString>,
    },
    RemoveDevice {
        id: String,
    },
    DeleteBypassCode {
        id: String,
    },
    RevokeBrowsers {
        ids: Vec<String>,
    },
    SetQuestions {
        answers: Vec<Answer>,
        as_factor: bool,
        #[ts(as = "Option<String>")]
        current_password: Option<SecretString>,
    },
    FavouriteApp {
        id: String,
        favourite: bool,
    },
    RequestGroup {
        id: String,
        justification: String,
    },
}

/// The account at one moment, as sent and as understood.
pub struct Seen {
    pub snapshot: std::sync::Arc<Snapshot>,
    pub account: Account,
}

impl Seen {
    pub fn user_id(&self) -> String {
        self.snapshot.user_id().unwrap_or_default()
    }

    fn email(&self, index: usize) -> Result<&Contact> {
        self.account.profile.emails.get(index).ok_or_else(|| ErrorCode::NotFound.into())
    }
}

impl Change {
    /// The screen whose data the change needs and alters.
    pub fn screen(&self) -> Screen {
        match self {
            Self::EditProfile { .. }
            | Self::ResendVerification { .. }
            | Self::CancelPendingEmail { .. } => Screen::Profile,
            Self::ChangePassword { .. } => Screen::Password,
            Self::SetQuestions { .. } => Screen::Questions,
            Self::FavouriteApp { .. } | Self::RequestGroup { .. } => Screen::Access,
            Self::RenameDevice { .. }
            | Self::PreferDevice { .. }
            | Self::RemoveDevice { .. }
            | Self::DeleteBypassCode { .. }
            | Self::RevokeBrowsers { .. } => Screen::TwoStep,
        }
    }

    pub fn barrier(&self, offers: &Offers) -> Option<Barrier> {
        match self.screen() {
            Screen::Password => offers.change_password,
            Screen::Questions => offers.set_questions,
            Screen::TwoStep => offers.manage_methods,
            _ => offers.any,
        }
    }

    /// The requests to send, in order. Input that the domain would refuse is refused here first.
    pub fn plan(&self, seen: &Seen) -> Result<Vec<Write>> {
        let write = match self {
            Self::EditProfile { edits, current_password } => {
                return Ok(profile_patch(&seen.snapshot, edits, current_password.as_ref())?
                    .into_iter()
                    .collect());
            }
            Self::SetQuestions { answers, as_factor, current_password } => {
                return questions::plan(seen, answers, *as_factor, current_password.as_ref());
            }
            Self::RevokeBrowsers { ids } => {
                return Ok(ids
                    .iter()
                    .map(|id| Write::delete(PartName::TrustedBrowsers.endpoint(), id))
                    .collect());
            }
            Self::ResendVerification { index } => {
                let email = seen.email(*index)?;
                let address = email.pending.as_ref().unwrap_or(&email.value);
                Write::put(
                    &["MeEmailVerifier"],
                    "MeEmailVerifier",
                    json!({ "id": seen.user_id(), "email": address }),
                )
            }
            Self::CancelPendingEmail { index } => {
                let email = seen.email(*index)?;
                let which = json!({ "type": email.kind, "email": email.pending.as_ref().ok_or(ErrorCode::NotFound)? });
                Write::post(
                    "MeRemovePendingEmailVerification",
                    "MeRemovePendingEmailVerification",
                    which,
                )
            }
            Self::ChangePassword { current, new, repeat } => change_password(current, new, repeat)?,
            Self::RenameDevice { id, name } => {
                let name = inert::line(name);
                let name = bounded(&name, LONGEST_DEVICE_NAME, "name")?;
                let rename =
                    Operation::replace(format!("{}Device:displayName", urn::IDCS), name.into());
                Write::patch(&[PartName::Devices.endpoint(), id], vec![rename]).about("name")
            }
            Self::PreferDevice { id, current_password } => {
                Write::patch_me(prefer(seen, id)?, current_password.as_ref())
            }
            Self::RemoveDevice { id } => Write::delete(PartName::Devices.endpoint(), id),
            Self::DeleteBypassCode { id } => Write::delete(PartName::BypassCodes.endpoint(), id),
            Self::FavouriteApp { id, favourite } => Write::put(
                &["MyAppFavoriteSetter", id],
                "MyAppFavoriteSetter",
                json!({ "favorite": favourite }),
            ),
            Self::RequestGroup { id, justification } => {
                let justification = bounded(justification, LONGEST_JUSTIFICATION, "justification")?;
                let request = json!({ "justification": justification, "requesting": { "type": "Group", "value": id } });
                Write::post(PartName::Requests.endpoint(), "Request", request)
            }
        };
        Ok(vec![write])
    }

    /// After a request whose reply was lost: whether a fresh reading shows the change. `None` if it cannot show.
    pub fn took_effect(&self, before: &Seen, after: &Seen) -> Option<bool> {
        let (was, now) = (&before.account, &after.account);
        let device = |id| now.mfa.devices.as_ref().map(|_| now.mfa.device(id));
        match self {
            Self::EditProfile { edits, .. } => {
                Some(edits.iter().all(|edit| edit.shows_in(&after.snapshot)))
            }
            Self::ResendVerification { .. } => None,
            Self::CancelPendingEmail { index } => {
                let cancelled = was.profile.emails.get(*index)?;
                Some(!now.profile.emails.iter().any(|email| {
                    (&email.kind, &email.pending) == (&cancelled.kind, &cancelled.pending)
                }))
            }
            Self::ChangePassword { .. } => {
                now.password.set_at.map(|set_at| Some(set_at) != was.password.set_at)
            }
            Self::RenameDevice { id, name } => Some(device(id)??.name == Some(inert::line(name))),
            Self::PreferDevice { id, .. } => Some(device(id)??.preferred),
            Self::RemoveDevice { id } => Some(device(id)?.is_none()),
            Self::DeleteBypassCode { id } => {
                Some(now.mfa.bypass_codes.as_ref()?.iter().all(|code| code.id != *id))
            }
            Self::RevokeBrowsers { ids } => {
                let left = now
                    .mfa
                    .trusted_browsers
                    .as_ref()?
                    .iter()
                    .filter(|browser| ids.contains(&browser.id))
                    .count();
                (left == 0 || left == ids.len()).then_some(left == 0)
            }
            Self::SetQuestions { answers, as_factor, .. } => {
                questions::took_effect(answers, *as_factor, was, now)
            }
            Self::FavouriteApp { id, favourite } => Some(
                now.access.apps.as_ref()?.iter().find(|app| app.id == *id)?.favourite == *favourite,
            ),
            Self::RequestGroup { id, .. } => {
                let count = |account: &Account| {
                    Some(
                        account
                            .access
                            .requests
                            .as_ref()?
                            .iter()
                            .filter(|request| request.target_id.as_ref() == Some(id))
                            .count(),
                    )
                };
                Some(count(now)? > count(was)?)
            }
        }
    }

    /// Device ids and addresses that this change touches, so that it is not reported as someone else's.
    pub fn touches(&self) -> Vec<String> {
        match self {
            Self::RemoveDevice { id } => vec![id.clone()],
            Self::EditProfile { edits, .. } => edits
                .iter()
                .flat_map(|edit| [&edit.was, &edit.value])
                .map(|text| inert::line(text).to_lowercase())
                .collect(),
            _ => Vec::new(),
        }
    }
}

fn change_password(
    current: &SecretString,
    new: &SecretString,
    repeat: &SecretString,
) -> Result<Write> {
    let (current, new) = (current.expose_secret(), new.expose_secret());
    if let Some((_, field)) = [(current, "currentPassword"), (new, "newPassword")]
        .iter()
        .find(|(text, _)| text.is_empty())
    {
        return Err(ErrorCode::Required.at_field(*field));
    }
    if new != repeat.expose_secret() {
        return Err(ErrorCode::PasswordMismatch.at_field("repeatPassword"));
    }
    Ok(Write::put(
        &["MePasswordChanger"],
        "MePasswordChanger",
        json!({ "oldPassword": current, "password": new }),
    )
    .with_password())
}

/// Of a device's factors, a push is the least work for the user.
fn prefer(seen: &Seen, id: &str) -> Result<Vec<Operation>> {
    let device =
        seen.account.mfa.device(id).filter(|device| device.usable).ok_or(ErrorCode::NotFound)?;
    let ready = device
        .factors
        .iter()
        .filter(|factor| factor.status.as_deref().is_none_or(|status| status == "enrolled"));
    let factor = ready.min_by_key(|factor| factor.kind != "push").ok_or(ErrorCode::NotFound)?;
    Ok(vec![
        Operation::replace(
            format!("{}:preferredAuthenticationFactor", urn::MFA),
            factor.kind.to_uppercase().replace('-', "_").into(),
        ),
        Operation::replace(format!("{}:preferredDevice", urn::MFA), json!({ "value": id })),
    ])
}

/// Required text, trimmed.
fn bounded<'a>(text: &'a str, longest: usize, field: &str) -> Result<&'a str> {
    match text.trim() {
        "" => Err(ErrorCode::Required.at_field(field)),
        text if text.chars().count() > longest => Err(ErrorCode::TooLong.at_field(field)),
        text => Ok(text),
    }
}
