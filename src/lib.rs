//! Telltale: can I trust what my monitoring tells me?
//!
//! The stable interfaces are the page, the `telltale` command and the project file. This library
//! exports only the entry points of the two programs.

// Each program uses only part of the core. The lint runs on the build that has both.
#![cfg_attr(not(all(feature = "cli", feature = "web")), allow(dead_code, unused_imports))]

#[macro_use]
mod words;

mod code;
mod engine;
mod files;
mod findings;
#[cfg(any(test, fuzzing))]
#[doc(hidden)]
pub mod fuzzing;
mod fuzzy;
mod joins;
mod limits;
mod monitoring;
mod order;
mod probability;
mod progress;
mod sensors;
mod switchgear;
#[cfg(test)]
mod testing;
mod units;

#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "web")]
mod ui;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run_command_line;
#[cfg(feature = "web")]
#[doc(hidden)]
pub use ui::start_page;
