//! The scheme's table: a row for each item.

use super::columns::{self, Field, HEADINGS};
use crate::files::{Row, Table, names, values};
use crate::findings::{Findings, Place};
use crate::limits;
use crate::sensors::Limits;
use crate::switchgear::model::DEFAULT_ERROR;
use crate::switchgear::{Item, Kind, Model, Plant, Role, Scheme, Signal, Symbol};
use crate::words::Message;
use indexmap::IndexSet;
use std::collections::HashSet;

/// A link with one of these before its number is drawn as a transformer, unless its row says otherwise.
const TRANSFORMER_PREFIXES: [&str; 7] = ["t", "tr", "at", "transformer", "т", "тр", "ат"];

/// One row, with what is needed to report on it.
#[derive(Clone, Copy)]
struct Entry<'a> {
    table: &'a Table,
    columns: &'a [Option<usize>; 10],
    index: usize,
    row: &'a Row,
}

impl<'a> Entry<'a> {
    fn text(self, field: Field) -> &'a str {
        self.columns[field as usize].map_or("", |column| self.row.cell(column))
    }

    fn place(self, field: Field) -> Place {
        let column = self.columns[field as usize].or(self.columns[Field::Name as usize]);
        self.table.at(self.index, column.unwrap_or_default())
    }

    fn kind(self) -> Result<(Kind, Option<Symbol>), Message> {
        let word = self.text(Field::Kind);
        columns::kind(word).ok_or_else(|| {
            let cause =
                message!("kind-unknown", value = values::shortened(word), known = columns::spoken_kinds().join(", "));
            names::with_suggestion(cause, word, columns::kind_words())
        })
    }
}

/// Reads the cells that mean something for one kind of item.
struct Cells<'a, 'b> {
    entry: Entry<'a>,
    kind: Kind,
    findings: &'b mut Findings,
}

impl Cells<'_, '_> {
    /// `None` for an empty cell, and for a faulty one.
    fn get<T>(&mut self, field: Field, read: impl Fn(&Table, &str) -> Result<T, Message>) -> Option<T> {
        let text = Some(self.entry.text(field)).filter(|text| !text.is_empty() && field.applies_to(self.kind))?;
        self.findings.check(read(self.entry.table, text), || self.entry.place(field))
    }

    fn chance(&mut self, field: Field) -> Option<f64> {
        self.get(field, |table, text| Ok(table.probability(text)?.get()))
    }

    fn signal(&mut self) -> Option<Signal> {
        let not_a_bit = |text: &str| message!("not-yes-or-no", value = values::shortened(text));
        let is_signalled = self.get(Field::Signalled, |_, text| values::bit(text).ok_or_else(|| not_a_bit(text)));
        let error = self.chance(Field::Error).unwrap_or(DEFAULT_ERROR);
        if error > 0.5 {
            self.findings.warn(self.entry.place(Field::Error), message!("channel-mostly-wrong"));
        }
        let weight = self.get(Field::Weight, weight).unwrap_or(1.0);
        let threshold = self.get(Field::Threshold, |table, text| threshold(table.number(text)?));
        let role = match self.kind {
            Kind::Breaker | Kind::Disconnector => Role::Position,
            Kind::Earthing => Role::Earthing,
            Kind::Voltage => Role::Voltage,
            Kind::Current => Role::Current,
            Kind::Link | Kind::Source | Kind::Load => return None,
        };
        let (name, limits) = (self.entry.text(Field::Name).to_owned(), threshold.map(Limits::from));
        (is_signalled != Some(false)).then_some(Signal { name, role, misread: [error; 2], weight, limits })
    }

    fn symbol(&mut self) -> Option<Symbol> {
        self.get(Field::Symbol, |_, text| {
            columns::symbol(text).ok_or_else(|| message!("symbol-unknown", value = values::shortened(text)))
        })
    }

    fn warn_of_unused(&mut self) {
        for field in Field::OPTIONAL.into_iter().filter(|field| !field.applies_to(self.kind)) {
            let text = self.entry.text(field);
            // A spreadsheet's column is often filled all the way down.
            if !text.is_empty() && (field != Field::Signalled || values::bit(text) != Some(self.kind.is_indicator())) {
                self.findings.warn(
                    self.entry.place(field),
                    message!("cell-unused", kind = &columns::spoken_kinds()[self.kind as usize]),
                );
            }
        }
    }
}

pub fn weight(table: &Table, text: &str) -> Result<f64, Message> {
    let weight = Some(table.number(text)?).filter(|&weight| weight > 0.0 && weight <= limits::WEIGHT);
    weight.ok_or_else(|| message!("not-a-weight", value = text, limit = limits::WEIGHT))
}

pub fn threshold(value: f64) -> Result<f64, Message> {
    if value > 0.0 { Ok(value) } else { Err(message!("not-a-threshold", value = value)) }
}

fn symbol_by_name(name: &str) -> Symbol {
    let letters: String = name.chars().take_while(|c| c.is_alphabetic()).collect();
    if names::is_one_of(&letters, &TRANSFORMER_PREFIXES) { Symbol::Transformer } else { Symbol::Line }
}

fn check_shape(table: &Table, columns: &[Option<usize>; 10], findings: &mut Findings) -> Option<()> {
    table.check_headings(None, findings);
    let spoken = names::spoken(&HEADINGS, &columns::titles());
    let unknown = message!("scheme-unknown-column", known = spoken.join(", "));
    table.check_unused(columns, &HEADINGS, &columns::OTHER_HEADINGS, &spoken, &unknown, findings);
    let missing =
        [Field::Name, Field::Kind, Field::From].into_iter().filter(|&field| columns[field as usize].is_none());
    let mut misfits: Vec<_> =
        missing.map(|field| message!("column-missing", heading = &spoken[field as usize])).collect();
    let found = table.sheet.body().len();
    misfits.extend((found > limits::SCHEME_ITEMS).then(|| message!("too-many-items", limit = limits::SCHEME_ITEMS)));
    misfits.iter().for_each(|misfit| findings.refuse(table.whole(), misfit.clone()));
    misfits.is_empty().then_some(())
}

/// Whether its problems, if it has any, could all be mended in the page's grid.
pub fn fits_the_grid(table: &Table) -> bool {
    let findings = &mut Findings::default();
    check_shape(table, &columns::columns(table), findings);
    findings.is_clean()
}

pub fn read(table: &Table, findings: &mut Findings) -> Option<Model> {
    let table = &*columns::with_percent_signs(table);
    let (columns, problems_before) = (&columns::columns(table), findings.problem_count());
    check_shape(table, columns, findings)?;
    let entries: Vec<Entry> = table.sheet.body().map(|(index, row)| Entry { table, columns, index, row }).collect();
    let known = names::Index::new(entries.iter().map(|entry| entry.text(Field::Name)));
    let (mut seen, mut nodes) = (HashSet::new(), IndexSet::new());
    let (mut items, mut signals) = (Vec::new(), Vec::new());
    for &entry in &entries {
        let name = entry.text(Field::Name);
        if name.is_empty() {
            findings.refuse(entry.place(Field::Name), message!("name-empty"));
        } else if !seen.insert(name) {
            findings.refuse(entry.place(Field::Name), message!("name-repeated", name = name));
        }
        let Some((kind, symbol)) = findings.check(entry.kind(), || entry.place(Field::Kind)) else { continue };
        let (mut ends, mut branch) = ([0; 2], None);
        if kind == Kind::Current {
            let found = measured(entry.text(Field::From), &entries, &known, findings.is_full());
            branch = findings.check(found, || entry.place(Field::From));
        } else {
            ends = node_names(entry, kind, findings).map(|node| nodes.insert_full(node).0);
        }
        let mut cells = Cells { entry, kind, findings };
        cells.warn_of_unused();
        let probability = cells.chance(Field::Probability).or(kind.default_probability()).unwrap_or(1.0);
        let symbol = cells.symbol().or(symbol).unwrap_or_else(|| symbol_by_name(name));
        let channel = cells.signal().map(|signal| {
            signals.push(signal);
            signals.len() - 1
        });
        items.push(Item { name: name.to_owned(), kind, ends, branch, probability, channel, symbol });
    }
    if findings.problem_count() > problems_before {
        return None;
    }
    for index in 0..items.len() {
        items[index].ends = items[items[index].branch.unwrap_or(index)].ends;
    }
    let scheme = Scheme { nodes: nodes.into_iter().map(str::to_owned).collect(), items };
    if signals.is_empty() {
        findings.refuse(table.whole(), message!("no-channels"));
    }
    for short in scheme.world(&scheme.on_from(1.0)).shorts {
        findings.refuse(entries[short].place(Field::Probability), message!("always-earthed-live"));
    }
    for (cell, doubt) in super::slips::slips(&scheme) {
        findings.warn(cell.map_or_else(|| table.whole(), |(item, field)| entries[item].place(field)), doubt);
    }
    (findings.problem_count() == problems_before).then_some(Model { signals, plant: Plant::Scheme(scheme) })
}

fn node_names<'a>(entry: Entry<'a>, kind: Kind, findings: &mut Findings) -> [&'a str; 2] {
    let fields = [Field::From, if kind.is_branch() { Field::To } else { Field::From }];
    let [from, to] = fields.map(|field| entry.text(field));
    if let Some(&field) = fields.iter().find(|&&field| entry.text(field).is_empty()) {
        let heading = &names::spoken(&HEADINGS, &columns::titles())[field as usize];
        findings.refuse(entry.place(field), message!("node-missing", heading = heading));
    } else if kind.is_branch() && from == to {
        findings.refuse(entry.place(Field::To), message!("ends-alike", node = from));
    }
    [from, to]
}

/// The row that a current indicator is on. One of an unknown kind has been refused already.
fn measured(name: &str, entries: &[Entry], known: &names::Index, is_hurried: bool) -> Result<usize, Message> {
    let is_branch = |entry: &Entry| columns::kind(entry.text(Field::Kind)).is_none_or(|(kind, _)| kind.is_branch());
    known.find(name).filter(|&index| !name.is_empty() && is_branch(&entries[index])).ok_or_else(|| {
        let branches = entries.iter().take_while(|_| !is_hurried).filter(|entry| is_branch(entry));
        let cause = message!("current-on-nothing", name = values::shortened(name));
        names::with_suggestion(cause, name, branches.map(|entry| entry.text(Field::Name)))
    })
}
