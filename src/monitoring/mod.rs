//! Monitoring: how much of the truth gets through, and how often to test.

pub mod checks;
mod entropy;
pub mod format;
pub mod inputs;
mod levers;
pub mod lists;
mod mean;
mod plan;
pub mod ranking;
pub mod samples;
#[cfg(test)]
mod simulation;
pub mod stimuli;
pub mod system;
#[cfg(test)]
mod tests;
pub mod wording;

pub use checks::is_checks;
pub use format::is_model_file;
pub use levers::{Levers, levers};
pub use plan::{Loss, Plan, plan};
pub use system::System;
