//! The wire: Oracle's SCIM resources (RFC 7643), queries, PATCH, paging and errors (RFC 7644).

mod api;
mod fault;
mod mask;
mod me;
mod node;
mod paging;
mod parts;
mod redact;
mod snapshot;
pub mod urn;
mod write;

pub use api::{Api, Bearer};
pub use fault::Fault;
pub use mask::MASK;
pub use me::{AttributeSet, MeQuery};
pub use node::Node;
pub use parts::PartName;
pub use redact::{SECRET_ATTRIBUTES, remove_secrets};
pub use snapshot::{Part, Snapshot};
pub use write::{Operation, Write, quoted};

pub use crate::json::same_name;
