//! Numbers and bits as people write them.

use super::Sheet;
use crate::words::{Language, Message};

/// A cell quoted in a message is cut to this many characters.
const LONGEST_QUOTED: usize = 60;

const ONES: [&str; 9] = ["yes", "on", "true", "да", "так", "истина", "істина", "✓", "✔"];
/// Latin, Cyrillic, and the multiplication sign.
const CROSSES: [&str; 5] = ["x", "X", "х", "Х", "×"];
const ZEROS: [&str; 7] = ["no", "off", "false", "нет", "ні", "ложь", "хибність"];

/// What a table's other numbers say about `1,234` and `1.234`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DecimalMark {
    Comma,
    /// Points, both marks, or no evidence.
    Other,
}

impl DecimalMark {
    pub fn of(sheet: &Sheet) -> Self {
        let cells = sheet.body().flat_map(|(_, row)| row.written());
        let telling = |mark: char| {
            let mut marked = cells.clone().filter(|cell| cell.contains(mark) && !could_be_thousands(cell, mark));
            marked.any(|cell| finite(&cell.trim_end_matches('%').replace(mark, ".")).is_some())
        };
        if telling(',') && !telling('.') { Self::Comma } else { Self::Other }
    }
}

pub fn shortened(text: &str) -> String {
    match text.char_indices().nth(LONGEST_QUOTED) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

pub fn is_cross(text: &str) -> bool {
    CROSSES.contains(&text)
}

pub fn bit(text: &str) -> Option<bool> {
    match text {
        "0" => Some(false),
        "1" => Some(true),
        _ if is_cross(text) => Some(true),
        _ => match text.to_lowercase().as_str() {
            word if ONES.contains(&word) => Some(true),
            word if ZEROS.contains(&word) => Some(false),
            word if could_be_thousands(word, ',') => None,
            word => finite(&word.replace(',', ".")).filter(|&n| n == 0.0 || n == 1.0).map(|n| n == 1.0),
        },
    }
}

/// Reads a number with either decimal mark, an exponent, a percent sign or grouped thousands.
///
/// `1,234` is refused as ambiguous unless the table uses decimal commas, and then `1.234` is.
pub fn number(text: &str, mark: impl Fn() -> DecimalMark) -> Result<f64, Message> {
    let not_a_number = || message!("not-a-number", value = shortened(text));
    if let Some(plain) = finite(text).filter(|_| !could_be_thousands(text, '.')) {
        return Ok(plain);
    }
    let signed = text.trim().replace(['−', '–'], "-").replace(['е', 'Е'], "e");
    let (digits, divisor) = signed.strip_suffix('%').map_or((&*signed, 1.0), |digits| (digits.trim_end(), 100.0));

    let doubtful = |symbol: char| could_be_thousands(digits, symbol);
    if doubtful(',') && mark() == DecimalMark::Other || doubtful('.') && mark() == DecimalMark::Comma {
        let small = if doubtful(',') { digits.replace(',', ".") } else { digits.replace('.', ",") };
        let large = digits.replace([',', '.'], "");
        return Err(message!("ambiguous-number", value = text, small = small, large = large));
    }

    let decimal = digits.rfind([',', '.']).filter(|&at| digits.matches(&digits[at..=at]).count() == 1);
    let (whole, fraction) = decimal.map_or((digits, ""), |at| (&digits[..at], &digits[at + 1..]));
    let whole = ungrouped(whole).ok_or_else(not_a_number)?;
    let plain = if decimal.is_some() { format!("{whole}.{fraction}") } else { whole };
    finite(&plain).map(|value| value / divisor).ok_or_else(not_a_number)
}

/// A number in a field of its own. Where the page itself writes 8,760 for thousands, that is refused as ambiguous.
pub fn typed_number(text: &str) -> Result<f64, Message> {
    number(text, || {
        if text.contains(',') && Language::current() != Language::English {
            DecimalMark::Comma
        } else {
            DecimalMark::Other
        }
    })
}

/// A number that was typed and then stored or passed on as text. It must not depend on the language.
pub fn stored_number(text: &str) -> Result<f64, Message> {
    number(text, || if text.contains(',') { DecimalMark::Comma } else { DecimalMark::Other })
}

/// A number as a cell that reads the same whatever decimal mark the rest of its table has.
pub fn unambiguous(value: f64) -> String {
    let text = crate::words::figures::ungrouped(value, 10);
    if could_be_thousands(&text, '.') { text + "0" } else { text }
}

/// A plain number or percentage with another decimal mark, and a last 0 if it could pass for thousands.
pub fn respelt(number: &str, mark: DecimalMark) -> Option<String> {
    let (digits, sign) = number.strip_suffix('%').map_or((number, ""), |digits| (digits.trim_end(), "%"));
    let digits = digits.replace(',', ".").replace('−', "-");
    finite(&digits).filter(|_| !digits.starts_with('+'))?;
    let zero = if mark == DecimalMark::Comma && could_be_thousands(&digits, '.') { "0" } else { "" };
    Some(digits.replace('.', if mark == DecimalMark::Comma { "," } else { "." }) + zero + sign)
}

pub fn typed_probability(text: &str) -> Result<f64, Message> {
    let value = Some(typed_number(text)?).filter(|value| (0.0..=1.0).contains(value));
    value.ok_or_else(|| message!("not-a-probability", value = text))
}

pub fn whole_number(value: f64, text: &str, least: u8, most: u8) -> Result<u8, Message> {
    if value.fract() == 0.0 && (f64::from(least)..=f64::from(most)).contains(&value) {
        Ok(value as u8)
    } else {
        Err(message!("not-a-count", value = shortened(text), least = least, most = most))
    }
}

fn finite(text: &str) -> Option<f64> {
    text.parse().ok().filter(|value: &f64| value.is_finite())
}

fn is_digits(text: &str, lengths: std::ops::RangeInclusive<usize>) -> bool {
    lengths.contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_first_group(text: &str) -> bool {
    let digits = text.trim_start_matches(['-', '+']);
    is_digits(digits, 1..=3) && !digits.starts_with('0')
}

fn could_be_thousands(text: &str, mark: char) -> bool {
    text.split_once(mark).is_some_and(|(first, rest)| is_first_group(first) && is_digits(rest, 3..=3))
}

/// Takes the marks out of `12 345 678`, if they stand where thousands are parted.
fn ungrouped(whole: &str) -> Option<String> {
    let groups: Vec<&str> = whole.split(|c: char| c.is_whitespace() || [',', '.', '\''].contains(&c)).collect();
    let (first, rest) = groups.split_first()?;
    let regular = rest.is_empty() || is_first_group(first) && rest.iter().all(|group| is_digits(group, 3..=3));
    regular.then(|| groups.concat())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_read_as_people_write_them() {
        let forms = [
            ("7,5", 7.5),
            ("1,5E-03", 0.0015),
            ("2,5Е−02", 0.025),
            ("95 %", 0.95),
            ("−3", -3.0),
            ("0,125", 0.125),
            (".5", 0.5),
            ("1.234", 1.234),
            ("1\u{a0}234,5", 1234.5),
            ("1,234.5", 1234.5),
            ("1.234,5", 1234.5),
            ("1,234,567", 1234567.0),
        ];
        for (text, value) in forms {
            assert_eq!(number(text, || DecimalMark::Other), Ok(value), "{text}");
        }
    }

    #[test]
    fn anything_else_is_refused() {
        for text in ["", "NaN", "inf", "1e999", "1 2", "1,2,3", "14.03.2026", "5 kg", "%", "-", "1,234"] {
            assert!(number(text, || DecimalMark::Other).is_err(), "{text}");
        }
    }

    #[test]
    fn the_other_numbers_settle_a_doubtful_comma() {
        let sheet: Sheet = [["cost"], ["1,234"], ["0,5"]].into_iter().map(|row| row.into_iter().collect()).collect();
        assert_eq!(number("1,234", || DecimalMark::of(&sheet)), Ok(1.234));
        assert!(number("1.234", || DecimalMark::of(&sheet)).is_err());
    }

    #[test]
    fn a_doubtful_comma_is_refused_when_typed_in_english_but_keeps_its_meaning_once_stored() {
        assert!(typed_number("8,760").is_err());
        assert_eq!([typed_number("8,76"), stored_number("8,760")], [Ok(8.76), Ok(8.76)]);
    }

    #[test]
    fn bits_have_many_spellings() {
        assert_eq!(["TRUE", "Да", "X", "1,0"].map(bit), [Some(true); 4]);
        assert_eq!(["No", "ні", "0.0"].map(bit), [Some(false); 3]);
        assert_eq!(["", "2", "1,000", "maybe"].map(bit), [None; 4]);
    }
}
