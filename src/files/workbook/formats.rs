//! What a cell's number stands for, going by its format.

use super::xml::{Element, Step, walk};
use crate::files::times;
use crate::words::{Message, figures};

/// As many as Excel keeps.
const DIGITS: usize = 15;
/// A larger number that is shown as a time of day also has a date.
const LONGEST_DURATION: f64 = 10_000.0;
/// Excel's number for the first day that it cannot show.
const YEAR_10000: f64 = 2_958_466.0;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Format {
    #[default]
    Number,
    /// With leading zeros up to this many digits, as a tag like 007 is kept.
    Padded(u8),
    /// Written with its sign, or a field that takes percent would read 5% as 0.05%.
    Percent,
    Date,
    Clock,
}

/// A format's code without what is quoted, escaped or in brackets, except elapsed hours.
fn pattern(code: &str) -> String {
    let code = code.to_ascii_lowercase().replace("[h]", "h").replace("[hh]", "h");
    let (mut pattern, mut characters) = (String::new(), code.chars());
    while let Some(character) = characters.next() {
        match character {
            '"' => _ = characters.find(|&other| other == '"'),
            '[' => _ = characters.find(|&other| other == ']'),
            '\\' | '_' | '*' => _ = characters.next(),
            other => pattern.push(other),
        }
    }
    pattern
}

fn format_id(element: &Element) -> usize {
    element.get("numFmtId").parse::<u16>().unwrap_or(0).into()
}

impl Format {
    fn of_code(code: &str) -> Self {
        match pattern(code) {
            pattern if pattern.contains(['d', 'y']) => Self::Date,
            pattern if pattern.contains(['h', 's']) => Self::Clock,
            pattern if pattern.contains('%') => Self::Percent,
            pattern if pattern.bytes().all(|byte| byte == b'0') => Self::Padded(pattern.len().min(DIGITS) as u8),
            _ => Self::Number,
        }
    }

    fn built_in(id: usize) -> Self {
        match id {
            9 | 10 => Self::Percent,
            14..=17 | 22 => Self::Date,
            18..=21 | 45..=47 => Self::Clock,
            _ => Self::Number,
        }
    }

    /// The format of each of a workbook's cell styles.
    pub fn of_styles(styles: &str) -> Result<Vec<Self>, Message> {
        let (mut own, mut formats, mut is_of_cells) = (Vec::new(), Vec::new(), false);
        walk(styles, &mut |step| {
            match step {
                // Conditional formats come later, and use the same numbers again.
                Step::Open("numFmt", format) if formats.is_empty() => {
                    let id = format_id(&format);
                    own.resize(own.len().max(id + 1), None);
                    own[id] = Some(Self::of_code(&format.get("formatCode")));
                }
                Step::Open("cellXfs", _) => is_of_cells = true,
                Step::Close("cellXfs") => is_of_cells = false,
                Step::Open("xf", style) if is_of_cells => {
                    let id = format_id(&style);
                    formats.push(own.get(id).copied().flatten().unwrap_or_else(|| Self::built_in(id)));
                }
                _ => {}
            }
            Ok(())
        })?;
        Ok(formats)
    }

    /// In full, however few digits the format shows. `epoch` is the workbook's number for 1 January 1970.
    pub fn written(self, value: f64, epoch: f64) -> String {
        match self {
            Self::Percent => figures::ungrouped(100.0 * value, DIGITS) + "%",
            Self::Clock if (0.0..LONGEST_DURATION).contains(&value) => times::written(value * times::DAY, false),
            Self::Date | Self::Clock if (0.0..YEAR_10000).contains(&value) => {
                times::written((value - epoch) * times::DAY, true).trim_end_matches(" 00:00:00").to_owned()
            }
            Self::Padded(digits) if value >= 0.0 && value.fract() == 0.0 => {
                format!("{:0>1$}", figures::ungrouped(value, DIGITS), usize::from(digits))
            }
            _ => figures::ungrouped(value, DIGITS),
        }
    }
}
