//! Which of a log's columns holds what.

use super::value::Flags;
use crate::files::{Table, names, values};
use crate::findings::{Findings, Place};
use crate::switchgear::Model;

pub const TIME: &[&str] = &[
    "time",
    "timestamp",
    "time_stamp",
    "datetime",
    "date_time",
    "date/time",
    "время",
    "дата_и_время",
    "дата/время",
    "дата_время",
    "метка_времени",
    "час",
    "дата_і_час",
    "дата_й_час",
    "дата_та_час",
    "дата/час",
    "мітка_часу",
];
pub const DATE: &[&str] = &["date", "дата"];
pub const SIGNAL: &[&str] = &[
    "signal",
    "channel",
    "tag",
    "point",
    "point_name",
    "signal_name",
    "tag_name",
    "tagname",
    "name",
    "сигнал",
    "канал",
    "тег",
    "имя",
    "наименование",
    "назва",
];
pub const VALUE: &[&str] = &["value", "state", "status", "значение", "состояние", "значення", "стан"];
pub const QUALITY: &[&str] = &["quality", "q", "качество", "достоверность", "якість", "достовірність"];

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

/// As in `Time (UTC+3)`. Any other remark may be a unit, which must not be passed over.
fn is_zone(remark: &str) -> bool {
    let remark = names::key(remark);
    ["utc", "gmt", "local", "мск"].iter().any(|zone| remark.starts_with(zone))
}

pub fn time_columns(table: &Table) -> Option<(usize, Option<usize>)> {
    let date = table.column(DATE);
    let with_zone = || {
        let is_time = |heading: &str| {
            heading
                .split_once(['[', '(', ','])
                .is_some_and(|(name, unit)| names::is_one_of(name, TIME) && is_zone(unit))
        };
        table.sheet.headings().position(is_time)
    };
    table.column(TIME).or_else(with_zone).map(|time| (time, date)).or(date.map(|date| (date, None)))
}

fn event_columns(table: &Table) -> Option<(usize, usize)> {
    table.column(SIGNAL).zip(table.column(VALUE))
}

pub fn has_times(table: &Table) -> bool {
    time_columns(table).is_some()
}

pub fn has_events(table: &Table) -> bool {
    has_times(table) && event_columns(table).is_some()
}

/// How many of the model's channels the start of a log has: as columns, or else as events.
fn channels_in(table: &Table, model: &Model) -> usize {
    let known = names::Index::new(model.names());
    match event_columns(table) {
        Some((signal, _)) => table.sheet.body().filter_map(|(_, row)| known.find(row.cell(signal))).count(),
        None => table.sheet.headings().filter_map(|heading| channel_under(heading, &known)).count(),
    }
}

pub fn names_a_channel(table: &Table, model: &Model) -> bool {
    channels_in(table, model) > 0
}

/// Whether most of its columns are the model's channels.
pub fn is_log_of(table: &Table, model: &Model) -> bool {
    has_times(table) && 2 * channels_in(table, model) >= table.sheet.width()
}

/// A heading may end in a unit.
fn channel_under(heading: &str, known: &names::Index) -> Option<usize> {
    known.find(heading).or_else(|| known.find(names::without_unit(heading)))
}

impl Columns {
    pub fn of(table: &Table, model: &Model, findings: &mut Findings) -> Option<Self> {
        let time = time_columns(table).ok_or_else(|| table.missing(TIME));
        let (time, date) = findings.check(time, || table.whole())?;
        let filled = table.sheet.filled_columns();
        let others = table
            .sheet
            .headings()
            .enumerate()
            .filter(|&(column, _)| column != time && Some(column) != date && filled.binary_search(&column).is_ok());
        let mut strangers = Vec::new();
        if let Some((signal, value)) = event_columns(table) {
            let flags = others.clone().find_map(|(column, heading)| Some((column, Flags::of(heading)?)));
            let used = [Some(time), date, Some(signal), Some(value), flags.map(|(column, _)| column)];
            let spoken = names::spoken(QUALITY, &[say!("role-quality")]);
            table.check_unused(&used, QUALITY, &[QUALITY], &spoken, &message!("events-unknown-column"), findings);
            return Some(Self { time, date, form: Form::Events { signal, value, flags }, strangers });
        }

        let known = names::Index::new(model.names());
        let mut channels = vec![(None, None); model.signals.len()];
        for (column, heading) in others {
            let flags_of = || {
                let (name, suffix) = heading.rsplit_once([' ', '_', '.'])?;
                Some((known.find(name)?, Flags::of(suffix)?))
            };
            if let Some(channel) = channel_under(heading, &known) {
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
        match names::slip_for(name, absent.iter().copied().filter(|_| index < names::MOST_SUGGESTED)) {
            Some(near) => findings.refuse(place.clone(), message!("did-you-mean", cause = cause, name = near)),
            None => findings.warn(place.clone(), message!("signal-left-out", cause = cause)),
        }
    }
    let names = absent.iter().map(|&name| name.to_owned()).collect::<Vec<_>>();
    if absent.len() == channels {
        findings.refuse(whole, message!("log-without-channels", channels = names));
    } else if !absent.is_empty() {
        findings.warn(whole, message!("channels-not-logged", channels = names));
    }
}
