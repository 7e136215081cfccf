//! A test's stimuli and an object's states, from a spreadsheet.

use super::system::{MOST_STATES, MOST_STIMULI, State, Stimulus, check_states, check_weight};
use crate::files::{Table, json, names, values};
use crate::findings::Findings;
use crate::probability::lifetime::check_hours;
use crate::sensors::read::signatures::{self, PROBABILITY, STATE};
use crate::words::{Message, figures};

pub const STIMULUS_HEADINGS: [&str; 3] = ["stimulus", "detects", "minutes"];
const OTHER_HEADINGS: [&[&str]; 3] = [
    &["step", "test", "name", "воздействие", "шаг", "название", "стимул", "крок", "назва"],
    &["finds", "coverage", "выявляет", "полнота", "виявляє", "повнота"],
    &[],
];
const DURATION: &[&str] = &["duration", "time", "in", "длительность", "время", "тривалість"];
/// How many of each make an hour.
const SPANS: [(f64, &[&str]); 3] = [
    (3600.0, &["s", "sec", "seconds", "с", "сек", "секунды", "секунди"]),
    (60.0, &["min", "minutes", "мин", "минуты", "хв", "хвилини"]),
    (1.0, &["h", "hours", "ч", "часы", "год", "години"]),
];

pub fn stimulus_titles() -> [String; 3] {
    [say!("monitoring-stimulus"), say!("monitoring-detects"), say!("monitoring-minutes")]
}

fn duration_column(table: &Table) -> Option<(usize, f64)> {
    table
        .sheet
        .headings()
        .enumerate()
        .find_map(|(column, heading)| Some((column, names::unit_in(heading, DURATION, &SPANS)?)))
}

pub fn stimulus_columns(table: &Table) -> [Option<usize>; 3] {
    let [name, detects, _] = table.columns(STIMULUS_HEADINGS, OTHER_HEADINGS);
    [name, detects, duration_column(table).map(|(column, _)| column)]
}

pub fn is_stimuli(table: &Table) -> bool {
    let [name, detects, duration] = stimulus_columns(table).map(|column| column.is_some());
    detects && (duration || name && table.sheet.width() <= 3)
}

pub fn state_columns(table: &Table) -> [Option<usize>; 2] {
    [table.column(STATE), table.column_of_chances(PROBABILITY)]
}

/// With any other column of figures it would be a signature table.
pub fn is_states(table: &Table) -> bool {
    let columns = state_columns(table);
    let is_figure = |(column, cell): (usize, &str)| {
        !columns.contains(&Some(column)) && (values::bit(cell).is_some() || table.number(cell).is_ok())
    };
    columns.iter().all(Option::is_some) && !table.sheet.body().any(|(_, row)| row.written().enumerate().any(is_figure))
}

/// Refuses a list that is too long, and each field that has no column.
fn check_shape(
    table: &Table,
    most: usize,
    columns: &[Option<usize>],
    spoken: &[String],
    findings: &mut Findings,
) -> Option<Vec<usize>> {
    let size = if table.sheet.body().len() > most { Err(message!("too-many-rows", limit = most)) } else { Ok(()) };
    findings.check(size, || table.whole())?;
    for (_, heading) in columns.iter().zip(spoken).filter(|(column, _)| column.is_none()) {
        findings.refuse(table.whole(), message!("column-missing", heading = heading));
    }
    columns.iter().copied().collect()
}

/// Cut to the digits that a division leaves sound.
pub fn hours_of(span: f64, in_an_hour: f64) -> Result<f64, Message> {
    let hours = if span > 0.0 { span / in_an_hour } else { span };
    check_hours(figures::rounded(hours, 14))
}

pub fn read_stimuli(table: &Table, findings: &mut Findings) -> Option<Vec<Stimulus>> {
    let (columns, spoken) = (stimulus_columns(table), names::spoken(&STIMULUS_HEADINGS, &stimulus_titles()));
    let unknown = message!("stimuli-unknown-column", known = spoken.clone());
    table.check_headings(None, findings);
    table.check_unused(&columns, &STIMULUS_HEADINGS, &OTHER_HEADINGS, &spoken, &unknown, findings);
    let [name, detects, duration] = check_shape(table, MOST_STIMULI, &columns, &spoken, findings)?[..] else {
        return None;
    };
    let (table, (_, in_an_hour)) = (table.with_percent_signs(&[Some(detects)]), duration_column(table)?);
    let stimuli = table.sheet.body().filter_map(|(index, row)| {
        let name = findings.check(json::check_name(row.cell(name)), || table.at(index, name));
        let detects = findings.check(table.probability(row.cell(detects)), || table.at(index, detects));
        let hours = table.number(row.cell(duration)).and_then(|span| hours_of(span, in_an_hour));
        Some(Stimulus {
            duration: findings.check(hours, || table.at(index, duration))?,
            name: name?,
            detects: detects?,
        })
    });
    Some(stimuli.collect()).filter(|_| findings.is_clean())
}

pub fn read_states(table: &Table, findings: &mut Findings) -> Option<Vec<State>> {
    let spoken = names::spoken(&[STATE[0], PROBABILITY[0]], &signatures::titles());
    let [name, weight] = check_shape(table, MOST_STATES, &state_columns(table), &spoken, findings)?[..] else {
        return None;
    };
    if table.sheet.width() > 2 {
        findings.warn(table.whole(), message!("object-columns-ignored"));
    }
    let table = table.with_percent_signs(&[Some(weight)]);
    let states = table.sheet.body().filter_map(|(index, row)| {
        let name = findings.check(json::check_name(row.cell(name)), || table.at(index, name));
        let chance = table.number(row.cell(weight)).and_then(check_weight);
        Some(State { name, weight: findings.check(chance, || table.at(index, weight))? })
    });
    let states = Some(states.collect::<Vec<_>>()).filter(|_| findings.is_clean())?;
    findings.check(check_states(&states), || table.at(0, weight)).map(|()| states)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::table;

    fn stimuli(text: &str) -> Result<Vec<[f64; 2]>, Vec<String>> {
        let mut findings = Findings::default();
        let read = read_stimuli(&table(text), &mut findings)
            .ok_or_else(|| findings.problems.iter().map(crate::words::finding).collect::<Vec<_>>())?;
        Ok(read.iter().map(|stimulus| [stimulus.detects.get(), stimulus.duration]).collect())
    }

    #[test]
    fn a_heading_says_what_its_figures_are_in() {
        for text in [
            "stimulus,detects,minutes\ngas,0.6,30",
            "Step,Duration (s),Coverage %\ngas,1800,60",
            "Воздействие;Выявляет, %;Длительность, ч\nгаз;60 %;0,5",
        ] {
            assert_eq!(stimuli(text), Ok(vec![[0.6, 0.5]]), "{text}");
        }
    }

    #[test]
    fn no_unit_is_guessed_and_every_bad_cell_is_named() {
        assert!(stimuli("stimulus,detects,duration\ngas,0.6,30").unwrap_err()[0].contains("a column named “minutes”"));
        assert_eq!(stimuli("stimulus,detects,minutes\ngas,60,0\n,0.5,1").unwrap_err().len(), 3);
    }

    #[test]
    fn a_total_of_one_is_no_state_and_remarks_are_no_sensor() {
        let totalled = table("state,probability\nsound,0.9\nworn,0.1\nTotal,1");
        assert_eq!(read_states(&totalled, &mut Findings::default()).unwrap().len(), 2);
        let texts = ["state,probability,note\nsound,1,as built", "state,probability,flow\nsound,1,X"];
        assert_eq!(texts.map(|text| is_states(&table(text))), [true, false]);
    }

    #[test]
    fn states_have_weights_that_are_not_all_zero() {
        let read = |text| read_states(&table(text), &mut Findings::default());
        let weights = read("Probability (%),State\n90,sound\n10,worn").unwrap().into_iter().map(|state| state.weight);
        assert_eq!(weights.collect::<Vec<_>>(), [0.9, 0.1]);
        assert_eq!(["state,probability\na,0", "state,probability\na,-1\nb,2"].map(read), [None, None]);
    }
}
