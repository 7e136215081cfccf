//! The ways to write a date and a time of day.

use super::Stamp;
use time::{Date, Month};

/// In English, Russian and Ukrainian. The first three letters or more will do.
const MONTHS: [&str; 12] = [
    "january января январь січня січень",
    "february февраля февраль лютого лютий",
    "march марта березня березень",
    "april апреля апрель квітня квітень",
    "may мая май травня травень",
    "june июня июнь червня червень",
    "july июля июль липня липень",
    "august августа серпня серпень",
    "september сентября сентябрь вересня вересень",
    "october октября октябрь жовтня жовтень",
    "november ноября ноябрь листопада",
    "december декабря декабрь грудня грудень",
];
const YEAR_MARKS: [&str; 4] = ["г", "года", "р", "року"];
const LONGEST: usize = 80;

fn numbers(text: &str, separators: &[char]) -> Option<Vec<u16>> {
    text.split(separators)
        .map(|part| part.bytes().all(|byte| byte.is_ascii_digit()).then(|| part.parse().ok())?)
        .collect()
}

fn midnight(year: u16, month: u16, day: u16) -> Option<f64> {
    let year = match i32::from(year) {
        short @ ..70 => 2000 + short,
        short @ ..100 => 1900 + short,
        ..1000 => return None,
        full => full,
    };
    let month = Month::try_from(u8::try_from(month).ok()?).ok()?;
    let date = Date::from_calendar_date(year, month, day.try_into().ok()?).ok()?;
    Some(date.midnight().assume_utc().unix_timestamp() as f64)
}

/// Seconds since midnight, and the zone's offset.
pub fn clock(text: &str) -> Option<(f64, f64)> {
    let text = text.to_ascii_lowercase();
    let text = text.trim_end_matches("utc").trim_end_matches('z');
    let (text, zone) = text.split_at(text.find(['+', '-']).unwrap_or(text.len()));
    let offset = match numbers(zone.get(1..).unwrap_or("0").trim(), &[':'])?[..] {
        [hours] if hours <= 14 => 60 * hours,
        [both] if both <= 1400 && both % 100 < 60 => both / 100 * 60 + both % 100,
        [hours, minutes] if hours <= 14 && minutes < 60 => 60 * hours + minutes,
        _ => return None,
    };
    let halves = [("am", 0), ("pm", 12)].map(|(mark, hours)| Some((text.trim().strip_suffix(mark)?, Some(hours))));
    let (text, half) = halves.into_iter().flatten().next().unwrap_or((text, None));
    // Relays part the milliseconds with a third colon.
    let after_colon =
        || text.trim().rsplit_once(':').filter(|(start, rest)| start.matches(':').count() == 2 && rest.len() == 3);
    let parted = text.trim().split_once(['.', ',']).or_else(after_colon);
    let (text, fraction) = parted.unwrap_or((text.trim(), "0"));
    let (hours, minutes, seconds) = match numbers(text, &[':'])?[..] {
        // With a fraction these are Excel's minutes and seconds, which have lost their hour.
        [hours, minutes] if parted.is_none() => (hours, minutes, 0),
        [hours, minutes, seconds] => (hours, minutes, seconds),
        _ => return None,
    };
    let hours = half.map_or(Some(hours), |half| (1..=12).contains(&hours).then_some(hours % 12 + half))?;
    let is_real = hours < 24 && minutes < 60 && seconds <= 60 && fraction.bytes().all(|byte| byte.is_ascii_digit());
    let fraction: f64 = is_real.then(|| format!("0.{fraction}").parse().ok())??;
    let zone = f64::from(offset) * if zone.starts_with('-') { -60.0 } else { 60.0 };
    Some((f64::from(hours * 60 + minutes) * 60.0 + f64::from(seconds) + fraction, zone))
}

/// Midnight of `2026-03-14`, `14.03.26` or `3/14/2026`, with the day first and with the month first.
fn in_digits(date: &str) -> Option<[Option<f64>; 2]> {
    let [first, second, third] = numbers(date, &['-', '.', '/'])?[..] else { return None };
    let [day_first, month_first] = [midnight(third, second, first), midnight(third, first, second)];
    match first {
        1000.. => Some([midnight(first, second, third); 2]),
        // Nobody writes the month first with points.
        _ if date.contains('.') => Some([day_first; 2]),
        // 26-03-14 may have its year at either end.
        _ if date.contains('-') && third < 100 => None,
        _ => Some([day_first, month_first]),
    }
}

/// Midnight of `14 Mar 2026`, `March 14, 2026` or `14 марта 2026 г.`
fn in_words(date: &str) -> Option<f64> {
    let date = date.to_lowercase();
    let parts =
        date.split(|c: char| !c.is_alphanumeric()).filter(|part| !part.is_empty() && !YEAR_MARKS.contains(part));
    let [first, second, third] = parts.collect::<Vec<_>>()[..] else { return None };
    let (word, [day, year]) = match first.len() {
        _ if first.starts_with(char::is_alphabetic) => (first, [second, third]),
        4 => (second, [third, first]),
        _ => (second, [first, third]),
    };
    let is_named = |names: &&str| word.chars().count() >= 3 && names.split(' ').any(|name| name.starts_with(word));
    midnight(year.parse().ok()?, MONTHS.iter().position(is_named)? as u16 + 1, day.parse().ok()?)
}

/// `20260314090500` or `20260314T0905Z` with its separators. Eight digits alone may as well be seconds.
fn spread(text: &str) -> Option<String> {
    let (date, rest) = text.split_at_checked(8).filter(|(date, _)| date.bytes().all(|byte| byte.is_ascii_digit()))?;
    let time = rest.trim_start_matches(['T', ' ', '_', '-']);
    let (digits, tail) = time.split_at(time.find(|c: char| !c.is_ascii_digit()).unwrap_or(time.len()));
    let clock = match digits.len() {
        1 | 2 if time != rest => digits.to_owned(),
        4 if time != rest => format!("{}:{}", &digits[..2], &digits[2..]),
        6 => format!("{}:{}:{}", &digits[..2], &digits[2..4], &digits[4..]),
        9 => format!("{}:{}:{}.{}", &digits[..2], &digits[2..4], &digits[4..6], &digits[6..]),
        _ => return None,
    };
    Some(format!("{}-{}-{} {clock}{tail}", &date[..4], &date[4..6], &date[6..]))
}

/// The date and the time of day, whichever comes first.
fn halves(text: &str) -> Option<(&str, &str)> {
    let Some(colon) = text.find(':') else { return Some((text, "0:00")) };
    match text.split_at(text[..colon].trim_end_matches(|c: char| c.is_ascii_digit()).len()) {
        ("", _) => text.rsplit_once(' ').map(|(time, date)| (date, time.trim_end_matches(','))),
        (date, time) => Some((date.trim_end_matches(|c: char| c.is_whitespace() || "T,_".contains(c)), time)),
    }
}

pub fn dated(text: &str) -> Option<Stamp> {
    let spread = spread(text);
    let (date, time) = halves(spread.as_deref().unwrap_or(text)).filter(|_| text.len() <= LONGEST)?;
    let midnights = in_digits(date).or_else(|| date.contains(char::is_alphabetic).then(|| [in_words(date); 2]))?;
    let (seconds, zone) = clock(time)?;
    let by_order = midnights.map(|midnight| Some(midnight? + seconds));
    by_order.iter().any(Option::is_some).then_some(Stamp::Dated { by_order, zone })
}
