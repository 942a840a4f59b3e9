//! Answers go to standard output; remarks and errors go to standard error.

use std::{
    io::{self, IsTerminal, Write},
    path::{Path, PathBuf},
};

use selfdesk_core::{
    Error, ErrorCode, Result,
    auth::sign_in_may_help,
    client::Client,
    config::Sources,
    files,
    text::{Text, choose_language},
    typed,
    vault::Wait,
};

#[derive(Clone, Copy)]
pub enum Exit {
    Done = 0,
    Failed = 1,
    Misconfigured = 2,
    SignInNeeded = 3,
}

pub struct Terminal {
    pub text: Text,
    /// Most wished first.
    pub languages: Vec<String>,
    /// The advice to sign in again would be of no use.
    pub is_signing_in: bool,
    user_file: PathBuf,
}

impl Default for Terminal {
    fn default() -> Self {
        Self {
            text: Text::new("en"),
            languages: Vec::new(),
            is_signing_in: false,
            user_file: PathBuf::new(),
        }
    }
}

impl Terminal {
    pub fn new(sources: &Sources) -> Self {
        let settings = if sources.options.demo.is_some() {
            sources.managed_settings()
        } else {
            sources.settings()
        };
        let languages = settings.unwrap_or_else(|_| sources.fallback_settings()).languages(None);
        Self {
            text: Text::new(choose_language(&languages)),
            languages,
            is_signing_in: false,
            user_file: sources.user_file.clone(),
        }
    }

    /// From here on, speaks the account's language, and mentions what is amiss but stops nothing.
    pub fn follow(&mut self, client: &Client) {
        self.text = client.text();
        client.notices().iter().for_each(|notice| self.remark(&self.text.error(notice)));
    }

    pub fn answer(&self, lines: &str) -> Result<Exit> {
        match writeln!(io::stdout(), "{}", lines.trim_end()) {
            // A reader such as `head` may stop early.
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(files::storage_failed(Path::new("standard output"), &error))
            }
            _ => Ok(Exit::Done),
        }
    }

    pub fn remark(&self, lines: &str) {
        // With standard error closed there is nowhere left to report that.
        writeln!(io::stderr(), "{lines}").ok();
    }

    /// Says why nothing happens while the keyring's prompt is open, perhaps on another screen.
    pub fn keyring_remark(&self) -> impl Fn(Wait) + Send + Sync + use<> {
        let language = self.text.language();
        move |wait| {
            if wait == Wait::Began {
                let text = Text::new(language);
                let (what, next) = (text.get("keyring-wait"), text.get("keyring-wait.next"));
                writeln!(io::stderr(), "{what} {next}").ok();
            }
        }
    }

    /// `None` if the user agrees. Otherwise the status to end with.
    pub async fn confirm(&self, question: &str) -> Option<Exit> {
        if !io::stdin().is_terminal() {
            self.remark(question);
            self.remark(&self.text.get("terminal-needs-yes"));
            return Some(Exit::Misconfigured);
        }
        let answer = self.ask(&format!("{question} [y/N]")).await.unwrap_or_default();
        let agrees = ["y", "yes"].iter().any(|yes| answer.eq_ignore_ascii_case(yes));
        (!agrees).then(|| self.fail(&ErrorCode::Cancelled.into()))
    }

    /// A line that the user types.
    pub async fn ask(&self, question: &str) -> Option<String> {
        let line = self.read_answer(question, || io::stdin().lines().next()?.ok()).await?;
        Some(typed::word(&line))
    }

    /// As [`Self::ask`], but what is typed is neither shown nor cleaned. `None` without a terminal.
    pub async fn ask_secret(&self, question: &str) -> Option<String> {
        if !io::stdin().is_terminal() {
            return None;
        }
        self.read_answer(question, || rpassword::read_password().ok()).await
    }

    /// It is read on a thread of its own, so that Ctrl+C still ends the command.
    async fn read_answer(&self, question: &str, read: fn() -> Option<String>) -> Option<String> {
        self.remark(question);
        let (answer, answered) = tokio::sync::oneshot::channel();
        std::thread::spawn(move || answer.send(read()));
        answered.await.ok()?
    }

    pub fn fail(&self, error: &Error) -> Exit {
        self.remark(&self.text.error(error));
        if error.code == ErrorCode::NotConfigured {
            self.remark(&self.text.with(
                "terminal-hint-configure",
                &[("file", self.user_file.display().to_string().into())],
            ));
        }
        if error.code.needs_sign_in() {
            self.remark(&self.text.get("terminal-hint-login"));
            return Exit::SignInNeeded;
        }
        if sign_in_may_help(error) && !self.is_signing_in {
            self.remark(&self.text.get("terminal-hint-login-again"));
        }
        if error.code.is_configuration() { Exit::Misconfigured } else { Exit::Failed }
    }
}
