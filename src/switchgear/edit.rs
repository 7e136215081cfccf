//! Changes to a scheme's table, as the page keeps it: item `i` is row `i + 1`.

use super::read::columns::{self, Field, HEADINGS};
use super::{Kind, Scheme, Symbol};
use crate::files::{Row, Sheet, names};
use std::collections::HashSet;

/// Of a bay's disconnector to a second busbar being closed, and of an incoming line taking power.
const SELDOM: &str = "0.1";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Template {
    Incomer,
    Feeder,
    Coupler,
    Transformer,
}

impl Template {
    pub const ALL: [Self; 4] = [Self::Incomer, Self::Feeder, Self::Coupler, Self::Transformer];

    /// The others can be switched to a second busbar, but do not need one.
    pub fn joins_two_busbars(self) -> bool {
        matches!(self, Self::Coupler | Self::Transformer)
    }
}

pub fn row(name: &str, kind: Kind, ends: &[&str], others: &[(Field, &str)]) -> Row {
    let mut cells = [""; HEADINGS.len()];
    [name, kind.word()].iter().chain(ends).zip(&mut cells).for_each(|(text, cell)| *cell = text);
    others.iter().for_each(|&(field, text)| cells[field as usize] = text);
    cells.into_iter().collect()
}

fn append(sheet: &mut Sheet, rows: impl IntoIterator<Item = Row>) {
    *sheet = sheet.rows().iter().cloned().chain(rows).collect();
}

/// The names of items and nodes alike.
fn names_in(sheet: &Sheet) -> impl Iterator<Item = &str> {
    sheet.body().flat_map(|(_, row)| [Field::Name, Field::From, Field::To].map(|field| row.cell(field as usize)))
}

pub fn unused_busbar(sheet: &Sheet, besides: &str) -> String {
    names::unused(names_in(sheet).chain([besides]), 1, |number| say!("new-busbar", number = number))
}

fn bay(template: Template, number: usize, first: &str, second: Option<&str>) -> Vec<Row> {
    let [a, b, c, d] = ["a", "b", "c", "d"].map(|letter| format!("{number}{letter}"));
    let (breaker, named) = (format!("Q{number}"), |prefix: &str, suffix: &str| format!("{prefix}{number}{suffix}"));
    let mut rows = vec![row(&named("QS", ".1"), Kind::Disconnector, &[first, &a], &[])];
    if let Some(second) = second.filter(|_| !template.joins_two_busbars()) {
        rows.push(row(&named("QS", ".2"), Kind::Disconnector, &[second, &a], &[(Field::Probability, SELDOM)]));
    }
    rows.extend([row(&breaker, Kind::Breaker, &[&a, &b], &[]), row(&named("TA", ""), Kind::Current, &[&breaker], &[])]);
    let line_side = || {
        [
            row(&named("QS", ".3"), Kind::Disconnector, &[&b, &c], &[]),
            row(&named("QSG", ""), Kind::Earthing, &[&c], &[]),
            row(&named("TV", ""), Kind::Voltage, &[&c], &[]),
        ]
    };
    let far = second.unwrap_or_default();
    match template {
        Template::Incomer => rows.extend(line_side().into_iter().chain([
            row(&say!("new-line", number = number), Kind::Source, &[&c], &[]),
            // Without it, a real current towards this line would be called false.
            row(&say!("new-export", number = number), Kind::Load, &[&c], &[(Field::Probability, SELDOM)]),
        ])),
        Template::Feeder => {
            rows.extend(line_side().into_iter().chain([row(
                &say!("new-load", number = number),
                Kind::Load,
                &[&c],
                &[],
            )]));
        }
        Template::Coupler => rows.push(row(&named("QS", ".2"), Kind::Disconnector, &[&b, far], &[])),
        Template::Transformer => rows.extend([
            row(&named("T", ""), Kind::Link, &[&b, &c], &[(Field::Symbol, Symbol::Transformer.word())]),
            row(&named("Q", ".2"), Kind::Breaker, &[&c, &d], &[]),
            row(&named("QS", ".2"), Kind::Disconnector, &[&d, far], &[]),
        ]),
    }
    rows
}

/// A busbar that the scheme does not have yet comes with a voltage indicator.
pub fn add_bay(sheet: &mut Sheet, template: Template, first: &str, second: Option<&str>) {
    let taken: HashSet<&str> = names_in(sheet).collect();
    let is_free = |rows: &Vec<Row>| {
        let names =
            rows.iter().flat_map(|row| [Field::Name, Field::From, Field::To].map(|field| row.cell(field as usize)));
        names
            .filter(|&name| !name.is_empty() && name != first && Some(name) != second)
            .all(|name| !taken.contains(name))
    };
    let rows = (1..).map(|number| bay(template, number, first, second)).find(is_free).unwrap_or_default();
    let new_busbars: Vec<&str> = [first].into_iter().chain(second).filter(|busbar| !taken.contains(busbar)).collect();
    append(sheet, rows);
    new_busbars
        .into_iter()
        .for_each(|busbar| attach_as(sheet, Kind::Voltage, busbar, &|number| format!("TVB{number}")));
}

fn attach_as(sheet: &mut Sheet, kind: Kind, place: &str, name: &dyn Fn(usize) -> String) {
    let name = names::unused(names_in(sheet), 1, name);
    append(sheet, [row(&name, kind, &[place], &[])]);
}

/// Adds an item to a node, or a current indicator to a branch.
pub fn attach(sheet: &mut Sheet, kind: Kind, place: &str) {
    attach_as(sheet, kind, place, &|number| match kind {
        Kind::Source => say!("new-line", number = number),
        Kind::Load => say!("new-load", number = number),
        Kind::Earthing => format!("QSG{number}"),
        Kind::Current => format!("TA{number}"),
        _ => format!("TV{number}"),
    });
}

/// The nodes where a branch ends and no source or load stands.
pub fn open_ends(scheme: &Scheme) -> Vec<usize> {
    let mut is_open: Vec<bool> = scheme.adjacency().iter().map(|branches| branches.len() == 1).collect();
    let ends = scheme.items.iter().filter(|item| matches!(item.kind, Kind::Source | Kind::Load));
    ends.for_each(|item| is_open[item.ends[0]] = false);
    (0..is_open.len()).filter(|&node| is_open[node] && !super::is_named_as_busbar(&scheme.nodes[node])).collect()
}

/// Takes each open end as a line that may give power or take it.
pub fn end_in_lines(sheet: &mut Sheet, scheme: &Scheme) {
    let taken: HashSet<&str> = names_in(sheet).collect();
    let names = (1usize..).map(|number| [say!("new-line", number = number), say!("new-load", number = number)]);
    let free = names.filter(|names| names.iter().all(|name| !taken.contains(name.as_str())));
    let rows = open_ends(scheme).into_iter().zip(free).flat_map(|(node, [line, load])| {
        [(line, Kind::Source), (load, Kind::Load)].map(|(name, kind)| row(&name, kind, &[&scheme.nodes[node]], &[]))
    });
    let rows: Vec<Row> = rows.collect();
    append(sheet, rows);
}

/// A new kind also empties the cells that mean nothing for it.
pub fn set(sheet: &mut Sheet, item: usize, field: Field, text: &str) {
    sheet.set(item + 1, field as usize, text);
    if let Some((kind, _)) = columns::kind(text).filter(|_| field == Field::Kind) {
        let unused = Field::OPTIONAL.into_iter().filter(|field| !field.applies_to(kind));
        unused.for_each(|field| sheet.set(item + 1, field as usize, ""));
    }
}

/// The current indicators on a renamed branch stay on it.
pub fn rename(sheet: &mut Sheet, scheme: &Scheme, item: usize, name: &str) {
    sheet.set(item + 1, Field::Name as usize, name);
    let indicators = (0..scheme.items.len()).filter(|&other| scheme.items[other].branch == Some(item));
    indicators.for_each(|indicator| sheet.set(indicator + 1, Field::From as usize, name));
}

pub fn rename_node(sheet: &mut Sheet, scheme: &Scheme, node: usize, name: &str) {
    for (index, item) in scheme.items.iter().enumerate().filter(|(_, item)| item.kind != Kind::Current) {
        let ends = [Field::From, Field::To].into_iter().zip(item.ends);
        for (field, _) in ends.filter(|&(field, end)| end == node && field.applies_to(item.kind)) {
            sheet.set(index + 1, field as usize, name);
        }
    }
}

/// A branch takes its current indicators with it. If it was in series with another, the gap closes.
pub fn remove(sheet: &mut Sheet, scheme: &Scheme, item: usize) {
    if scheme.items[item].kind.is_branch() {
        let (adjacency, [from, to]) = (scheme.adjacency(), scheme.items[item].ends);
        let is_busbar = |node: usize| super::is_named_as_busbar(&scheme.nodes[node]);
        let in_series = |[inner, outer]: &[usize; 2]| match adjacency[*inner][..] {
            [(_, one), (_, other)] => one != other && !is_busbar(*inner),
            [_] => adjacency[*outer].len() <= 2 && !is_busbar(*inner) && !is_busbar(*outer),
            _ => false,
        };
        if let Some([inner, outer]) = [[to, from], [from, to]].into_iter().find(in_series) {
            rename_node(sheet, scheme, inner, &scheme.nodes[outer]);
        }
    }
    let gone = (0..scheme.items.len()).rev().filter(|&other| other == item || scheme.items[other].branch == Some(item));
    gone.for_each(|index| sheet.remove_row(index + 1));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::Table;
    use crate::findings::Findings;
    use crate::switchgear::read;

    fn scheme(sheet: &Sheet) -> Scheme {
        let findings = &mut Findings::default();
        let model = read::scheme::read(&Table::new("t", sheet.clone()), findings);
        assert_eq!(*findings, Findings::default());
        model.unwrap().scheme().unwrap().clone()
    }

    fn built() -> Sheet {
        let mut sheet: Sheet = [Row::from_iter(HEADINGS)].into_iter().collect();
        add_bay(&mut sheet, Template::Incomer, "Bus 1", None);
        add_bay(&mut sheet, Template::Incomer, "Bus 2", Some("Bus 1"));
        add_bay(&mut sheet, Template::Coupler, "Bus 1", Some("Bus 2"));
        add_bay(&mut sheet, Template::Transformer, "Bus 1", Some("Bus 3"));
        add_bay(&mut sheet, Template::Feeder, "Bus 3", None);
        sheet
    }

    fn is_fed(scheme: &Scheme, name: &str) -> bool {
        let item = scheme.items.iter().position(|item| item.name == name).unwrap();
        scheme.usual_world().facts.get(scheme.index_of(scheme.reported_by(item)))
    }

    #[test]
    fn the_templates_make_a_working_scheme_without_a_warning() {
        let scheme = scheme(&built());
        assert!(["TA1", "TA2", "TA3", "TA4", "TA5", "TVB3"].iter().all(|name| is_fed(&scheme, name)));
        assert_eq!(unused_busbar(&built(), "Bus 4"), "Bus 5");
    }

    #[test]
    fn removing_a_breaker_closes_the_gap_and_renaming_one_keeps_its_indicator() {
        let (mut sheet, find) =
            (built(), |scheme: &Scheme, name| scheme.items.iter().position(|item| item.name == name));
        let before = scheme(&sheet);
        rename(&mut sheet, &before, find(&before, "Q5").unwrap(), "Works");
        remove(&mut sheet, &before, find(&before, "Q4").unwrap());
        let after = scheme(&sheet);
        assert!(find(&after, "TA4").is_none() && is_fed(&after, "TA5"));
        assert_eq!(after.nodes.len(), before.nodes.len() - 1);
    }

    #[test]
    fn a_busbar_outlasts_its_only_disconnector() {
        let rows = [["S", "source", "a", ""], ["Q", "breaker", "a", "b"], ["QS", "disconnector", "b", "Bus 2"]];
        let mut sheet = Sheet::of(HEADINGS, rows.into_iter().chain([["TV", "voltage", "Bus 2", ""]]));
        let model = read::scheme::read(&Table::new("t", sheet.clone()), &mut Findings::default()).unwrap();
        remove(&mut sheet, model.scheme().unwrap(), 2);
        assert_eq!([sheet.cell(2, 3), sheet.cell(3, 2)], ["Bus 2"; 2]);
    }

    #[test]
    fn open_ends_become_lines() {
        let mut sheet = Sheet::of(HEADINGS, [["Q", "breaker", "a", "b"], ["TA", "current", "Q", ""]]);
        let model = read::scheme::read(&Table::new("t", sheet.clone()), &mut Findings::default()).unwrap();
        end_in_lines(&mut sheet, model.scheme().unwrap());
        assert!(is_fed(&scheme(&sheet), "TA") && open_ends(&scheme(&sheet)).is_empty());
    }
}
