//! For the helpdesk: the report, opened files, the connection doctor, walkthroughs and the journal.

mod doctor;
mod journal;
mod open_file;
mod report;
mod status;
mod summary;
pub mod walkthrough;

pub use doctor::{Check, CheckName, Outcome, examine};
pub use journal::{ChangeKind, Journal, NoticedChange, RecentError};
pub use open_file::{OpenedFile, open_file};
pub use report::{REPORT_VERSION, Report};
pub use status::status_json;
pub use summary::summary;
