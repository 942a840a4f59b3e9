//! Reading the account.
