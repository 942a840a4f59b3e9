//! The demo identity domain.
