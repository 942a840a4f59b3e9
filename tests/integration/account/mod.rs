//! Reading the account: from what a domain sends to what the window is given.

mod attributes;
mod findings;
mod loading;
mod paging;
mod personas;
mod samples;
mod tolerance;
pub mod window;
