//! Faults, limits and guards.
