//! The demo under its first public name. [`Practice`] is the built-in demo domain with one sample account.

pub use crate::demo::{Demo as Practice, Persona, SampleCode, SampleInbox, SampleMessage};
