//! SVG charts. Geometry is in pixels at the width that a chart has, so text is never scaled.

mod bars;
pub mod contour;
mod drag;
mod export;
mod frame;
mod handle;
mod marks;
mod matrix;
mod plot;
mod scale;
mod series;

pub use bars::{Bar, Reach, bars, bars_to};
pub use drag::{Drag, Draggable};
pub use frame::{Chart, ChartCard, ChartExports};
pub use handle::{Handle, Ranges, use_held};
pub use marks::{Anchor, circle, colour, fitted, label, legend, line, line_key, pointer, rectangle, svg, text_width};
pub use matrix::{Matrix, MatrixCell, SHADE_CLASSES, SHADES};
pub use plot::Plot;
pub use scale::Scale;
pub use series::{Point, Series};
