mod read;
mod write;

pub use read::{is_keyword, read};
pub use write::write;
