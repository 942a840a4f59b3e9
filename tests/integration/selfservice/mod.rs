//! Changing the account.
