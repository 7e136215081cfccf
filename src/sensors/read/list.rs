//! The sensor list: error rates, cost, copies and limits.

use crate::code::Channel;
use crate::files::{Row, Sheet, Table, names, values};
use crate::findings::{Findings, Place};
use crate::limits;
use crate::probability::Probability;
use crate::sensors::{Fitting, Limits};
use crate::words::Message;
use std::borrow::Cow;

pub const DEFAULT_ERROR: Probability = Probability::new(0.01).unwrap();

#[derive(Clone, Copy, PartialEq)]
pub enum Field {
    Sensor,
    OneAsZero,
    ZeroAsOne,
    Cost,
    MinCopies,
    MaxCopies,
    Low,
    High,
}

/// In the order of [`Field`], which is also that of the list on the page.
pub const HEADINGS: [&str; 8] =
    ["sensor", "one_as_zero", "zero_as_one", "cost", "min_copies", "max_copies", "low", "high"];

/// With the titles that the page shows, in each language.
const OTHER_HEADINGS: [&[&str]; 8] = [
    &["channel", "датчик", "канал"],
    &["reads_1_as_0", "0_вместо_1", "0_замість_1"],
    &["reads_0_as_1", "1_вместо_0", "1_замість_0"],
    &["price", "стоимость", "цена", "вартість", "ціна"],
    &["copies_fitted", "уже_есть,_шт.", "уже_есть", "установлено", "встановлено"],
    &["most_copies", "не_более,_шт.", "не_более", "макс._копий", "макс._кол_во", "макс._копій"],
    &["low_limit", "нижний_предел", "нижняя_граница", "нижня_межа"],
    &["high_limit", "верхний_предел", "верхняя_граница", "верхня_межа"],
];

pub fn titles() -> [String; 8] {
    [
        say!("sensor"),
        say!("one-as-zero"),
        say!("zero-as-one"),
        say!("cost"),
        say!("min-copies"),
        say!("max-copies"),
        say!("low-limit"),
        say!("high-limit"),
    ]
}

/// Of a list whose error rates may be in percent.
pub fn with_percent_signs(table: &Table) -> Cow<'_, Table> {
    table.with_percent_signs(&columns(table)[Field::OneAsZero as usize..=Field::ZeroAsOne as usize])
}

pub fn is_list(table: &Table) -> bool {
    let [sensor, settings @ ..] = columns(table);
    sensor.is_some() && settings.iter().any(Option::is_some)
}

/// One row of the list, with what is needed to report on it.
struct Entry<'a> {
    table: &'a Table,
    columns: &'a [Option<usize>; 8],
    index: usize,
    row: &'a Row,
}

impl Entry<'_> {
    fn text(&self, field: Field) -> &str {
        self.columns[field as usize].map_or("", |column| self.row.cell(column))
    }

    fn place(&self, field: Field) -> Place {
        self.table.at(self.index, self.columns[field as usize].unwrap_or_default())
    }

    fn refuse(&self, field: Field, cause: Message, findings: &mut Findings) {
        findings.refuse(self.place(field), cause);
    }

    /// `None` for an empty cell, and for a faulty one.
    fn get<T>(&self, field: Field, findings: &mut Findings, read: impl Fn(&str) -> Result<T, Message>) -> Option<T> {
        let text = Some(self.text(field)).filter(|text| !text.is_empty())?;
        read(text).map_err(|cause| self.refuse(field, cause, findings)).ok()
    }

    fn misread(&self, findings: &mut Findings) -> [Probability; 2] {
        let [one, zero] = [Field::OneAsZero, Field::ZeroAsOne]
            .map(|field| self.get(field, findings, |text| self.table.probability(text)));
        let rates = [zero, one].map(|rate| rate.unwrap_or(DEFAULT_ERROR));
        if rates.iter().all(|rate| rate.get() > 0.5) {
            findings.warn(self.place(Field::OneAsZero), message!("mostly-wrong"));
        }
        rates
    }

    fn fitting(&self, findings: &mut Findings) -> Fitting {
        let number = |text: &str| self.table.number(text);
        let cost = self.get(Field::Cost, findings, |text| match number(text)? {
            cost if (0.0..=limits::COST).contains(&cost) => Ok(cost.abs()),
            _ => Err(message!("not-a-cost", value = text, limit = limits::COST)),
        });
        let copies = |text: &str| values::whole_number(number(text)?, text, 0, limits::COPIES);
        let [least, most] = [Field::MinCopies, Field::MaxCopies].map(|field| self.get(field, findings, copies));
        let [low, high] = [Field::Low, Field::High].map(|field| self.get(field, findings, number));

        let default = Fitting::default();
        let min_copies = least.unwrap_or(default.min_copies);
        let max_copies = most.unwrap_or(default.max_copies.max(min_copies));
        if min_copies > max_copies {
            self.refuse(Field::MinCopies, message!("copies-crossed", least = min_copies, most = max_copies), findings);
        }
        if let (Some(low), Some(high)) = (low, high)
            && low > high
        {
            self.refuse(Field::Low, message!("limits-crossed", low = low, high = high), findings);
        }
        let limits = low.or(high).map(|_| Limits { low, high });
        Fitting { cost: cost.unwrap_or(default.cost), min_copies, max_copies, limits }
    }
}

/// The list's rows, each with its place among `sensors`.
fn entries<'a>(
    table: &'a Table,
    columns: &'a [Option<usize>; 8],
    sensors: &[&str],
    findings: &mut Findings,
) -> Vec<(usize, Entry<'a>)> {
    table.check_headings(None, findings);
    let spoken = names::spoken(&HEADINGS, &titles());
    let unknown = message!("list-unknown-column", known = spoken.clone());
    table.check_unused(columns, &HEADINGS, &OTHER_HEADINGS, &spoken, &unknown, findings);
    if columns[Field::Sensor as usize].is_none() {
        findings.refuse(table.whole(), message!("column-missing", heading = &spoken[Field::Sensor as usize]));
        return Vec::new();
    }
    if table.sheet.body().len() > limits::SENSORS {
        findings.refuse(
            table.whole(),
            message!("too-many-sensors", found = table.sheet.body().len(), limit = limits::SENSORS),
        );
        return Vec::new();
    }

    let known = names::Index::new(sensors.iter().copied());
    let mut listed = vec![false; sensors.len()];
    let mut entries = Vec::new();
    for (index, row) in table.sheet.body() {
        let entry = Entry { table, columns, index, row };
        let name = entry.text(Field::Sensor);
        match known.find(name) {
            Some(sensor) if !std::mem::replace(&mut listed[sensor], true) => entries.push((sensor, entry)),
            // The signature table has already been told so.
            Some(sensor) if !table.is_from_file() && sensors.get(index - 1) == Some(&sensors[sensor]) => {}
            Some(_) => entry.refuse(Field::Sensor, message!("name-repeated", name = name), findings),
            None if name.is_empty() => entry.refuse(Field::Sensor, message!("name-empty"), findings),
            None => entry.refuse(Field::Sensor, unknown_sensor(name, sensors.iter().copied()), findings),
        }
    }
    entries
}

pub fn unknown_sensor<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Message {
    names::with_suggestion(message!("sensor-unknown", name = values::shortened(name)), name, known)
}

/// Where each [`Field`] is.
pub fn columns(table: &Table) -> [Option<usize>; 8] {
    table.columns(HEADINGS, OTHER_HEADINGS)
}

/// Gives every sensor its settings. Defaults stand in for faulty cells, so that reading can go on.
pub fn read(list: Option<&Table>, sensors: &[&str], findings: &mut Findings) -> Vec<(Channel, Fitting)> {
    let unlisted =
        |name: &&str| (Channel { name: (*name).to_owned(), misread: [DEFAULT_ERROR; 2] }, Fitting::default());
    let mut settings: Vec<_> = sensors.iter().map(unlisted).collect();
    if let Some(table) = list.map(with_percent_signs).as_deref() {
        for (sensor, entry) in entries(table, &columns(table), sensors, findings) {
            settings[sensor].0.misread = entry.misread(findings);
            settings[sensor].1 = entry.fitting(findings);
        }
    }
    settings
}

pub fn fittings(list: Option<&Table>, sensors: &[&str], findings: &mut Findings) -> Vec<Fitting> {
    read(list, sensors, findings).into_iter().map(|(_, fitting)| fitting).collect()
}

/// The list as the page keeps it: every column, and a row for each sensor in the table's order.
pub fn tidied(list: Option<&Table>, sensors: &[&str], findings: &mut Findings) -> Sheet {
    let mut rows: Vec<Row> = sensors.iter().map(|name| Row::from_iter([name])).collect();
    if let Some(table) = list.map(with_percent_signs).as_deref() {
        let columns = columns(table);
        for (sensor, entry) in entries(table, &columns, sensors, findings) {
            let settings = columns[1..].iter().map(|column| column.map_or("", |column| entry.row.cell(column)));
            rows[sensor] = [sensors[sensor]].into_iter().chain(settings).collect();
        }
    }
    [Row::from_iter(HEADINGS)].into_iter().chain(rows).collect()
}

/// The list's rows for `sensors`. Settings go by name, and follow a renaming if this is an edit of the same table.
pub fn following(list: &Sheet, sensors: &[&str], is_edit: bool) -> Vec<Row> {
    let old: Vec<&str> = list.body().map(|(_, row)| row.cell(0)).collect();
    let row = |(&name, origin): (&&str, Option<usize>)| {
        let known = origin.filter(|&origin| is_edit || old[origin] == name).map(|origin| &list.rows()[origin + 1]);
        [name].into_iter().chain(known.into_iter().flat_map(|row| row.written().skip(1))).collect()
    };
    sensors.iter().zip(names::origins(&old, sensors)).map(row).collect()
}
