//! From bytes to tables and projects, and back.

mod corrections;
pub mod delimited;
mod encoding;
pub mod json;
pub mod link;
pub mod names;
#[cfg(feature = "web")]
pub mod parcel;
pub mod project;
mod sheet;
pub mod stream;
mod table;
pub mod text;
pub mod times;
pub mod values;
pub mod workbook;

pub use corrections::Corrections;
pub use sheet::{Row, Sheet};
pub use table::{Named, Table};
