//! A table of installations: reading it, evaluating each row, and comparing with measured values.

use super::infer::{Batch, Outcome, Sampling};
use super::model::{System, Variable};
use crate::files::{Table, names};
use crate::findings::Findings;
use crate::limits;
use crate::order::Order as _;
use crate::progress::Watch;
use crate::words::Message;
use serde::{Deserialize, Serialize};

/// The headings of a column of measured values.
pub const MEASURED: &[&str] = &[super::paper::MEASURED, "измерено", "виміряно"];

/// A table's values for a system's inputs. An empty cell is `None`, and leaves its row without a result.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fleet {
    /// Each input's column in the table.
    pub columns: Vec<usize>,
    values: Vec<Option<f64>>,
    rows: usize,
}

// No figure is NaN. Saying so lets `Rc` compare two handles to one fleet at once.
impl Eq for Fleet {}

/// Each input's column, where the table has one.
pub fn columns(table: &Table, system: &System) -> Vec<Option<usize>> {
    let headings = names::Index::new(table.sheet.headings());
    let bare = names::Index::new(table.sheet.headings().map(names::without_unit));
    system.inputs.iter().map(|input| headings.find(&input.name).or_else(|| bare.find(&input.name))).collect()
}

fn cell(table: &Table, [row, column]: [usize; 2], text: &str, findings: &mut Findings) -> Option<f64> {
    let number = (!text.is_empty()).then(|| table.number(text).and_then(super::model::check_number))?;
    findings.check(number, || table.at(row, column))
}

/// `80%` is 0.8, as in a spreadsheet, which is a hundred times too small for a variable that is counted in percent.
fn question_percent_sign(table: &Table, [row, column]: [usize; 2], variable: &Variable, findings: &mut Findings) {
    if !variable.is_a_share() {
        findings.warn(table.at(row, column), message!("percent-divided", name = &variable.name));
    }
}

fn check_size(values: usize) -> Result<(), Message> {
    if values > limits::FLEET_VALUES { Err(message!("too-many-values", limit = limits::FLEET_VALUES)) } else { Ok(()) }
}

impl Fleet {
    pub fn read(table: &Table, system: &System, findings: &mut Findings) -> Option<Self> {
        table.check_headings(Some(0), findings);
        let columns: Vec<usize> = (columns(table, system).into_iter().zip(&system.inputs))
            .filter_map(|(column, input)| {
                let missing = || match names::nearest(&input.name, table.sheet.headings()) {
                    Some(near) => message!("input-column-misspelt", name = &input.name, near = near),
                    None => message!("input-column-missing", name = &input.name),
                };
                findings.check(column.ok_or_else(missing), || table.whole())
            })
            .collect();
        let (mut values, mut first_percent) = (Vec::new(), vec![None; columns.len()]);
        let needed = columns.iter().max().map_or(0, |last| last + 1);
        findings.check(check_size(table.sheet.body().len() * columns.len()), || table.whole())?;
        for (index, row) in table.sheet.body() {
            let texts: Vec<&str> = row.cells().take(needed).collect();
            for (&column, first) in columns.iter().zip(&mut first_percent) {
                values.push(cell(table, [index, column], texts[column], findings));
                *first = first.or(texts[column].ends_with('%').then_some(index));
            }
        }
        let fleet = findings.is_clean().then_some(Self { columns, values, rows: table.sheet.body().len() })?;
        fleet.question_values(table, system, &first_percent, findings);
        Some(fleet)
    }

    /// `first_percent` has each input's first row with a percent sign.
    fn question_values(
        &self,
        table: &Table,
        system: &System,
        first_percent: &[Option<usize>],
        findings: &mut Findings,
    ) {
        for (index, (input, &column)) in system.inputs.iter().zip(&self.columns).enumerate() {
            let heading = table.sheet.cell(0, column);
            if table.is_from_file() && names::key(heading) != names::key(&input.name) && !table.is_in_percent(column) {
                findings.warn(table.at(0, column), message!("input-unit-unchecked", name = &input.name));
            }
            if let Some(row) = first_percent[index] {
                question_percent_sign(table, [row, column], input, findings);
            }
            let values = || self.values.iter().skip(index).step_by(self.columns.len()).zip(1..);
            let outside =
                || values().filter_map(|(value, row)| Some((value.filter(|&value| !input.contains(value))?, row)));
            if let Some((value, row)) = outside().next() {
                let cause = super::wording::out_of_range(input, value);
                findings.warn(
                    table.at(row, column),
                    message!("and-other-rows", cause = cause, others = outside().count() - 1),
                );
            }
            let empty = || values().filter(|(value, _)| value.is_none());
            if let Some((_, row)) = empty().next() {
                findings.warn(
                    table.at(row, column),
                    message!("and-other-rows", cause = message!("input-empty"), others = empty().count() - 1),
                );
            }
        }
    }

    pub fn len(&self) -> usize {
        self.rows
    }

    pub fn row(&self, row: usize) -> Option<Vec<f64>> {
        self.cells(row).iter().copied().collect()
    }

    fn cells(&self, row: usize) -> &[Option<f64>] {
        &self.values[row * self.columns.len()..][..self.columns.len()]
    }
}

/// A column of an output's measured values, found by name.
pub fn measured(table: &Table, name: &str, output: &Variable, findings: &mut Findings) -> Option<Vec<Option<f64>>> {
    let column = names::Index::new(table.sheet.headings()).find(name).ok_or_else(|| table.missing(&[name]));
    let column = findings.check(column, || table.whole())?;
    if let Some((row, _)) = table.sheet.body().find(|(_, row)| row.cell(column).ends_with('%')) {
        question_percent_sign(table, [row, column], output, findings);
    }
    // A model whose output is itself in percent takes the figures as they stand.
    let table = &*table.with_percent_signs(&[output.is_a_share().then_some(column)]);
    let values: Vec<_> =
        table.sheet.body().map(|(index, row)| cell(table, [index, column], row.cell(column), findings)).collect();
    let is_far = |value: &&f64| **value < output.range[0] - output.span() || **value > output.range[1] + output.span();
    if 2 * values.iter().flatten().filter(is_far).count() > values.iter().flatten().count() {
        let [low, high] = output.range;
        findings.warn(table.at(0, column), message!("measured-far", name = &output.name, low = low, high = high));
    }
    findings.is_clean().then_some(values)
}

/// For each output, each row's outcome; `None` where an input is missing.
pub type Outcomes = Vec<Vec<Option<Outcome>>>;

pub fn evaluate(system: &System, fleet: &Fleet, sampling: Sampling, watch: &mut Watch<Outcomes>) -> Outcomes {
    let mut outcomes = vec![Vec::with_capacity(fleet.len()); system.outputs.len()];
    let mut last = vec![None; system.outputs.len()];
    let (mut batch, mut values) = (Batch::new(system, sampling), Vec::new());
    for row in 0..fleet.len() {
        values.clear();
        values.extend(fleet.cells(row).iter().flatten());
        let is_whole = values.len() == system.inputs.len();
        if is_whole {
            batch.fire(&values);
        }
        for (index, output) in system.outputs.iter().enumerate() {
            let outcome = is_whole.then(|| batch.outcome(index).after(last[index], output));
            last[index] = outcome.and_then(Outcome::value).or(last[index]);
            outcomes[index].push(outcome);
        }
        watch.share(row, fleet.len());
    }
    outcomes
}

/// The rows that have both figures.
pub fn pairs(estimates: &[Option<f64>], measured: &[Option<f64>]) -> Vec<[f64; 2]> {
    estimates.iter().zip(measured).filter_map(|(estimate, measured)| Some([(*estimate)?, (*measured)?])).collect()
}

pub fn median(values: impl Iterator<Item = f64>) -> Option<f64> {
    let mut sorted: Vec<f64> = values.collect();
    sorted.sort_by(f64::total_cmp);
    Some(sorted.get(sorted.len() / 2)?.midpoint(sorted[(sorted.len() - 1) / 2]))
}

/// How estimates compare with what was measured.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Agreement {
    pub rows: usize,
    pub mean_error: f64,
    pub worst_error: f64,
    /// The mean error of guessing each row by the median of the others.
    pub constant_error: f64,
}

impl Agreement {
    /// Takes pairs of an estimate and a measured value; needs two of them.
    pub fn of(pairs: &[[f64; 2]]) -> Option<Self> {
        let rows = Some(pairs.len()).filter(|&rows| rows >= 2)?;
        let errors = || pairs.iter().map(|[estimate, measured]| (estimate - measured).abs());
        let mut sorted: Vec<f64> = pairs.iter().map(|pair| pair[1]).collect();
        sorted.sort_by(f64::total_cmp);
        let without = |left_out: usize, rank: usize| sorted[rank + usize::from(rank >= left_out)];
        let guess = |left_out: usize| without(left_out, (rows - 1) / 2).midpoint(without(left_out, (rows - 2) / 2));
        let constant_error =
            (0..rows).map(|left_out| (guess(left_out) - sorted[left_out]).abs()).sum::<f64>() / rows as f64;
        Some(Self {
            rows,
            mean_error: errors().sum::<f64>() / rows as f64,
            worst_error: errors().fold(0.0, f64::max),
            constant_error,
        })
    }
}

/// Where a result stops being good enough.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Threshold {
    pub value: f64,
    /// Whether high results are the bad ones, as for a risk.
    pub unfit_above: bool,
}

impl Threshold {
    /// How far on the unfit side a result is. At the threshold itself it is unfit, whichever way it was rounded.
    pub fn shortfall(self, result: f64) -> f64 {
        1e-12 * self.value.abs() + if self.unfit_above { result - self.value } else { self.value - result }
    }

    pub fn is_unfit(self, result: f64) -> bool {
        self.shortfall(result) >= 0.0
    }
}

/// The rows from the worst to the best. Those without a result come first: nothing vouches for them.
pub fn worst_first(outcomes: &[Option<Outcome>], high_is_bad: bool) -> Vec<usize> {
    let merit = |row: usize| {
        outcomes[row]
            .and_then(Outcome::value)
            .map_or(f64::NEG_INFINITY, |value| if high_is_bad { -value } else { value })
    };
    let mut rows: Vec<usize> = (0..outcomes.len()).collect();
    rows.order_by(|&a, &b| merit(a).total_cmp(&merit(b)));
    rows
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fuzzy::arbitrary::read;
    use crate::fuzzy::infer::Lack;
    use crate::testing::{seeded, table};
    use proptest::prelude::*;

    #[test]
    fn the_last_value_is_kept_once_there_is_one() {
        let text = "InputVariable: x\nrange: 0 9\nterm: a Rectangle 1 2\nOutputVariable: y\nlock-previous: true\nterm: b Triangle 0 4 8\n\
                    RuleBlock:\nrule: if x is a then y is b";
        let (system, mut findings) = (read(text), Findings::default());
        let fleet = Fleet::read(&table("name,X\np,0\nq,1\nr,\ns,12"), &system, &mut findings).unwrap();
        let outcomes = evaluate(&system, &fleet, Sampling::Exact, &mut Watch::silent()).remove(0);
        assert_eq!(
            outcomes,
            [Some(Outcome::None(Lack::NoRule)), Some(Outcome::Value(4.0)), None, Some(Outcome::Kept(4.0))]
        );
        assert_eq!((findings.warnings.len(), worst_first(&outcomes, false)), (2, vec![0, 2, 1, 3]));
    }

    #[test]
    fn measured_values_in_percent_suit_the_output_and_far_ones_are_questioned() {
        let values = |heading: &str, top: u8| {
            let system = read(&format!(
                "InputVariable: x\nrange: 0 9\nterm: a Ramp 1 2\nOutputVariable: y\nrange: 0 {top}\nterm: b Ramp 0 1"
            ));
            let mut findings = Findings::default();
            let values =
                measured(&table(&format!("x,{heading}\n1,98")), heading, &system.outputs[0].variable, &mut findings);
            (values.unwrap()[0].unwrap(), findings.warnings.len())
        };
        assert_eq!([values("y (%)", 1), values("y (%)", 100), values("y", 1)], [(0.98, 0), (98.0, 0), (98.0, 1)]);
    }

    #[test]
    fn a_percent_sign_is_questioned_unless_the_input_is_a_share() {
        let system =
            read("InputVariable: deviation\nrange: -100 100\nInputVariable: load\nrange: 0 1\nOutputVariable: y");
        let findings = &mut Findings::default();
        let fleet = Fleet::read(&table("name,deviation,load\nA,-80 %,80%"), &system, findings);
        assert_eq!((fleet.unwrap().row(0), findings.warnings.len()), (Some(vec![-0.8, 0.8]), 1));
    }

    #[test]
    fn rounding_does_not_lift_a_result_over_the_threshold() {
        let threshold = Threshold { value: 5.0, unfit_above: false };
        assert_eq!([5f64.next_up(), 5.000001].map(|result| threshold.is_unfit(result)), [true, false]);
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn the_constant_is_the_median_of_the_others(
            measured in prop::collection::vec((0..9).prop_map(f64::from), 2..12),
        ) {
            let others = |row: usize| {
                measured.iter().enumerate().filter(move |&(other, _)| other != row).map(|(_, &value)| value)
            };
            let total: f64 = (0..measured.len()).map(|row| (median(others(row)).unwrap() - measured[row]).abs()).sum();
            let pairs: Vec<_> = measured.iter().map(|&value| [0.0, value]).collect();
            prop_assert_eq!(Agreement::of(&pairs).unwrap().constant_error, total / measured.len() as f64);
        }
    }
}
