//! Choosing sensors that tell states apart despite wrong readings, and reading them.
//!
//! After Д. В. Мередин, *Monitoring the states of a system by sensors with random distortion of
//! readings* (1977). `docs/sensors.md` gives the method.

#[cfg(test)]
mod arbitrary;
pub mod assess;
pub mod batch;
pub mod decode;
pub mod disagreements;
pub mod distance_map;
pub mod inputs;
pub mod learn;
mod model;
pub mod read;
pub mod samples;
pub mod select;
pub mod wording;

pub use model::{Fitting, Limits, Model, SensorCopy};
