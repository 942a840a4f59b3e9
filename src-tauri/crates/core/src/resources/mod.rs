//! What the domain sends, as data: tolerant reading, the table of resources, the snapshot and its masking.
//!
//! Nothing here makes a request. Programs reach these items through [`crate::scim`].

mod credential_kind;
mod mask;
mod node;
mod redact;
mod snapshot;
mod table;
pub mod urn;

pub use credential_kind::CredentialKind;
pub use mask::MASK;
pub use node::Node;
pub use redact::{SECRET_ATTRIBUTES, remove_secrets};
pub use snapshot::{Part, RecoveryMarks, Snapshot};
pub use table::PartName;
pub(crate) use table::{Access, DEFAULT_POLICY_ID, Purpose, Shape};
