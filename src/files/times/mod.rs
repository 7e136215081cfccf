//! Times as logs and spreadsheets write them.

mod spelling;

use super::values::shortened;
use crate::words::Message;
use serde::{Deserialize, Serialize};
use spelling::{clock, dated};
use std::ops::Range;
use time::OffsetDateTime;

pub const DAY: f64 = 86_400.0;
/// Excel's number for 1 January 1970.
pub const EXCEL_EPOCH: f64 = 25_569.0;
/// Numbers that all lie in one of these are dates of roughly our own century, and not a count of seconds.
const EXCEL_DAYS: Range<f64> = 30_000.0..70_000.0;
const UNIX_SECONDS: Range<f64> = 5e8..5e9;
const UNIX_MILLISECONDS: Range<f64> = 5e11..5e12;

/// What comes first in a date like 3/4/2026.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

/// One cell, before the rest of its column has settled what it means.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stamp {
    Number(f64),
    /// Seconds since midnight.
    Clock(f64),
    /// Seconds since 1970 on the local clock, by each [`DateOrder`] that gives a real date.
    Dated {
        by_order: [Option<f64>; 2],
        zone: f64,
    },
}

impl Stamp {
    pub fn parse(text: &str, number: impl FnOnce(&str) -> Result<f64, Message>) -> Result<Self, Message> {
        if let Some(stamp) = dated(text).or_else(|| Some(Self::Clock(clock(text)?.0))) {
            return Ok(stamp);
        }
        let number = number(text).ok().filter(|number| number.abs() < UNIX_MILLISECONDS.end);
        number.map(Self::Number).ok_or_else(|| message!("not-a-time", value = shortened(text)))
    }

    /// From a column of dates and one of times. In a spreadsheet they may be days and a share of a day.
    pub fn of_both(date: &str, time: &str, number: &dyn Fn(&str) -> Result<f64, Message>) -> Result<Self, Message> {
        // A spreadsheet may give a bare date its midnight.
        let day = ["00:00:00", "0:00:00", "00:00", "0:00"]
            .iter()
            .find_map(|start| date.strip_suffix(start)?.strip_suffix(' '));
        let joined = format!("{} {time}", day.unwrap_or(date));
        let as_numbers = || {
            let days = number(date).ok().filter(|days| EXCEL_DAYS.contains(days) && days.fract() == 0.0)?;
            let share = clock(time).map(|(seconds, _)| seconds / DAY).or_else(|| number(time).ok())?;
            (0.0..1.0).contains(&share).then_some(Self::Number(days + share))
        };
        let stamp = dated(&joined).or_else(|| dated(time)).or_else(as_numbers);
        stamp.ok_or_else(|| message!("not-a-time", value = shortened(joined.trim())))
    }
}

/// A column's times in seconds: since 1970 on the first row's clock if they are dates.
#[derive(Debug, PartialEq)]
pub struct Times {
    pub seconds: Vec<f64>,
    pub are_dates: bool,
    /// How plain numbers were taken.
    pub remark: Option<Message>,
}

impl Times {
    /// An error has the index of the first cell at fault.
    pub fn of(stamps: &[Stamp], order: Option<DateOrder>) -> Result<Self, (usize, Message)> {
        let all = |seconds_of: &dyn Fn(Stamp) -> Option<f64>| -> Result<Vec<f64>, usize> {
            stamps.iter().enumerate().map(|(index, &stamp)| seconds_of(stamp).ok_or(index)).collect()
        };
        let form = |stamp: &Stamp| std::mem::discriminant(stamp);
        if let Some(odd) = stamps.iter().position(|stamp| form(stamp) != form(&stamps[0])) {
            return Err((odd, message!("time-form-differs")));
        }
        let Some(&Stamp::Dated { zone: own_zone, .. }) = stamps.first() else {
            let plain = |stamp| if let Stamp::Number(value) | Stamp::Clock(value) = stamp { Some(value) } else { None };
            let values = all(&plain).unwrap_or_default();
            return Ok(match stamps.first() {
                Some(Stamp::Number(_)) => Self::of_numbers(values),
                _ => {
                    let seconds = across_midnights(values);
                    let remark = seconds.iter().any(|&second| second > DAY).then(|| message!("times-pass-midnight"));
                    Self { seconds, are_dates: false, remark }
                }
            });
        };
        let read = |order: DateOrder| {
            all(&|stamp| match stamp {
                Stamp::Dated { by_order, zone } => Some(by_order[order as usize]? + own_zone - zone),
                _ => None,
            })
        };
        let seconds = match (order.map(read), read(DateOrder::DayFirst), read(DateOrder::MonthFirst)) {
            (Some(chosen), ..) => chosen.map_err(|index| (index, message!("date-order-unfit")))?,
            (None, Ok(one), Ok(other)) => match one.iter().zip(&other).position(|(a, b)| a != b) {
                Some(index) => return Err((index, message!("date-ambiguous"))),
                None => one,
            },
            (None, Ok(only), _) | (None, _, Ok(only)) => only,
            (None, Err(one), Err(other)) => return Err((one.max(other), message!("date-order-unfit"))),
        };
        Ok(Self { seconds, are_dates: true, remark: None })
    }

    fn of_numbers(mut values: Vec<f64>) -> Self {
        let all_in = |range: Range<f64>| values.iter().all(|value| range.contains(value));
        let (origin, unit, remark) = if all_in(EXCEL_DAYS) {
            (EXCEL_EPOCH, DAY, message!("times-are-excel"))
        } else if all_in(UNIX_SECONDS) {
            (0.0, 1.0, message!("times-are-unix"))
        } else if all_in(UNIX_MILLISECONDS) {
            (0.0, 1e-3, message!("times-are-unix"))
        } else {
            return Self { seconds: values, are_dates: false, remark: Some(message!("times-are-seconds")) };
        };
        values.iter_mut().for_each(|value| *value = ((*value - origin) * unit * 1e3).round() / 1e3);
        Self { seconds: values, are_dates: true, remark: Some(remark) }
    }
}

/// The clock has passed midnight where it steps over half a day against the log's direction, or nearly a day along it.
fn across_midnights(mut seconds: Vec<f64>) -> Vec<f64> {
    let vote = |pair: &[f64]| {
        let shortest = pair[1] - pair[0] - DAY * ((pair[1] - pair[0]) / DAY).round();
        i64::from(shortest > 0.0) - i64::from(shortest < 0.0)
    };
    let balance: i64 = seconds.windows(2).map(vote).sum();
    let is_newest_first = balance < 0 && !seconds.is_sorted();
    let [against, along] = [12.0 * 3600.0, 23.0 * 3600.0];
    let same_day = if is_newest_first { -along..=against } else { -against..=along };
    let mut midnights = 0.0;
    for index in 1..seconds.len() {
        let step = seconds[index] + midnights - seconds[index - 1];
        if !same_day.contains(&step) {
            midnights -= DAY * step.signum();
        }
        seconds[index] += midnights;
    }
    let days = (seconds.iter().copied().fold(0.0, f64::min) / DAY).floor();
    seconds.into_iter().map(|second| second - days * DAY).collect()
}

/// `2026-03-14 09:05:00`, or `9:05:00` for a time without a date, with milliseconds if there are any.
pub fn written(seconds: f64, is_date: bool) -> String {
    let milliseconds = (seconds * 1e3).round() as i64;
    let date = OffsetDateTime::from_unix_timestamp(milliseconds.div_euclid(1000)).ok().filter(|_| is_date);
    let (start, rest) = match date {
        Some(date) => {
            let start = format!("{}-{:02}-{:02} {:02}", date.year(), u8::from(date.month()), date.day(), date.hour());
            (start, milliseconds.rem_euclid(3_600_000))
        }
        None => {
            let sign = if milliseconds < 0 { "-" } else { "" };
            (format!("{sign}{}", milliseconds.abs() / 3_600_000), milliseconds.abs() % 3_600_000)
        }
    };
    let fraction = if rest % 1000 == 0 { String::new() } else { format!(".{:03}", rest % 1000) };
    format!("{start}:{:02}:{:02}{fraction}", rest / 60_000, rest / 1000 % 60)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::values::typed_number;

    fn read(cells: &[&str], order: Option<DateOrder>) -> Result<Vec<String>, (usize, String)> {
        let stamps: Vec<_> = cells.iter().map(|cell| Stamp::parse(cell, typed_number).unwrap()).collect();
        let times = Times::of(&stamps, order).map_err(|(index, cause)| (index, cause.id.into_owned()))?;
        Ok(times.seconds.iter().map(|&second| written(second, times.are_dates)).collect())
    }

    #[test]
    fn one_moment_has_many_spellings() {
        let forms = [
            "2026-03-14 21:05:00",
            "2026-03-14T21:05Z",
            "2026/03/14 21:05:00.000 +03:00",
            "14.03.2026 21:05",
            "14.03.26, 21:05:00",
            "14/03/2026 21:05",
            "3/14/2026 9:05 PM",
            "20260314210500",
            "20260314T210500Z",
            "20260314_2105",
            "14 Mar 2026 21:05",
            "14-MAR-26 09:05:00 pm",
            "March 14, 2026, 9:05 PM",
            "14 марта 2026 г. 21:05",
            "14 бер. 2026 р., 21:05:00",
            "21:05:00 14.03.2026",
            "14.03.2026 21:05:00:000",
            "46095,8784722222",
            "1773522300",
            "1773522300000",
        ];
        for form in forms {
            assert_eq!(read(&[form], None).unwrap(), ["2026-03-14 21:05:00"], "{form}");
        }
    }

    #[test]
    fn a_date_and_a_time_may_have_a_column_each() {
        let pairs = [
            ["14.03.2026", "21:05"],
            ["2026-03-14 00:00:00", "9:05 PM"],
            ["46095", "0,8784722222"],
            ["46095", "21:05:00"],
            ["Saturday", "2026-03-14 21:05"],
        ];
        for [date, time] in pairs {
            let times = Times::of(&[Stamp::of_both(date, time, &typed_number).unwrap()], None).unwrap();
            assert_eq!(written(times.seconds[0], times.are_dates), "2026-03-14 21:05:00", "{date} {time}");
        }
    }

    #[test]
    fn day_and_month_are_never_guessed() {
        assert_eq!(read(&["3/3/2026", "3/4/2026"], None), Err((1, "date-ambiguous".to_owned())));
        assert_eq!(read(&["3/4/2026", "3/14/2026"], None).unwrap()[0], "2026-03-04 00:00:00");
        assert_eq!(read(&["3/4/2026"], Some(DateOrder::DayFirst)).unwrap(), ["2026-04-03 00:00:00"]);
        assert_eq!(read(&["14/3/2026", "3/14/2026"], None), Err((1, "date-order-unfit".to_owned())));
    }

    #[test]
    fn times_go_on_through_midnight_and_a_change_of_zone() {
        assert_eq!(read(&["23:59:59,5", "00:01"], None).unwrap(), ["23:59:59.500", "24:01:00"]);
        assert_eq!(read(&["07:00", "20:00", "02:00"], None).unwrap(), ["7:00:00", "20:00:00", "26:00:00"]);
        assert_eq!(read(&["00:01", "23:59"], None).unwrap(), ["24:01:00", "23:59:00"]);
        assert_eq!(read(&["21:00", "20:00", "7:00", "6:00"], None).unwrap()[1..3], ["20:00:00", "7:00:00"]);
        assert_eq!(read(&["01:00", "00:00", "23:00"], None).unwrap(), ["25:00:00", "24:00:00", "23:00:00"]);
        assert!(Stamp::parse("05:30.0", typed_number).is_err());
        assert_eq!(read(&["2026-10-25 03:59+03", "2026-10-25 03:00+0200"], None).unwrap()[1], "2026-10-25 04:00:00");
    }

    #[test]
    fn anything_else_is_refused() {
        for text in [
            "",
            "31.02.2026",
            "25:00",
            "13:00 PM",
            "2026-03-14 9",
            "noon",
            "1e300",
            "9:05+99",
            "9:05+é",
            "26-03-14",
            "1.2.345",
            "14 Marble 2026",
        ] {
            assert!(Stamp::parse(text, typed_number).is_err(), "{text}");
        }
        assert_eq!(read(&["9:05", "12"], None), Err((1, "time-form-differs".to_owned())));
    }
}
