//! Settings, policy, accounts and company networks.
