//! One tool's result as another's input.

mod monitoring;
mod signatures;
#[cfg(test)]
mod tests;

pub use monitoring::{with_states, with_unit};
pub use signatures::signatures;
