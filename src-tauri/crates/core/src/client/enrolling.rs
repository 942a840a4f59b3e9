//! Walks one enrolment from its start to a finished device, or to none at all.

use secrecy::SecretString;

use super::{Client, Screen};
use crate::{
    ErrorCode, Result,
    account::{Barrier, Method, Offers, device_from_resource},
    locked,
    scim::{Api, Node, PartName, Write},
    selfservice::{Enrolment, EnrolmentView, NewMethod, Seen},
};

impl Client {
    pub async fn begin_enrolment(&self, new: &NewMethod) -> Result<()> {
        let offered = |offers: &Offers| {
            offers.add_method.or((!offers.methods.contains(&new.method)).then_some(Barrier::Domain))
        };
        let turn = self.take_turn(Screen::TwoStep.parts(), false, offered).await?;
        let request = new.request(&turn.before)?;
        self.discard_enrolment(&turn.api).await?;
        let begun = turn
            .api
            .write(&request)
            .await
            .and_then(|reply| Enrolment::read(new, &turn.before, Node::new(&reply)));
        let enrolment = match begun {
            Err(lost) if lost.code.leaves_fate_unknown() => {
                self.discard_strays(&turn.api, &turn.before).await.ok();
                return Err(lost);
            }
            begun => begun?,
        };
        let send_code = enrolment.send_code();
        self.update(|state| {
            state.touched.insert(enrolment.device_id.clone());
            state.enrolment = Some(enrolment);
        });
        let Some(send_code) = send_code else { return Ok(()) };
        match turn.api.write(&send_code).await {
            // The code may well be on its way, and the dialog offers to send it again.
            Err(refusal) if !refusal.code.leaves_fate_unknown() => {
                self.discard_enrolment(&turn.api).await.ok();
                Err(refusal)
            }
            _ => Ok(()),
        }
    }

    pub fn enrolment(&self, masked: bool) -> Result<EnrolmentView> {
        self.pending()?.view(masked)
    }

    pub async fn resend_code(&self) -> Result<()> {
        let _alone = self.writing.try_lock().map_err(|_| ErrorCode::Busy)?;
        self.api()?
            .write(&self.pending()?.send_code().ok_or(ErrorCode::NoEnrolment)?)
            .await
            .map(drop)
    }

    /// `false` while a push enrolment waits for the phone. `code` is ignored for push.
    pub async fn confirm_enrolment(&self, code: &SecretString) -> Result<bool> {
        let _alone = self.writing.try_lock().map_err(|_| ErrorCode::Busy)?;
        let (enrolment, parts) = (self.pending()?, Screen::TwoStep.parts());
        let is_push = enrolment.method == Method::Push;
        match self.api()?.write(&enrolment.validate(code)?).await {
            Ok(verdict) if Node::new(&verdict).get("status").is("SUCCESS") => {
                drop(self.refresh(parts).await)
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
                    after.account.mfa.devices.as_ref()?;
                    Some(
                        after
                            .account
                            .mfa
                            .device(&enrolment.device_id)
                            .is_some_and(|device| device.usable),
                    )
                };
                let lost = unclear.err().unwrap_or_else(|| ErrorCode::UnreadableReply.into());
                match self.settle(lost, parts, finished).await {
                    // One lost poll says only that the phone has not answered yet.
                    Err(error) if is_push && error.code == ErrorCode::NotApplied => {
                        return Ok(false);
                    }
                    settled => settled?,
                }
            }
        }
        self.update(|state| state.enrolment = None);
        self.stop_excusing_changes();
        Ok(true)
    }

    /// Forgets the key and removes the half-made device. It waits for a request that is under way.
    pub async fn cancel_enrolment(&self) -> Result<()> {
        if self.pending().is_err() && self.writing.try_lock().is_ok() {
            return Ok(());
        }
        let _alone = self.writing.lock().await;
        let was_listed = self.pending().is_ok_and(|pending| {
            self.seen(false)
                .is_some_and(|seen| seen.account.mfa.device(&pending.device_id).is_some())
        });
        let finished_meanwhile = self.discard_enrolment(&self.api()?).await?;
        if was_listed || finished_meanwhile {
            self.refresh(Screen::TwoStep.parts()).await.ok();
        }
        self.stop_excusing_changes();
        Ok(())
    }

    fn pending(&self) -> Result<Enrolment> {
        locked(&self.state).enrolment.clone().ok_or_else(|| ErrorCode::NoEnrolment.into())
    }

    /// `true` if the device turned out to be finished, as after a last-moment push approval. It then stays.
    async fn discard_enrolment(&self, api: &Api) -> Result<bool> {
        let Some(enrolment) = locked(&self.state).enrolment.take() else { return Ok(false) };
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
    async fn discard_strays(&self, api: &Api, before: &Seen) -> Result<()> {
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
