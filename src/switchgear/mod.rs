//! Finding the false signal among a substation's switch positions, voltages and currents.
//!
//! After В. А. Анищенко and А. Л. Шутов, *Quantitative characteristics of a model for diagnosing errors
//! in the position signals of switching apparatus* (2000). `docs/switchgear.md` gives the method.

#[cfg(test)]
pub mod arbitrary;
pub mod assess;
pub mod audit;
mod blocks;
mod brief;
mod circuit;
mod clash;
pub mod edit;
pub mod inputs;
pub mod likeliest;
pub mod locate;
mod model;
pub mod read;
pub mod samples;
mod scheme;
mod solve;
pub mod wording;
mod world;

pub use brief::brief;
pub use model::{DEFAULT_ERROR, Model, Plant, Role, Signal};
pub use scheme::{Fact, Item, Kind, Scheme, Symbol, is_named_as_busbar, volts};
