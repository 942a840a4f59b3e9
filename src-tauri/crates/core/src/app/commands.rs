//! Every command that the page can send, declared once. Each only delegates.

use secrecy::SecretString;
use serde::{Deserialize, Serialize};

use super::{
    App, Hold, Link, View,
    about::{About, Licences},
    contract::Contract,
    credentials::KeyWork,
    helpdesk::ReportPreview,
    walking_through::WalkthroughList,
};
use crate::{
    ErrorCode, Result,
    account::DetailSection,
    client::{NewBypassCode, Requestable, Screen},
    config::Preference,
    credentials::{
        ComputerCheck, KeyOutcome, KeyTask, NewSecret, Passphrase, RotationPlan, SecretRequest,
    },
    demo::SampleInbox,
    selfservice::{Change, EnrolmentView, FormSection, NewMethod, written_phone},
    support::Check,
};

/// Makes the request type, the dispatch and the TypeScript declarations from one list.
/// `as String` gives the TypeScript type of a secret, which has none of its own so that none can be returned.
macro_rules! commands {
    ($app:ident; $($name:ident($($argument:ident: $type:ty $(as $shown:ty)?),*) -> $output:ty = $call:expr;)*) => {
        #[derive(Deserialize)]
        #[serde(tag = "command")]
        #[expect(non_camel_case_types, reason = "the variants are named as the page names them")]
        pub enum Request {
            $($name { $($argument: $type),* },)*
        }

        impl App {
            async fn dispatch(&self, request: Request) -> Result<String> {
                let $app = self;
                match request {
                    $(Request::$name { $($argument),* } => json::<$output>(Box::pin($call).await),)*
                }
            }
        }

        pub(super) fn declare_commands(contract: &mut Contract) {
            $(
                let arguments = vec![$((stringify!($argument), contract.name_of::<shown!($type $(, $shown)?)>())),*];
                contract.command::<$output>(stringify!($name), arguments);
            )*
        }
    };
}

macro_rules! shown {
    ($type:ty) => {
        $type
    };
    ($type:ty, $shown:ty) => {
        $shown
    };
}

commands! { app;
    next_view(after: u64) -> View = app.next_view(after);
    painted() -> () = async { tracing::info!("account painted"); Ok(()) };
    time_zone() -> Option<String> = async { Ok(crate::text::time_zone_name()) };
    navigate(screen: Screen) -> () = app.navigate(screen);
    refresh() -> () = async { app.doubt_checkup(); app.refresh().await };
    dismiss_notice() -> () = app.dismiss_notice();
    open_link(link: Link) -> () = app.open_link(link);
    dismiss_changes() -> () = async { app.own_client()?.dismiss(|_| true).await };
    set_masked(masked: bool) -> () = app.set_masked(masked);
    keep_zoom(percent: u32) -> () = app.keep_zoom(percent);
    hold_window(hold: Option<Hold>) -> () = app.hold_window(hold);
    written_phone(stored: String) -> String = async { Ok(written_phone(&stored)) };
    orca_is_on() -> bool = async { Ok(super::screen_reader::orca_is_on()) };
    details() -> Vec<DetailSection> = app.details();

    set_up(new_account: Option<String>, domain: String, client_id: String) -> () = app.set_up(new_account, domain, client_id);
    switch_account(name: String) -> () = app.switch_account(name);
    remove_account(name: String) -> () = app.remove_account(name);
    set_preference(preference: Preference) -> () = app.set_preference(preference);
    try_demo(persona: String) -> () = app.try_demo(persona);
    leave_demo() -> () = app.leave_demo();
    sample_inbox() -> SampleInbox = app.sample_inbox();
    act_on_sample(id: String) -> () = app.act_on_sample(id);

    sign_in(again: bool) -> () = app.sign_in(again);
    cancel_sign_in() -> () = app.cancel_sign_in();
    sign_out() -> () = app.sign_out();
    end_browser_session() -> () = app.end_browser_session();
    retry_storage() -> () = app.retry_storage();

    change(change: Change) -> () = app.change(change);
    profile_form() -> Vec<FormSection> = app.profile_form();
    check_password(candidate: SecretString as String) -> Vec<Option<bool>> = app.check_password(candidate);
    suggest_password() -> String = app.suggest_password();
    begin_enrolment(new: NewMethod) -> () = async { app.own_client()?.begin_enrolment(&new).await };
    enrolment() -> EnrolmentView = app.enrolment();
    resend_code() -> () = async { app.own_client()?.resend_code().await };
    confirm_enrolment(code: SecretString as String) -> bool = async { app.own_client()?.confirm_enrolment(&code).await };
    await_approval() -> bool = async { app.own_client()?.await_approval().await };
    cancel_enrolment() -> () = async { app.client()?.cancel_enrolment().await };
    make_bypass_code() -> NewBypassCode = app.make_bypass_code();
    reveal_bypass_code(id: String) -> String = app.reveal_bypass_code(id);
    save_bypass_code(code: SecretString as String) -> bool = app.save_bypass_code(code);
    requestable_groups(search: String) -> Vec<Requestable> = async { app.own_client()?.requestable_groups(&search).await };
    requestable_apps(search: String) -> Vec<Requestable> = async { app.own_client()?.requestable_apps(&search).await };

    check_computer() -> ComputerCheck = app.check_computer();
    add_api_key(task: KeyTask) -> KeyOutcome = app.work_on_key(KeyWork::Add, task);
    plan_rotation(task: KeyTask) -> RotationPlan = app.plan_rotation(task);
    rotate_api_key(task: KeyTask, passphrase: Option<Passphrase>) -> KeyOutcome =
        app.work_on_key(KeyWork::Rotate(passphrase.unwrap_or_default()), task);
    stop_waiting_for_key() -> () = app.stop_waiting_for_key();
    make_secret(wanted: SecretRequest) -> NewSecret = app.make_secret(wanted);

    walkthroughs() -> WalkthroughList = app.walkthroughs();
    begin_walkthrough(id: String) -> () = app.begin_walkthrough(id);
    pass_step(key: usize, passed: bool) -> () = app.pass_step(key, passed);
    answer_step(keep: Vec<String>, remove: Vec<String>) -> () = app.answer_step(keep, remove);
    claim_changes() -> () = app.claim_changes();
    end_walkthrough() -> () = app.end_walkthrough();
    report(full: bool) -> ReportPreview = app.report(full);
    save_report(number: Option<u64>) -> bool = app.save_preview(number);
    choose_file() -> () = app.choose_file();
    open_dropped(name: String, base64: String) -> () = app.open_dropped(name, base64);
    close_file() -> () = app.close_file();
    doctor() -> Vec<Check> = app.doctor();
    about() -> About = async { Ok(About::this_copy()) };
    licences() -> Licences = async { Licences::read() };
    save_evidence() -> bool = app.save_evidence();
}

impl App {
    /// Runs a command and gives its answer as JSON. This is all that ever reaches the webview.
    pub fn handle(&self, request: Request) -> futures_util::future::BoxFuture<'_, Result<String>> {
        Box::pin(async move {
            let client = self.client();
            let record_id = client.as_ref().ok().and_then(|client| client.record_id());
            let only_looks = matches!(
                request,
                Request::next_view { .. } | Request::time_zone {} | Request::written_phone { .. }
            );
            let signs_in = matches!(request, Request::sign_in { .. });
            let outcome = self.dispatch(request).await;
            if !only_looks {
                // The command may have read the account.
                self.update_walkthrough();
            }
            if let (Err(error), Ok(client)) = (&outcome, client) {
                tracing::debug!(%error, request_id = error.request_id, "a command failed");
                client.note_error(error).await;
                if record_id.is_some() && client.record_id() != record_id && !signs_in {
                    // The dialog that would show it has gone with the account.
                    self.update(|state| state.notice = Some(ErrorCode::AccountChanged.into()));
                }
                self.follow_other_programs(&client).await;
                // The failure may have ended the session.
                self.redraw();
            }
            outcome
        })
    }
}

fn json<T: Serialize>(outcome: Result<T>) -> Result<String> {
    serde_json::to_string(&outcome?).map_err(|_| ErrorCode::Unexpected.into())
}
