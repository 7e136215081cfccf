//! Checked units: how often a wrong result goes unnoticed.

#[cfg(test)]
pub mod arbitrary;
mod compare;
mod course;
pub mod edit;
mod flow;
pub mod format;
pub mod inputs;
pub mod list;
pub mod matrix;
pub mod model;
pub mod samples;
#[cfg(test)]
mod simulation;
#[cfg(test)]
mod tests;
pub mod truth;
mod vote;
mod weak_points;
pub mod wording;

pub use compare::{Comparison, Scheme, compare};
pub use course::{Course, course};
pub use flow::{Flow, flow};
pub use format::is_model_file;
pub use model::Model;
pub use weak_points::{WeakPoints, weak_points};
