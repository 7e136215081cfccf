//! SVG charts. Geometry is in pixels at the width that a chart has, so text is never scaled.

mod bars;
mod export;
mod frame;
mod marks;
mod matrix;
mod scale;
mod series;

pub use bars::{Bar, bars};
pub use frame::{Chart, ChartExports};
pub use marks::{Anchor, circle, fitted, label, legend, line, pointer, rectangle, svg};
pub use matrix::{Matrix, MatrixCell, SHADES};
pub use scale::Scale;
pub use series::{Point, Series};
