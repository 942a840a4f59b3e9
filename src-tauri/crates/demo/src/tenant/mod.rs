//! What the sample company's domain holds for everybody: settings, policies and catalogues.

pub mod allowed_values;
pub mod catalogue;
pub mod password_policy;
pub mod questions;
pub mod settings;
