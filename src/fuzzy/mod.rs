//! Fuzzy inference, exact by default, and the availability of metering systems.
//!
//! After М. Ю. Косинский and В. А. Шихин, *A method for the operational assessment of the
//! reliability of electricity metering systems*. `docs/availability.md` gives the method.

#[cfg(test)]
mod arbitrary;
pub mod check;
pub mod explain;
pub mod fit;
pub mod fleet;
pub mod formats;
pub mod infer;
pub mod inputs;
pub mod model;
pub mod paper;
pub mod response;
pub mod wording;
