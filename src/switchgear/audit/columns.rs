//! Which of a log's columns holds what.

use super::value::Flags;
use crate::files::{Table, names, values};
use crate::findings::{Findings, Place};
use crate::switchgear::Model;

const TIME: &[&str] = &["time", "timestamp", "datetime", "date_time", "date/time", "время", "час", "дата_и_время"];
const DATE: &[&str] = &["date", "дата"];
const SIGNAL: &[&str] =
    &["signal", "channel", "tag", "point", "point_name", "signal_name", "tag_name", "name", "сигнал", "канал"];
const VALUE: &[&str] = &["value", "state", "status", "значение", "состояние", "значення", "стан"];
/// Comparing names is slow, and a log can have thousands that are not ours.
const MOST_SUGGESTED: usize = 100;

pub type FlagColumn = (usize, Flags);

pub enum Form {
    /// Each channel's column, if it has one, and that of its flags.
    Wide(Vec<(Option<usize>, Option<FlagColumn>)>),
    Events {
        signal: usize,
        value: usize,
        flags: Option<FlagColumn>,
    },
}

pub struct Columns {
    pub time: usize,
    /// If it is apart from the time.
    pub date: Option<usize>,
    pub form: Form,
    /// Names that are no channel's, each where it first stands.
    pub strangers: Vec<(String, Place)>,
}

fn time_columns(table: &Table) -> Option<(usize, Option<usize>)> {
    let date = table.column(DATE);
    table.column(TIME).map(|time| (time, date)).or(date.map(|date| (date, None)))
}

fn event_columns(table: &Table) -> Option<(usize, usize)> {
    table.column(SIGNAL).zip(table.column(VALUE))
}

pub fn has_times(table: &Table) -> bool {
    time_columns(table).is_some()
}

/// Whether this is plainly a log of the model's channels.
pub fn is_log_of(table: &Table, model: &Model) -> bool {
    let known = names::Index::new(model.names());
    let is_wide =
        || 2 * table.sheet.headings().filter(|name| known.find(name).is_some()).count() >= table.sheet.width();
    let is_named_in = |column: usize| table.sheet.body().any(|(_, row)| known.find(row.cell(column)).is_some());
    has_times(table) && event_columns(table).map_or_else(is_wide, |(signal, _)| is_named_in(signal))
}

impl Columns {
    pub fn of(table: &Table, model: &Model, findings: &mut Findings) -> Option<Self> {
        let time = time_columns(table).ok_or(message!("column-missing", heading = TIME[0]));
        let (time, date) = findings.check(time, || table.whole())?;
        let is_filled = |column: usize| table.sheet.body().any(|(_, row)| !row.cell(column).is_empty());
        let others = table.sheet.headings().enumerate().filter(|&(column, heading)| {
            column != time && Some(column) != date && (!heading.is_empty() || is_filled(column))
        });
        let mut strangers = Vec::new();
        if let Some((signal, value)) = event_columns(table) {
            let flags = others.clone().find_map(|(column, heading)| Some((column, Flags::of(heading)?)));
            let used = [Some(time), date, Some(signal), Some(value), flags.map(|(column, _)| column)];
            table.check_unused(&used, &["quality"], &message!("events-unknown-column"), findings);
            return Some(Self { time, date, form: Form::Events { signal, value, flags }, strangers });
        }

        let known = names::Index::new(model.names());
        let mut channels = vec![(None, None); model.signals.len()];
        for (column, heading) in others {
            let flags_of = || {
                let (name, suffix) = heading.rsplit_once([' ', '_', '.'])?;
                Some((known.find(name)?, Flags::of(suffix)?))
            };
            let without_unit = || known.find(heading.rsplit_once(['[', '(', ','])?.0.trim_end());
            if let Some(channel) = known.find(heading).or_else(without_unit) {
                if channels[channel].0.replace(column).is_some() {
                    findings.refuse(table.at(0, column), message!("name-repeated", name = heading));
                }
            } else if let Some((channel, flags)) = flags_of() {
                channels[channel].1 = Some((column, flags));
            } else {
                strangers.push((heading.to_owned(), table.at(0, column)));
            }
        }
        Some(Self { time, date, form: Form::Wide(channels), strangers })
    }
}

/// Names what the log has and the model has not, and the other way round.
pub fn report_misfits(
    whole: Place,
    strangers: &[(String, Place)],
    absent: &[&str],
    channels: usize,
    findings: &mut Findings,
) {
    for (index, (name, place)) in strangers.iter().enumerate() {
        let cause = message!("signal-unknown", name = values::shortened(name));
        // Among numbered names any is near another, so only a name that is nearly a missing one is a slip.
        match names::nearest(name, absent.iter().copied().filter(|_| index < MOST_SUGGESTED)) {
            Some(near) if !differ_only_in_digits(name, near) => {
                findings.refuse(place.clone(), message!("did-you-mean", cause = cause, name = near));
            }
            _ => findings.warn(place.clone(), message!("signal-left-out", cause = cause)),
        }
    }
    let names = absent.iter().map(|&name| name.to_owned()).collect::<Vec<_>>();
    if absent.len() == channels {
        findings.refuse(whole, message!("log-without-channels", channels = names));
    } else if !absent.is_empty() {
        findings.warn(whole, message!("channels-not-logged", channels = names));
    }
}

fn differ_only_in_digits(a: &str, b: &str) -> bool {
    let [a, b] = [a, b].map(|name| name.replace(|c: char| c.is_ascii_digit(), ""));
    a == b
}
