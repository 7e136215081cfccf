//! From files to checked models. A reader gives `None` exactly when it has recorded a problem.

pub mod columns;
pub mod scheme;
pub mod scl;
mod slips;
pub mod states;
#[cfg(test)]
mod tests;
