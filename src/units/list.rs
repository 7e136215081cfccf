//! A parts list from a spreadsheet, as units in series.

use super::model::{Block, Checker, Health, Kind, Life, MOST_BLOCKS, Unit, check_cost};
use crate::files::{Row, Table, json, names};
use crate::findings::Findings;
use crate::probability::Probability;
use crate::probability::lifetime::RateUnit;
use crate::words::{Message, word};

pub const HEADINGS: [&str; 3] = ["unit", "coverage", "cost"];
const OTHER_HEADINGS: [&[&str]; 3] = [
    &["name", "device", "component", "узел", "устройство", "название", "наименование", "вузол", "пристрій", "назва"],
    &["diagnostic_coverage", "dc", "полнота_контроля", "повнота_контролю"],
    &["price", "стоимость", "цена", "вартість", "ціна"],
];
/// In the order of [`RateUnit::ALL`].
pub const RATE_HEADINGS: [&str; 5] = ["failures_per_hour", "failures_per_year", "fit", "mtbf_hours", "mtbf_years"];

const FAILURES: &[&str] = &[
    "failure",
    "failures",
    "rate",
    "lambda",
    "λ",
    "отказы",
    "отказов",
    "интенсивность",
    "відмови",
    "відмов",
    "інтенсивність",
];
const PER: &[&str] = &["per", "1", "в", "за"];
const BETWEEN: &[&str] = &["mtbf", "mttf", "наработка", "напрацювання"];
/// `год` is left out: it is a year in Russian and an hour in Ukrainian.
const HOURS: &[&str] = &["h", "hr", "hour", "hours", "ч", "час", "часов", "годину", "годин"];
const YEARS: &[&str] = &["yr", "year", "years", "лет", "рік", "роки", "років"];

pub fn titles() -> [String; 3] {
    [say!("units-unit"), say!("form-in-percent", name = say!("units-coverage")), say!("cost")]
}

pub fn rate_title(unit: RateUnit) -> String {
    if unit.is_time_between() { word(&unit.name()) } else { format!("{}, {}", say!("units-rate"), word(&unit.name())) }
}

/// Only a heading that says both what it holds and in what unit will do.
fn rate_unit(heading: &str) -> Option<RateUnit> {
    let key = names::key(heading).replace("в_год", "per_year");
    let has = |words: &[&str]| words.iter().any(|word| key.contains(word));
    if has(BETWEEN) || has(&["per_failure"]) {
        names::unit_in(
            &key,
            &[BETWEEN, &["на", "отказ", "per", "failure"]].concat(),
            &[(RateUnit::HoursBetween, HOURS), (RateUnit::YearsBetween, YEARS)],
        )
    } else {
        let units = [(RateUnit::PerHour, HOURS), (RateUnit::PerYear, YEARS), (RateUnit::Fit, &["fit"])];
        names::unit_in(&key, &[FAILURES, PER].concat(), &units).filter(|&unit| unit == RateUnit::Fit || has(FAILURES))
    }
}

pub fn rate_column(table: &Table) -> Option<(usize, RateUnit)> {
    table.sheet.headings().enumerate().find_map(|(column, heading)| Some((column, rate_unit(heading)?)))
}

pub fn columns(table: &Table) -> [Option<usize>; 3] {
    table.columns(HEADINGS, OTHER_HEADINGS)
}

/// A sensor may be called FIT too, so a rate alone does not say so.
pub fn is_list(table: &Table) -> bool {
    columns(table)[0].is_some() && rate_column(table).is_some()
}

/// The list says nothing of the checker's own failures.
fn checker(coverage: Probability) -> Checker {
    let health = Health::Rate { failure_rate: 0.0, self_check: Probability::CERTAIN };
    Checker { health, detects: [coverage, Probability::CERTAIN, Probability::NEVER], cost: None }
}

/// Also gives the unit that the rates were in.
pub fn read(table: &Table, findings: &mut Findings) -> Option<(Block, RateUnit)> {
    let ([name, coverage, cost], rate) = (columns(table), rate_column(table));
    let spoken = names::spoken(&HEADINGS, &titles());
    let (used, unknown) = (
        [name, coverage, cost, rate.map(|(column, _)| column)],
        message!("units-unknown-column", known = spoken.clone()),
    );
    table.check_headings(None, findings);
    table.check_unused(&used, &HEADINGS, &OTHER_HEADINGS, &spoken, &unknown, findings);
    let name = findings.check(name.ok_or_else(|| message!("column-missing", heading = &spoken[0])), || table.whole());
    let (rate, rate_unit) = findings.check(rate.ok_or(message!("units-rate-column-missing")), || table.whole())?;
    let fits = Some(name?).filter(|_| table.sheet.body().len() < MOST_BLOCKS);
    let name = findings.check(fits.ok_or(message!("units-too-many-blocks", limit = MOST_BLOCKS)), || table.whole())?;

    let table = &*table.with_percent_signs(&[coverage, Some(rate)]);
    let unit = |(index, row): (usize, &Row)| {
        let name = findings.check(json::check_name(row.cell(name)), || table.at(index, name));
        let mut figure = |column: Option<usize>, read: &dyn Fn(&str) -> Result<f64, Message>| {
            findings.check(read(row.cell(column?)), || table.at(index, column.unwrap_or_default()))
        };
        let filled = |column: Option<usize>| column.filter(|&column| !row.cell(column).is_empty());
        let rate = figure(Some(rate), &|text| rate_unit.rate(table.number(text)?));
        let coverage = figure(filled(coverage), &|text| Ok(table.probability(text)?.get()));
        let cost = figure(filled(cost), &|text| check_cost(table.number(text)?));
        let checker = coverage.filter(|&share| share > 0.0).map(Probability::clamped).map(checker);
        Some(Block::Unit(Unit { name: name?, life: Life::Rate(rate?), checker, cost }))
    };
    let units: Vec<Block> = table.sheet.body().filter_map(unit).collect();
    if units.iter().filter_map(Block::unit).any(|unit| unit.checker.is_some()) {
        findings.warn(table.whole(), message!("units-checkers-assumed"));
    }
    findings.is_clean().then_some((Block::Group(Kind::Series, units), rate_unit))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::table;

    #[test]
    fn a_rates_heading_gives_its_unit_or_is_not_taken() {
        assert_eq!(RATE_HEADINGS.map(rate_unit), RateUnit::ALL.map(Some));
        let written = ["λ, 1/ч", "Отказы, в год", "Failure rate (FIT)", "Наработка на отказ, ч", "MTTF [years]"];
        assert_eq!(written.map(rate_unit), RateUnit::ALL.map(Some));
        let doubtful = ["Failure rate", "λ, 1e-6/h", "λ·10⁶, 1/ч", "Failures per million hours", "MTBF, год", "Hours"];
        assert_eq!(doubtful.map(rate_unit), [None; 6]);
    }

    #[test]
    fn rows_become_units_in_series() {
        let text = "Unit,Failure rate (FIT),Coverage %,Cost\nTransmitter,600,90,900\nBarrier,120,0,";
        let (series, _) = read(&table(text), &mut Findings::default()).unwrap();
        let figures = |unit: &Unit| (unit.life, unit.checker.map(|checker| checker.detects[0].get()), unit.cost);
        assert_eq!(series.kind(), Some(Kind::Series));
        assert_eq!(
            series.units().map(figures).collect::<Vec<_>>(),
            [(Life::Rate(6e-7), Some(0.9), Some(900.0)), (Life::Rate(1.2e-7), None, None)]
        );
    }

    #[test]
    fn a_rate_in_percent_or_turned_over_is_not_taken_as_it_stands() {
        for list in ["Failure rate (%/year)\nPump,50", "Years per failure\nPump,2"] {
            let (series, _) = read(&table(&format!("Unit,{list}")), &mut Findings::default()).unwrap();
            assert_eq!(series.units().next().unwrap().life, Life::Rate(RateUnit::PerYear.rate(0.5).unwrap()), "{list}");
        }
        assert_eq!(read(&table("Unit,FIT,\nCPU,2,500"), &mut Findings::default()), None);
    }

    #[test]
    fn every_bad_cell_and_a_misspelt_heading_are_named() {
        let findings = &mut Findings::default();
        assert_eq!(read(&table("unit,fit,coverage,cosst\na,,90,1\n,-1,0.5,1"), findings), None);
        assert_eq!(findings.problem_count(), 5);
    }
}
