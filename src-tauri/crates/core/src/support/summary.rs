//! The account as short plain text, for the terminal and for a ticket.

use jiff::Timestamp;
use serde::Serialize;

use crate::{
    account::{
        Account, Device, Expiry, Finding, LockState, PasswordChecker, RecoveryAnswer, WayBack,
    },
    code_name,
    text::{Text, local_time},
};

pub fn summary(account: &Account, text: &Text) -> String {
    let who = match (&account.display_name, &account.user_name) {
        (Some(name), Some(user_name)) => format!("{name} ({user_name})"),
        (name, user_name) => {
            name.clone().or(user_name.clone()).unwrap_or_else(|| text.get("unknown"))
        }
    };
    let writer = Writer { account, text };
    let mut lines = vec![who, text.get(&format!("verdict-{}", code_name(&account.verdict)))];
    if !account.unchecked.is_empty() {
        let topics = writer.list("unchecked", &account.unchecked);
        lines.push(text.with("not-checked", &[("topics", topics.into())]));
    }
    lines.push(String::new());
    let shown = account.findings.iter().filter(|one| one.shown);
    let findings: Vec<_> = shown.map(|one| finding(one, text)).collect();
    if !findings.is_empty() {
        lines.extend(findings);
        lines.push(String::new());
    }
    lines.extend([writer.lock(), writer.password(), writer.second_step(), writer.rest()].concat());
    lines.push(String::new());
    lines.extend(writer.recovery());
    lines.join("\n")
}

fn finding(finding: &Finding, text: &Text) -> String {
    let arguments = [
        ("subject", finding.subject.clone().unwrap_or_else(|| text.get("unnamed")).into()),
        ("when", as_when(finding.at, text).into()),
        ("count", finding.count.unwrap_or(0).into()),
        ("limit", finding.limit.unwrap_or(0).into()),
    ];
    let name = if finding.lapsed { "lock-lapsed".into() } else { code_name(&finding.code) };
    let words = text.with(&format!("finding-{name}"), &arguments);
    format!("[{}] {words}", text.get(&format!("severity-{}", code_name(&finding.severity))))
}

/// A date that fits into a sentence.
fn as_when(moment: Option<Timestamp>, text: &Text) -> String {
    let Some(moment) = moment else { return String::new() };
    text.with("date-as-when", &[("date", local_time(moment).into())])
}

struct Writer<'a> {
    account: &'a Account,
    text: &'a Text,
}

impl Writer<'_> {
    fn lock(&self) -> Vec<String> {
        let Account { lock, sign_ins, .. } = self.account;
        let mut lines =
            vec![self.line(
                "label-lock",
                Some(self.text.get(&format!("lock-{}", code_name(&lock.state)))),
            )];
        if lock.state == LockState::Locked {
            let reason = lock.reason.map(|reason| {
                self.text.with(
                    &format!("lock-reason-{}", code_name(&reason)),
                    &[("code", lock.reason_code.clone().unwrap_or_default().into())],
                )
            });
            lines.push(indented(self.line("label-reason", reason)));
            lines.push(indented(self.time("label-locked-since", lock.since)));
            let label = if lock.lift_due { "label-lift-due" } else { "label-lifts" };
            lines.extend(lock.lifts_at.map(|at| indented(self.time(label, Some(at)))));
            let unlocker = lock.unlocker.filter(|_| !lock.lift_due);
            let unlocker =
                unlocker.map(|who| self.text.get(&format!("unlocker-{}", code_name(&who))));
            lines.extend(unlocker.map(|who| indented(self.line("label-unlocker", Some(who)))));
        }
        lines.push(self.time("label-last-sign-in", sign_ins.last));
        lines.extend(sign_ins.last_failed.map(|at| self.time("label-last-failed", Some(at))));
        lines
    }

    fn password(&self) -> Vec<String> {
        let password = &self.account.password;
        let checker = match password.checked_by {
            PasswordChecker::Provider => Some("password-elsewhere"),
            PasswordChecker::Directory => Some("password-in-directory"),
            PasswordChecker::Domain | PasswordChecker::DomainOrDirectory => None,
        };
        if let Some(checker) = checker {
            return vec![self.line("label-password", Some(self.text.get(checker)))];
        }
        let expiry = if password.expiry == Expiry::Never {
            Some(self.text.get("never"))
        } else {
            password.expiry.date().map(local_time)
        };
        vec![
            self.time("label-password-set", password.set_at),
            self.line("label-password-expires", expiry),
        ]
    }

    fn second_step(&self) -> Vec<String> {
        let mfa = &self.account.mfa;
        let status = self.line(
            "label-two-step",
            mfa.status.as_ref().map(|status| self.text.word("mfa", status)),
        );
        [status]
            .into_iter()
            .chain(mfa.devices.iter().flatten().map(|device| indented(self.device(device))))
            .collect()
    }

    fn device(&self, device: &Device) -> String {
        let factors = device.factors.iter().map(|factor| self.text.word("factor", &factor.kind));
        let status = device.status.iter().map(|status| self.text.word("device-status", status));
        let notes: Vec<_> = factors
            .chain(status)
            .chain(device.preferred.then(|| self.text.get("preferred")))
            .collect();
        format!(
            "{} ({})",
            device.name.clone().unwrap_or_else(|| self.text.get("unnamed")),
            notes.join(", ")
        )
    }

    fn rest(&self) -> Vec<String> {
        let Account { questions, access, .. } = self.account;
        let mut lines =
            vec![self.line("label-questions", questions.as_ref().map(|all| all.len().to_string()))];
        lines.extend(
            questions.iter().flatten().filter_map(|question| question.text.clone()).map(indented),
        );
        lines.push(
            self.line("label-groups", access.groups.as_ref().map(|all| all.len().to_string())),
        );
        lines
    }

    fn recovery(&self) -> Vec<String> {
        let recovery = &self.account.recovery;
        let mut lines = vec![self.way_back("forgot-password", &recovery.forgot_password)];
        if recovery.email_is_work_address {
            lines.push(indented(self.text.get("recovery-by-work-address")));
        }
        lines.push(self.way_back("lost-phone", &recovery.lost_phone));
        lines
    }

    fn way_back(&self, question: &str, way: &WayBack) -> String {
        let answer = match (way.answer, way.lifts_at) {
            (RecoveryAnswer::Locked, Some(_)) => "locked-for-now".into(),
            (answer, _) => code_name(&answer),
        };
        let arguments = [
            ("routes", self.list("route", &way.routes).into()),
            ("when", as_when(way.lifts_at, self.text).into()),
        ];
        let answer = self.text.with(&format!("if-{question}.{answer}"), &arguments);
        self.line(&format!("if-{question}"), Some(answer))
    }

    fn list(&self, family: &str, codes: &[impl Serialize]) -> String {
        let words: Vec<_> =
            codes.iter().map(|code| self.text.word(family, &code_name(code))).collect();
        words.join(", ")
    }

    fn time(&self, label: &str, moment: Option<Timestamp>) -> String {
        self.line(label, moment.map(local_time))
    }

    fn line(&self, label: &str, value: Option<String>) -> String {
        format!("{}: {}", self.text.get(label), value.unwrap_or_else(|| self.text.get("unknown")))
    }
}

fn indented(line: String) -> String {
    format!("  {line}")
}
