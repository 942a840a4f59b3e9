//! Walks one enrolment from its start to a finished device, or to none at all.

use std::time::Duration;

use secrecy::SecretString;

use super::{Client, Screen, changing::Basis};
use crate::{
    ErrorCode, LogFailure, Result,
    account::{Method, device_from_resource},
    locked,
    scim::{Api, Node, PartName, Write},
    selfservice::{Enrolment, EnrolmentView, NewMethod, Seen},
};

// Polling draws on the rate limit of the whole company's sign-ins, so it is slow and it stops.
const POLL_PAUSE: Duration = Duration::from_secs(4);
const POLLS: usize = 45;

impl Client {
    pub async fn begin_enrolment(&self, new: &NewMethod) -> Result<()> {
        let permit = self
            .permit_write(Screen::TwoStep, Basis::AccountOnScreen, |it| new.barrier(it))
            .await?;
        let request = new.request(&permit.before)?;
        self.discard_enrolment(&permit.api).await?;
        let begun = permit
            .api
            .write(&request)
            .await
            .and_then(|reply| Enrolment::read(new, &permit.before, Node::new(&reply)));
        let enrolment = match begun {
            Err(lost) if lost.code.leaves_fate_unknown() => {
                self.discard_lost_enrolments(&permit.api, &permit.before)
                    .await
                    .log_failure("removing a half-made device");
                return Err(lost);
            }
            begun => begun?,
        };
        let send_code = enrolment.send_code();
        self.update(|state| {
            state.own_changes.insert(enrolment.device_id.clone());
            state.enrolment = Some(enrolment);
        });
        let Some(send_code) = send_code else { return Ok(()) };
        match permit.api.write(&send_code).await {
            // The code may well be on its way, and the dialog offers to send it again.
            Err(refusal) if !refusal.code.leaves_fate_unknown() => {
                self.discard_enrolment(&permit.api)
                    .await
                    .log_failure("removing a half-made device");
                Err(refusal)
            }
            _ => Ok(()),
        }
    }

    pub fn enrolment(&self, masked: bool) -> Result<EnrolmentView> {
        self.enrolment_under_way()?.view(masked)
    }

    pub async fn resend_code(&self) -> Result<()> {
        let _only_write = self.lock_writing()?;
        self.api()?
            .write(&self.enrolment_under_way()?.send_code().ok_or(ErrorCode::NoEnrolment)?)
            .await
            .map(drop)
    }

    /// `false` while a push enrolment waits for the phone. `code` is ignored for push.
    pub async fn confirm_enrolment(&self, code: &SecretString) -> Result<bool> {
        let _only_write = self.lock_writing()?;
        let _wanted = self.want(Screen::TwoStep.parts());
        let enrolment = self.enrolment_under_way()?;
        let is_push = enrolment.method == Method::Push;
        match self.api()?.write(&enrolment.validate(code)?).await {
            Ok(verdict) if Node::new(&verdict).get("status").is("SUCCESS") => {
                self.read_again().await;
            }
            Err(error) if is_push && error.code == ErrorCode::NotFound => {
                return Ok(false);
            }
            Err(error)
                if !is_push && error.status == Some(201) && error.code == ErrorCode::Refused =>
            {
                return Err(error.with_code(ErrorCode::WrongPasscode).at_field("code"));
            }
            Err(error) if !error.code.leaves_fate_unknown() => return Err(error),
            unclear => {
                let finished = |after: &Seen| {
                    let devices = after.account.mfa.devices.as_ref()?;
                    Some(
                        devices
                            .iter()
                            .any(|device| device.id == enrolment.device_id && device.usable),
                    )
                };
                let lost = unclear.err().unwrap_or_else(|| ErrorCode::UnreadableReply.into());
                match self.judge_lost_reply(lost, finished).await {
                    // One lost poll says only that the phone has not answered yet.
                    Err(error) if is_push && error.code == ErrorCode::NotApplied => {
                        return Ok(false);
                    }
                    settled => settled?,
                }
            }
        }
        self.update(|state| state.enrolment = None);
        self.forget_own_changes();
        Ok(true)
    }

    /// Polls a push enrolment until the phone has answered. `false` if it has not after about three minutes.
    pub(crate) async fn await_approval(&self) -> Result<bool> {
        let device_id = self.enrolment_under_way()?.device_id;
        for _ in 0..POLLS {
            self.platform.clock.sleep(POLL_PAUSE).await;
            if !self.enrolment_under_way().is_ok_and(|now| now.device_id == device_id) {
                return Err(ErrorCode::Cancelled.into());
            }
            if self.confirm_enrolment(&SecretString::default()).await? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Forgets the key and removes the half-made device. It waits for a request that is under way.
    pub async fn cancel_enrolment(&self) -> Result<()> {
        if self.enrolment_under_way().is_err() && self.shared.writing.try_lock().is_ok() {
            return Ok(());
        }
        let _only_write = self.shared.writing.lock().await;
        let was_listed = self.enrolment_under_way().is_ok_and(|pending| {
            self.known().is_some_and(|seen| seen.account.mfa.device(&pending.device_id).is_some())
        });
        let finished_meanwhile = self.discard_enrolment(&self.api()?).await?;
        if was_listed || finished_meanwhile {
            self.refresh(Screen::TwoStep.parts()).await.log_failure("reading the devices again");
        }
        self.forget_own_changes();
        Ok(())
    }

    fn enrolment_under_way(&self) -> Result<Enrolment> {
        locked(&self.shared.state).enrolment.clone().ok_or_else(|| ErrorCode::NoEnrolment.into())
    }

    /// `true` if the device turned out to be finished, as after a last-moment push approval. It then stays.
    async fn discard_enrolment(&self, api: &Api) -> Result<bool> {
        let Some(enrolment) = locked(&self.shared.state).enrolment.take() else { return Ok(false) };
        let devices = PartName::Devices.endpoint();
        let removal = match api.resource(&[devices, &enrolment.device_id], &[]).await {
            Ok(device) if !device_from_resource(Node::new(&device)).unfinished => return Ok(true),
            Ok(_) => api.write(&Write::delete(devices, &enrolment.device_id)).await,
            Err(error) => Err(error),
        };
        match removal {
            Err(error) if error.code != ErrorCode::NotFound => Err(error),
            _ => Ok(false),
        }
    }

    /// Removes the device of an enrolment whose reply was lost.
    async fn discard_lost_enrolments(&self, api: &Api, before: &Seen) -> Result<()> {
        let devices = PartName::Devices.endpoint();
        let listed: Vec<_> = api
            .list(devices, None)
            .await?
            .iter()
            .map(|device| device_from_resource(Node::new(device)))
            .collect();
        for stray in listed {
            if stray.unfinished && before.account.mfa.device(&stray.id).is_none() {
                api.write(&Write::delete(devices, &stray.id)).await?;
            }
        }
        Ok(())
    }
}
