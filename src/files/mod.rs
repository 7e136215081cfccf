//! From bytes to tables and projects, and back.

pub mod delimited;
pub mod json;
pub mod names;
pub mod project;
mod sheet;
mod table;
pub mod text;
pub mod values;

pub use sheet::{Row, Sheet};
pub use table::{Named, Table};
