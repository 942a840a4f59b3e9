//! Company networks: proxies, scripts, desktops' settings and private certificate authorities.
//!
//! Every server listens on loopback, and every name comes from a hosts file of the test's own.

mod certificates;
mod desktops;
mod office;
mod passwords;
mod proxies;
mod scripts;
mod servers;
mod sign_in;
