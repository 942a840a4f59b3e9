//! The helpdesk features.
