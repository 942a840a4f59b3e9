//! All of Selfdesk's logic.
