//! One walkthrough under way.

use std::collections::BTreeSet;

use serde::Serialize;
use ts_rs::TS;

use super::{Control, Fact, Step, Walkthrough, facts::Moment};
use crate::{account::Account, screen::Screen, text::Text};

pub struct Run {
    walkthrough: Walkthrough,
    /// The account when it was first known, and when it was first confirmed by the domain.
    first_known: Option<Account>,
    first_live: Option<Account>,
    began_live: bool,
    /// Steps that the user ticked or skipped, by their place in the file.
    passed: BTreeSet<usize>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct WalkthroughView {
    pub id: String,
    pub title: String,
    pub steps: Vec<StepView>,
    /// The first step that is still to do; `None` at the end.
    pub current: Option<usize>,
    pub ending: Option<Ending>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct StepView {
    /// Names the step to `pass_step`.
    pub key: usize,
    pub text: String,
    pub screen: Option<Screen>,
    pub control: Option<Control>,
    /// It ticks itself; the user can only skip it.
    pub automatic: bool,
    pub done: bool,
    pub skipped: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Ending {
    /// The account shows the result.
    Confirmed,
    HandOver,
}

impl Run {
    pub fn begin(walkthrough: Walkthrough, live: bool) -> Self {
        Self {
            walkthrough,
            first_known: None,
            first_live: None,
            began_live: live,
            passed: BTreeSet::new(),
        }
    }

    pub fn pass(&mut self, key: usize, passed: bool) {
        if passed {
            self.passed.insert(key);
        } else {
            self.passed.remove(&key);
        }
    }

    /// Takes note of the account, and gives the walkthrough as it then stands.
    pub fn view(&mut self, account: Option<&Account>, live: bool, text: &Text) -> WalkthroughView {
        self.observe(account, live);
        self.shown(account, live, text)
    }

    /// Steps are chosen by the account at the start, so their numbers hold while an agent reads them out.
    pub(crate) fn shown(
        &self,
        account: Option<&Account>,
        live: bool,
        text: &Text,
    ) -> WalkthroughView {
        let start =
            Moment { account: self.first_known.as_ref().or(account), live: self.began_live };
        let held = |fact: &Fact| fact.holds(start, None);
        let holds =
            |fact: Fact| live && fact.holds(Moment { account, live }, self.first_live.as_ref());
        let fits = |(_, step): &(usize, &Step)| {
            step.when.iter().all(held) && !step.unless.iter().any(held)
        };
        let shown = |(key, step): (usize, &Step)| {
            let passed = self.passed.contains(&key);
            let done = step.done.map_or(passed, holds);
            StepView {
                key,
                text: step.text.in_language(text),
                screen: step.control.and_then(Control::screen),
                control: step.control,
                automatic: step.done.is_some(),
                done,
                skipped: passed && !done,
            }
        };
        let steps: Vec<_> =
            self.walkthrough.steps.iter().enumerate().filter(fits).map(shown).collect();
        let current = steps.iter().position(|step| !step.done && !step.skipped);
        let result = &self.walkthrough.result;
        // The result may have held from the start, so it proves nothing once the check has been skipped.
        let unchecked =
            steps.iter().any(|step| step.skipped && step.control == Some(Control::Refresh));
        let ending = if !unchecked && !result.is_empty() && result.iter().copied().all(holds) {
            Ending::Confirmed
        } else {
            Ending::HandOver
        };
        WalkthroughView {
            id: self.walkthrough.id.clone(),
            title: self.walkthrough.title(text),
            steps,
            current,
            ending: current.is_none().then_some(ending),
        }
    }

    /// Notes how the account stood when it was first known, and when the domain first confirmed it.
    pub(crate) fn observe(&mut self, account: Option<&Account>, live: bool) {
        let Some(account) = account else { return };
        if self.first_known.as_ref().is_none_or(|first| first.user_name != account.user_name) {
            if self.first_known.is_some() {
                self.passed.clear();
            }
            (self.first_known, self.first_live) = (Some(account.clone()), None);
        }
        if !live {
            return;
        }
        self.first_live.get_or_insert_with(|| account.clone());
        // The domain's settings, its policy and the devices arrive after the rest.
        for first in self.first_known.iter_mut().chain(&mut self.first_live) {
            first.offers = account.offers.clone();
            if first.password.awaiting_policy {
                (first.lock, first.password) = (account.lock.clone(), account.password.clone());
            }
            if first.mfa.devices.is_none() {
                first.mfa = account.mfa.clone();
            }
        }
    }
}
