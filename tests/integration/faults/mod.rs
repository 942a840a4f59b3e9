//! Faults, limits and guards.

mod in_flight;
mod keyring;
mod kills;
mod limits;
mod replies;
mod secrets;
mod side_by_side;
mod storage;
