//! From a log's rows to its snapshots in order of time, with each different reading held once.

use super::columns::{Columns, FlagColumn, Form, report_misfits};
use super::value::{Value, Values};
use super::{Coding, Settings};
use crate::code::Reading;
use crate::files::stream::{Rows, Source};
use crate::files::times::{Stamp, Times};
use crate::files::{names, values};
use crate::findings::{Findings, Place};
use crate::limits;
use crate::order::Order as _;
use crate::switchgear::Model;
use indexmap::IndexSet;
use std::collections::HashSet;

pub struct Log {
    /// Each time, with the index of what was read then.
    pub snapshots: Vec<(f64, usize)>,
    pub readings: IndexSet<Reading>,
    pub are_dates: bool,
    pub coding: Option<Coding>,
}

/// What a row said, before the coding is known.
#[derive(Clone, Copy)]
enum Said {
    /// The index of its values among the different rows.
    Everything(usize),
    Change(usize, Value),
}

struct Reader<'a> {
    rows: Rows<'a>,
    values: Values<'a>,
    findings: &'a mut Findings,
}

impl Reader<'_> {
    /// Words in the first cell and nothing beside them, such as "End of report".
    fn is_note(&mut self) -> bool {
        let (rows, text) = (&self.rows, self.rows.cell(0));
        let is_note = text.starts_with(|c: char| !c.is_ascii_digit())
            && rows.is_lone_cell()
            && Stamp::parse(text, values::stored_number).is_err();
        if is_note {
            self.findings.warn(
                Place::line(&rows.start.name, rows.line()),
                message!("note-skipped", text = values::shortened(text)),
            );
        }
        is_note
    }

    fn stamp(&mut self, columns: &Columns) -> Option<Stamp> {
        let rows = &self.rows;
        let (time, number) = (rows.cell(columns.time), |text: &str| rows.start.number(text));
        let stamp = match columns.date {
            Some(date) => Stamp::of_both(rows.cell(date), time, &number),
            None => Stamp::parse(time, number),
        };
        self.findings.check(stamp, || rows.at(rows.line(), columns.time))
    }

    fn value(&mut self, channel: usize, column: usize, flags: Option<FlagColumn>) -> Value {
        let rows = &self.rows;
        let is_good = flags.and_then(|(column, flags)| {
            self.findings.check(flags.is_good(rows.cell(column)), || rows.at(rows.line(), column))
        });
        if is_good == Some(false) {
            return Value::Unknown;
        }
        let value = self.values.read(channel, rows.cell(column), &rows.start);
        self.findings.check(value, || rows.at(rows.line(), column)).unwrap_or(Value::Unknown)
    }
}

impl Log {
    /// `report` hears what share of the file has been read.
    pub fn read(
        name: &str,
        source: &Source,
        model: &Model,
        settings: Settings,
        findings: &mut Findings,
        report: &mut dyn FnMut(f64),
    ) -> Option<Self> {
        let rows = Rows::open(name, source, findings)?;
        let mut columns = Columns::of(&rows.start, model, findings)?;
        let mut reader = Reader { rows, values: Values::new(model, settings), findings };
        let (known, mut strangers) = (names::Index::new(model.names()), HashSet::new());
        let mut is_logged = match &columns.form {
            Form::Wide(channels) => channels.iter().map(|(column, _)| column.is_some()).collect(),
            Form::Events { .. } => vec![false; model.signals.len()],
        };
        let (mut stamps, mut said, mut different) = (Vec::new(), Vec::new(), IndexSet::<Vec<u8>>::new());
        while reader.rows.advance(reader.findings) {
            if said.len() % 256 == 0 {
                report(reader.rows.share_read());
            }
            if reader.is_note() {
                continue;
            }
            let row = match columns.form {
                Form::Wide(ref channels) => {
                    let logged =
                        channels.iter().enumerate().filter_map(|(at, &(column, flags))| Some((at, column?, flags)));
                    let values = logged.map(|(channel, column, flags)| reader.value(channel, column, flags) as u8);
                    Said::Everything(different.insert_full(values.collect()).0)
                }
                Form::Events { signal, value, flags } => {
                    let name = reader.rows.cell(signal);
                    let Some(channel) = known.find(name) else {
                        if strangers.len() < limits::TABLE_COLUMNS && strangers.insert(name.to_owned()) {
                            columns.strangers.push((name.to_owned(), reader.rows.at(reader.rows.line(), signal)));
                        }
                        continue;
                    };
                    is_logged[channel] = true;
                    Said::Change(channel, reader.value(channel, value, flags))
                }
            };
            if let Some(stamp) = reader.stamp(&columns) {
                stamps.push(stamp);
                said.push((reader.rows.line(), row));
            }
        }

        let Reader { rows, values, findings } = reader;
        if !findings.is_full() {
            let absent: Vec<&str> =
                model.names().zip(&is_logged).filter(|(_, is)| !**is).map(|(name, _)| name).collect();
            report_misfits(Place::whole(name), &columns.strangers, &absent, is_logged.len(), findings);
        }
        let times = Times::of(&stamps, settings.dates);
        let times = times.map_err(|(row, cause)| findings.refuse(rows.at(said[row].0, columns.time), cause)).ok()?;
        times.remark.into_iter().for_each(|remark| findings.warn(rows.start.at(0, columns.time), remark));
        if said.is_empty() && findings.is_clean() {
            findings.refuse(Place::whole(name), message!("table-empty"));
        }
        if !findings.is_clean() {
            return None;
        }
        let bits = values.taken_as_bits();
        if !bits.is_empty() {
            findings.warn(Place::whole(name), message!("log-taken-as-bits", channels = bits));
        }
        let mut timed: Vec<_> = times.seconds.into_iter().zip(said.into_iter().map(|(_, row)| row)).collect();
        put_in_order(&mut timed, || findings.warn(Place::whole(name), message!("log-sorted")));
        let logged: Vec<usize> = (0..is_logged.len()).filter(|&channel| is_logged[channel]).collect();
        let mut log = Self {
            snapshots: Vec::new(),
            readings: IndexSet::new(),
            are_dates: times.are_dates,
            coding: values.coding(),
        };
        let replayed = log.replay(&timed, &different, &logged, &values.meanings());
        findings.check(replayed.ok_or(message!("log-too-varied", limit = limits::SNAPSHOT_MEGABYTES)), || {
            Place::whole(name)
        })?;
        Some(log)
    }

    /// Events of one moment make one snapshot. `None` if there are too many different ones.
    fn replay(
        &mut self,
        timed: &[(f64, Said)],
        different: &IndexSet<Vec<u8>>,
        logged: &[usize],
        meanings: &[[Option<bool>; 7]],
    ) -> Option<()> {
        let most = limits::SNAPSHOT_MEGABYTES * 1_000_000 / (200 + 3 * meanings.len() / 8);
        let mut reading = Reading::new(&vec![None; meanings.len()]);
        for (index, &(time, said)) in timed.iter().enumerate() {
            let mut set = |channel: usize, value: u8| reading.set(channel, meanings[channel][usize::from(value)]);
            match said {
                Said::Everything(row) => logged.iter().zip(&different[row]).for_each(|(&at, &value)| set(at, value)),
                Said::Change(channel, value) => {
                    set(channel, value as u8);
                    if timed.get(index + 1).is_some_and(|next| next.0 == time) {
                        continue;
                    }
                }
            }
            let known = self.readings.get_index_of(&reading);
            self.snapshots.push((time, known.unwrap_or_else(|| self.readings.insert_full(reading.clone()).0)));
            if self.readings.len() > most {
                return None;
            }
        }
        Some(())
    }
}

/// A log with its newest row first is turned over, so that rows of one moment keep their order too.
fn put_in_order(timed: &mut [(f64, Said)], warn: impl FnOnce()) {
    if timed.first().zip(timed.last()).is_some_and(|(first, last)| first.0 > last.0) {
        timed.reverse();
    }
    if !timed.is_sorted_by(|a, b| a.0 <= b.0) {
        timed.order_by(|a, b| a.0.total_cmp(&b.0));
        warn();
    }
}
