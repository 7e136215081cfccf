//! The columns of a scheme's table, and the words for its kinds of item.

use crate::files::{Row, Sheet, Table, names};
use crate::switchgear::{Kind, Symbol};
use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    Name,
    Kind,
    From,
    To,
    Probability,
    Error,
    Weight,
    Signalled,
    Threshold,
    Symbol,
}

/// In the order of [`Field`], which is also that of the table on the page.
pub const HEADINGS: [&str; 10] =
    ["name", "kind", "from", "to", "probability", "error", "weight", "signalled", "threshold", "symbol"];

pub const OTHER_HEADINGS: [&[&str]; 10] = [
    &["имя", "название", "наименование", "обозначение", "назва", "ім'я", "позначення"],
    &["type", "вид", "тип"],
    &["от", "из", "від"],
    &["до", "к"],
    &["вероятность", "ймовірність", "імовірність"],
    &["ошибка", "помилка"],
    &["вес", "вага"],
    &["signaled", "сигнал", "сигнализация", "сигналізація"],
    &["порог", "поріг"],
    &["символ"],
];

const OTHER_KINDS: [(Kind, Option<Symbol>, &[&str]); 12] = [
    (Kind::Breaker, None, &["circuit_breaker", "выключатель", "вимикач"]),
    (Kind::Disconnector, None, &["isolator", "разъединитель", "роз'єднувач"]),
    (Kind::Earthing, None, &["earthing_switch", "earth_switch", "заземлитель", "заземляющий_нож", "заземлювач"]),
    (Kind::Link, None, &["связь", "зв'язок", "перемычка", "перемичка"]),
    (Kind::Link, Some(Symbol::Line), &["line", "cable", "линия", "лінія"]),
    (Kind::Link, Some(Symbol::Transformer), &["transformer", "трансформатор"]),
    (Kind::Source, None, &["источник", "джерело"]),
    (Kind::Load, None, &["нагрузка", "навантаження"]),
    (Kind::Voltage, None, &["voltage_indicator", "напряжение", "указатель_напряжения", "напруга", "покажчик_напруги"]),
    (Kind::Current, None, &["current_indicator", "ток", "указатель_тока", "струм", "покажчик_струму"]),
    (Kind::Voltage, None, &["voltage_transformer", "vt", "трансформатор_напряжения", "трансформатор_напруги", "тн"]),
    (Kind::Current, None, &["current_transformer", "ct", "трансформатор_тока", "трансформатор_струму", "тт"]),
];

impl Field {
    /// Whether this cell means anything for such an item.
    pub fn applies_to(self, kind: Kind) -> bool {
        match self {
            Self::Name | Self::Kind | Self::From => true,
            Self::To => kind.is_branch(),
            Self::Probability => kind.default_probability().is_some(),
            Self::Error | Self::Weight => kind.is_switch() || kind.is_indicator(),
            Self::Signalled => kind.is_switch(),
            Self::Threshold => kind.is_indicator(),
            Self::Symbol => kind == Kind::Link,
        }
    }

    pub const OPTIONAL: [Self; 7] =
        [Self::To, Self::Probability, Self::Error, Self::Weight, Self::Signalled, Self::Threshold, Self::Symbol];
}

pub fn titles() -> [String; 10] {
    [
        say!("name"),
        say!("field-kind"),
        say!("field-from"),
        say!("field-to"),
        say!("probability"),
        say!("field-error"),
        say!("field-weight"),
        say!("field-signalled"),
        say!("field-threshold"),
        say!("field-symbol"),
    ]
}

pub fn kind_title(kind: Kind) -> String {
    match kind {
        Kind::Breaker => say!("kind-breaker"),
        Kind::Disconnector => say!("kind-disconnector"),
        Kind::Earthing => say!("kind-earthing"),
        Kind::Link => say!("kind-link"),
        Kind::Source => say!("kind-source"),
        Kind::Load => say!("kind-load"),
        Kind::Voltage => say!("kind-voltage"),
        Kind::Current => say!("kind-current"),
    }
}

/// In the order of [`Kind::ALL`]. The reader knows each of them.
pub fn spoken_kinds() -> Vec<String> {
    names::spoken(&Kind::ALL.map(Kind::word), &Kind::ALL.map(kind_title))
}

/// Of a scheme whose chances may be in percent.
pub fn with_percent_signs(table: &Table) -> Cow<'_, Table> {
    table.with_percent_signs(&columns(table)[Field::Probability as usize..=Field::Error as usize])
}

/// Where each [`Field`] is.
pub fn columns(table: &Table) -> [Option<usize>; 10] {
    table.columns(HEADINGS, OTHER_HEADINGS)
}

pub fn is_scheme(table: &Table) -> bool {
    let has = |field: Field| columns(table)[field as usize].is_some();
    has(Field::Kind) && (has(Field::From) || has(Field::To)) || has(Field::Name) && has(Field::From) && has(Field::To)
}

/// Some words for a link also say how to draw it.
pub fn kind(word: &str) -> Option<(Kind, Option<Symbol>)> {
    let own = Kind::ALL.into_iter().find(|kind| word.eq_ignore_ascii_case(kind.word()));
    own.map(|kind| (kind, None)).or_else(|| {
        let (kind, symbol, _) = OTHER_KINDS.into_iter().find(|(.., words)| names::is_one_of(word, words))?;
        Some((kind, symbol))
    })
}

pub fn kind_words() -> impl Iterator<Item = &'static str> {
    OTHER_KINDS.into_iter().flat_map(|(.., words)| words).copied().chain(Kind::ALL.map(Kind::word))
}

pub fn symbol(word: &str) -> Option<Symbol> {
    let is_wire = names::is_one_of(word, &[Symbol::Wire.word(), "bare_conductor", "проводник", "провідник"]);
    is_wire.then_some(Symbol::Wire).or_else(|| kind(word)?.1)
}

/// The table as the page keeps it, with every column in its place.
pub fn tidied(table: &Table) -> Sheet {
    let (columns, table) = (columns(table), with_percent_signs(table));
    let cells = |row: &'_ Row| -> Row { columns.iter().map(|column| column.map_or("", |at| row.cell(at))).collect() };
    [Row::from_iter(HEADINGS)].into_iter().chain(table.sheet.body().map(|(_, row)| cells(row))).collect()
}
