//! Numbers with sensible digits.

use super::Language;
use std::cell::Cell;

/// Below this a figure is written with an exponent.
const SMALLEST_DECIMAL: f64 = 1e-4;
const LARGEST_DECIMAL: f64 = 1e15;
const DIGITS_IN_FULL: usize = 15;

thread_local! {
    static IS_IN_FULL: Cell<bool> = const { Cell::new(false) };
}

/// Words a table for a file: while `make` runs, figures and chances are plain numbers with all their digits.
pub fn in_full<T>(make: impl FnOnce() -> T) -> T {
    IS_IN_FULL.set(true);
    let made = make();
    IS_IN_FULL.set(false);
    made
}

/// `None` unless this is within [`in_full`].
pub fn for_a_file(value: f64) -> Option<String> {
    IS_IN_FULL.get().then(|| ungrouped(value, DIGITS_IN_FULL))
}

/// A count, a cost or a typed value: ten significant digits at most, thousands grouped.
pub fn plain(value: f64) -> String {
    significant(value, 10)
}

/// Rounds to `digits` significant digits, but never the whole part, and drops trailing zeros.
pub fn significant(value: f64, digits: usize) -> String {
    if let Some(number) = for_a_file(value) {
        return number;
    }
    let text = ungrouped(value, digits);
    let (sign, unsigned) = text.split_at(usize::from(text.starts_with('-')));
    let (whole, rest) = unsigned.split_at(unsigned.find(['.', 'e']).unwrap_or(unsigned.len()));
    let mut grouped = String::from(sign);
    for (index, digit) in whole.chars().enumerate() {
        if index > 0 && (whole.len() - index) % 3 == 0 {
            grouped += Language::current().marks()[1];
        }
        grouped.push(digit);
    }
    grouped + &local(rest)
}

/// As [`ungrouped`], for a field, an axis or a table of results.
pub fn shown(value: f64, digits: usize) -> String {
    local(&ungrouped(value, digits))
}

/// Gives a number that is written with a point the decimal mark of the language in use.
pub fn local(number: &str) -> String {
    number.replace('.', Language::current().marks()[0])
}

/// As [`significant`], in the form that a stored table's cell holds, whatever the language.
pub fn ungrouped(value: f64, digits: usize) -> String {
    if value == 0.0 {
        return "0".to_owned();
    }
    if !(SMALLEST_DECIMAL..LARGEST_DECIMAL).contains(&value.abs()) {
        let text = format!("{value:.*e}", digits - 1);
        return match text.split_once('e') {
            Some((mantissa, exponent)) => format!("{}e{exponent}", without_trailing_zeros(mantissa)),
            None => text,
        };
    }
    let decimals = (digits as f64 - 1.0 - value.abs().log10().floor()).max(0.0) as usize;
    without_trailing_zeros(&format!("{value:.decimals$}")).to_owned()
}

/// To so many significant digits, but never in the whole part.
pub fn rounded(value: f64, digits: usize) -> f64 {
    ungrouped(value, digits).parse().unwrap_or(value)
}

fn without_trailing_zeros(text: &str) -> &str {
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { text }
}

/// A chance as a percentage. One that is not certain never shows as 100%, nor a possible one as 0%.
pub fn percent(chance: f64) -> String {
    percent_to(chance, 3)
}

pub fn percent_to(chance: f64, digits: i32) -> String {
    if let Some(number) = for_a_file(chance) {
        return number;
    }
    let rest = 1.0 - chance;
    if chance > 0.0 && chance < 1e-4 {
        return say!("percent", value = significant(100.0 * chance, 2));
    }
    if rest > 0.0 && rest < 1e-12 {
        return say!("nearly-certain");
    }
    let digits = if rest > 0.0 { digits - 2 - (rest.log10().floor() as i32).min(-2) } else { digits };
    say!("percent", value = significant(100.0 * chance, digits as usize))
}

/// A chance whose complement is known more exactly than it is itself.
pub fn percent_short_of_one(shortfall: f64) -> String {
    percent(1.0 - if shortfall > 0.0 { shortfall.max(f64::EPSILON) } else { 0.0 })
}

/// "1 in 56,000", or a percentage where that would be too coarse.
pub fn odds(chance: f64) -> String {
    if IS_IN_FULL.get() || !(1e-12..=0.1).contains(&chance) {
        return percent(chance);
    }
    let cases = 1.0 / chance;
    let unit = 10f64.powf(cases.log10().floor() - 1.0);
    say!("one-in", cases = (cases / unit).round() * unit)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_are_rounded_and_grouped() {
        assert_eq!(plain(1550.0), "1,550");
        assert_eq!(plain(-123456.5), "-123,456.5");
        assert_eq!(plain(0.1 + 0.2), "0.3");
        assert_eq!(significant(0.000012345, 3), "1.23e-5");
        assert_eq!(significant(98765.4, 3), "98,765");
        assert_eq!(ungrouped(2500.0, 3), "2500");
    }

    #[test]
    fn only_certainty_shows_as_a_hundred_percent() {
        assert_eq!(percent(1.0), "100%");
        assert_eq!(percent(0.9999997), "99.99997%");
        assert_eq!(percent(0.99807), "99.81%");
        assert_eq!(percent(0.92015), "92%");
        assert_eq!(percent(0.0), "0%");
        assert_eq!(percent(3.2e-9), "3.2e-7%");
        assert_eq!(percent_short_of_one(1e-30), "> 99.9999999999%");
        assert_eq!(percent_short_of_one(0.0), "100%");
    }

    #[test]
    fn a_file_gets_plain_numbers() {
        let figures = || [percent(0.920_153_4), odds(2.5e-7), plain(1550.0)];
        assert_eq!(in_full(figures), ["0.9201534", "2.5e-7", "1550"]);
        assert_eq!(figures(), ["92%", "1 in 4,000,000", "1,550"]);
    }

    #[test]
    fn small_chances_read_as_odds() {
        assert_eq!(odds(1.0 / 56_321.0), "1 in 56,000");
        assert_eq!(odds(0.26), "26%");
        assert_eq!(odds(0.0), "0%");
    }
}
