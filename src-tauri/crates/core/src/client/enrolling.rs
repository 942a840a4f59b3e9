//! Walks one enrolment from its start to a finished device, or to none at all.

use std::time::Duration;

use secrecy::SecretString;

use super::{Client, Screen, changing::WritePermit};
use crate::{
    ErrorCode, LogFailure, Result,
    account::{Method, Privacy, device_from_resource},
    journal::Effect,
    locked,
    scim::{Api, Node, PartName, Write},
    selfservice::{Declaration, Enrolment, EnrolmentView, FinishEnrolment, NewMethod},
};

// Polling draws on the rate limit of the whole company's sign-ins, so it is slow and it stops.
const POLL_PAUSE: Duration = Duration::from_secs(4);
const POLLS: usize = 45;

impl Client {
    pub async fn begin_enrolment(&self, new: &NewMethod) -> Result<()> {
        let permit = self.permit_write(new).await?;
        // Input that would be refused must not cost the user the enrolment that is under way.
        new.request(&permit.before)?;
        self.discard_enrolment(&permit.api).await?;
        let read = |reply| Enrolment::read(new, &permit.before, Node::new(&reply));
        let Some(enrolment) = self.send_with(&permit, new).await?.map(read).and_then(Result::ok)
        else {
            // The domain has made a device, but its key is lost.
            self.remove_half_made(&permit).await.log_failure("removing a half-made device");
            return Err(ErrorCode::NotApplied.into());
        };
        // It lasts for the whole enrolment, since a phone may finish a push enrolment by itself.
        let device = [enrolment.device_id.clone()];
        self.begin_own_change(&permit.record_id, &device[0], &device, Screen::TwoStep).await;
        let send_code = enrolment.send_code();
        self.update(|state| state.enrolment = Some(enrolment));
        let Some(send_code) = send_code else { return Ok(()) };
        match permit.api.write(&send_code).await {
            Ok(_) => Ok(()),
            // The code may well be on its way, and the dialog offers to send it again.
            Err(lost) if lost.code.leaves_fate_unknown() => {
                self.update(|state| {
                    state.enrolment.iter_mut().for_each(|it| it.may_be_unsent = true)
                });
                Ok(())
            }
            Err(refusal) => {
                self.give_up_enrolment(&permit.api)
                    .await
                    .log_failure("removing a half-made device");
                Err(refusal)
            }
        }
    }

    pub fn enrolment_with(&self, privacy: Privacy) -> Result<EnrolmentView> {
        self.enrolment_under_way()?.view_with(privacy)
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
        let enrolment = &self.enrolment_under_way()?;
        let (finish, is_push) =
            (FinishEnrolment { enrolment, code }, enrolment.method == Method::Push);
        let outcome = self.send(&finish).await.and_then(|sent| match sent.reply {
            Some(reply) if !Node::new(&reply).get("status").is("SUCCESS") => {
                Err(ErrorCode::NotApplied.into())
            }
            _ => Ok(()),
        });
        let is_finished = || self.known().is_some_and(|seen| finish.shows_in(&seen) == Some(true));
        match outcome {
            Ok(()) => {}
            // An earlier try worked, and its reply was lost.
            Err(_) if is_finished() => {}
            // One lost poll, too, says only that the phone has not answered yet.
            Err(error)
                if finish.awaits(&error) || (is_push && error.code == ErrorCode::NotApplied) =>
            {
                return Ok(false);
            }
            Err(error)
                if !is_push && error.status == Some(201) && error.code == ErrorCode::Refused =>
            {
                return Err(error.with_code(ErrorCode::WrongPasscode).at_field("code"));
            }
            Err(error) => return Err(error),
        }
        self.end_enrolment().await;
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
        self.give_up_enrolment(&self.api()?).await?;
        Ok(())
    }

    fn enrolment_under_way(&self) -> Result<Enrolment> {
        locked(&self.shared.state).enrolment.clone().ok_or_else(|| ErrorCode::NoEnrolment.into())
    }

    /// Even an enrolment that is given up changes the account's version, which the next edit must have.
    async fn give_up_enrolment(&self, api: &Api) -> Result<()> {
        let was_begun = self.enrolment_under_way().is_ok();
        self.discard_enrolment(api).await?;
        if was_begun && !locked(&self.shared.state).leaving {
            self.refresh(Screen::TwoStep.parts()).await.log_failure("reading the devices again");
        }
        Ok(())
    }

    /// A device that turns out to be finished, as after a last-moment push approval, stays.
    async fn discard_enrolment(&self, api: &Api) -> Result<()> {
        let Some(enrolment) = self.end_enrolment().await else { return Ok(()) };
        let devices = PartName::Devices.endpoint();
        let removal = match api.resource(&[devices, &enrolment.device_id], &[]).await {
            Ok(device) if !device_from_resource(Node::new(&device)).unfinished => return Ok(()),
            Ok(_) => api.write(&Write::delete(devices, &enrolment.device_id)).await,
            Err(error) => Err(error),
        };
        match removal {
            Err(error) if error.code != ErrorCode::NotFound => Err(error),
            _ => Ok(()),
        }
    }

    /// Forgets the enrolment that is under way, and gives it.
    async fn end_enrolment(&self) -> Option<Enrolment> {
        let enrolment = locked(&self.shared.state).enrolment.take()?;
        self.shared.note_change();
        if let Some(record_id) = self.record_id() {
            let made = Effect::Made { wildcard: None, id: enrolment.device_id.clone() };
            self.end_own_change(&record_id, &enrolment.device_id, &made).await;
        }
        Some(enrolment)
    }

    async fn remove_half_made(&self, permit: &WritePermit<'_>) -> Result<()> {
        self.refresh(&[]).await?;
        let strays = self.known().and_then(|after| NewMethod::half_made(&permit.before, &after));
        for id in strays.unwrap_or_default() {
            permit.api.write(&Write::delete(PartName::Devices.endpoint(), &id)).await?;
        }
        self.refresh(&[]).await
    }
}
