//! States generated from elements that fail independently.

use super::signatures::{self, Layout};
use crate::code::Word;
use crate::files::{Row, Sheet, Table};
use crate::findings::Findings;
use crate::limits;
use crate::probability::Probability;
use crate::sensors::Fitting;
use crate::words::figures;
use std::collections::HashSet;

pub const ELEMENT: &[&str] = &["element", "элемент", "елемент"];
pub const SOUND: &[&str] = &[
    "sound",
    "chance_of_being_sound",
    "исправен",
    "вероятность_исправности",
    "справний",
    "імовірність_справності",
    "ймовірність_справності",
];

pub fn titles() -> [String; 2] {
    [say!("element"), say!("chance-sound")]
}

pub struct Generated {
    pub signatures: Sheet,
    /// The chance that more elements have failed than any generated state has.
    pub left_out: f64,
}

struct Element<'a> {
    name: &'a str,
    sound: Probability,
    /// Each sensor's cell, which may be a measured value, and its bit.
    cells: Vec<&'a str>,
    word: Word,
}

pub fn layout(table: &Table, findings: &mut Findings) -> Option<Layout> {
    Layout::with_headings(table, ELEMENT, SOUND, findings)
}

/// Lists every state with at most `failures` failed elements.
///
/// The one row without a chance of being sound is the healthy signature. `fittings` has the
/// limits of the layout's sensors.
pub fn generate(
    table: &Table,
    layout: &Layout,
    fittings: &[Fitting],
    failures: u8,
    findings: &mut Findings,
) -> Option<Generated> {
    let table = &*table.with_percent_signs(&[layout.probability]);
    let (healthy, elements) = read(table, layout, fittings, findings)?;
    let failures = usize::from(failures);
    let Some(combinations) = combinations(elements.len(), failures) else {
        findings
            .refuse(table.whole(), message!("too-many-generated", failures = failures, limit = limits::SIGNATURE_ROWS));
        return None;
    };
    let header =
        [signatures::STATE[0], signatures::PROBABILITY[0]].into_iter().chain(layout.sensor_names(table)).collect();
    let rows = combinations.iter().map(|failed| state(&healthy, &elements, failed));
    Some(Generated {
        signatures: std::iter::once(header).chain(rows).collect(),
        left_out: left_out(&elements, failures),
    })
}

fn read<'a>(
    table: &'a Table,
    layout: &Layout,
    fittings: &[Fitting],
    findings: &mut Findings,
) -> Option<(Element<'a>, Vec<Element<'a>>)> {
    let sound_column = findings.check(layout.probability.ok_or_else(|| table.missing(SOUND)), || table.whole())?;
    let mut columns = layout.columns(table, fittings, findings);
    let mut names = HashSet::new();
    let mut healthy = None;
    let mut elements = Vec::new();
    for (index, row) in table.sheet.body() {
        let all: Vec<&str> = row.cells().take(table.sheet.width()).collect();
        let (name, sound) = (all[layout.name], all[sound_column]);
        if name.is_empty() {
            findings.refuse(table.at(index, layout.name), message!("name-empty"));
        } else if !names.insert(name) {
            findings.refuse(table.at(index, layout.name), message!("name-repeated", name = name));
        }
        let element = |sound, findings: &mut Findings, columns: &mut super::columns::SensorColumns| {
            let word: Word = columns.bits(index, row, findings).into_iter().map(|bit| bit == Some(true)).collect();
            let cell = |(sensor, &column): (usize, &usize)| match fittings[sensor].limits {
                Some(_) => all[column],
                None => ["0", "1"][usize::from(word.get(sensor))],
            };
            Element { name, sound, cells: layout.sensors.iter().enumerate().map(cell).collect(), word }
        };
        if sound.is_empty() && healthy.is_none() {
            healthy = Some(element(Probability::CERTAIN, findings, &mut columns));
        } else {
            let chance = if sound.is_empty() { Err(message!("sound-missing")) } else { table.probability(sound) };
            let sound = findings.check(chance, || table.at(index, sound_column));
            elements.push(element(sound.unwrap_or(Probability::CERTAIN), findings, &mut columns));
        }
    }
    let healthy = findings.check(healthy.ok_or(message!("healthy-missing")), || table.at(0, sound_column))?;
    if elements.is_empty() {
        findings.refuse(table.whole(), message!("elements-missing"));
    }
    findings.is_clean().then_some((healthy, elements))
}

/// The sets of at most `most` of `count` elements, smallest first; `None` if a table cannot hold them.
fn combinations(count: usize, most: usize) -> Option<Vec<Vec<usize>>> {
    let mut sets = vec![Vec::new()];
    let mut next = 0;
    while let Some(set) = sets.get(next).filter(|set| set.len() < most).cloned() {
        let first_new = set.last().map_or(0, |last| last + 1);
        sets.extend((first_new..count).map(|element| [&set[..], &[element]].concat()));
        if sets.len() > limits::SIGNATURE_ROWS {
            return None;
        }
        next += 1;
    }
    Some(sets)
}

fn state(healthy: &Element, elements: &[Element], failed: &[usize]) -> Row {
    let chances = elements
        .iter()
        .enumerate()
        .map(|(index, element)| if failed.contains(&index) { 1.0 - element.sound.get() } else { element.sound.get() });
    let probability = figures::ungrouped(chances.product(), 12);
    let failed = || failed.iter().map(|&index| &elements[index]);
    let name = failed().map(|element| element.name.to_owned()).reduce(|names, name| format!("{names} + {name}"));
    let cells = (0..healthy.cells.len()).map(|sensor| {
        let mover = failed().find(|element| element.word.get(sensor) != healthy.word.get(sensor));
        mover.unwrap_or(healthy).cells[sensor]
    });
    [name.as_deref().unwrap_or(healthy.name), &probability].into_iter().chain(cells).collect()
}

/// Summed directly: one less the listed states' total would lose a small remainder to rounding.
fn left_out(elements: &[Element], failures: usize) -> f64 {
    let mut with_failed = vec![0.0; failures + 1];
    with_failed[0] = 1.0;
    let mut more = 0.0;
    for element in elements {
        let sound = element.sound.get();
        more += with_failed[failures] * (1.0 - sound);
        for count in (1..=failures).rev() {
            with_failed[count] = with_failed[count] * sound + with_failed[count - 1] * (1.0 - sound);
        }
        with_failed[0] *= sound;
    }
    more
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::delimited;
    use crate::testing::close;
    use crate::testing::table;

    fn generated(failures: u8) -> Generated {
        let table = table("element,sound,a,b,c\nok,,1,1,0\npump,0.9,0,1,0\nfan,0.8,0,1,1\nbelt,0.5,1,0,0");
        let findings = &mut Findings::default();
        generate(&table, &layout(&table, findings).unwrap(), &[Fitting::default(); 3], failures, findings).unwrap()
    }

    #[test]
    fn any_failed_element_moves_a_sensor() {
        let Generated { signatures, left_out } = generated(2);
        let expected = "state,probability,a,b,c\nok,0.36,1,1,0\npump,0.04,0,1,0\nfan,0.09,0,1,1\nbelt,0.36,1,0,0\n\
                        pump + fan,0.01,0,1,1\npump + belt,0.04,0,0,0\nfan + belt,0.09,0,0,1\n";
        assert_eq!(delimited::write(&signatures), expected);
        assert!(close(left_out, 0.1 * 0.2 * 0.5));
    }

    #[test]
    fn what_is_listed_and_left_out_adds_up_to_one() {
        for failures in 1..=5 {
            let Generated { signatures, left_out } = generated(failures);
            let listed: f64 = signatures.body().map(|(_, row)| row.cell(1).parse::<f64>().unwrap()).sum();
            assert!(close(listed + left_out, 1.0));
        }
    }

    #[test]
    fn too_many_combinations_are_not_listed() {
        assert_eq!(combinations(99, 2).map(|sets| sets.len()), Some(4951));
        assert_eq!(combinations(100, 2), None);
    }
}
