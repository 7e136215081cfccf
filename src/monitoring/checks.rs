//! A record of past checks: how much information each was given, and how much it lost.

use super::system::check_weight;
use crate::files::{Sheet, Table, names};
use crate::findings::Findings;

pub const HEADINGS: [&str; 3] = ["time", "bits_in", "bits_lost"];
const OTHER_HEADINGS: [&[&str]; 3] = [
    &["date", "время", "дата", "час"],
    &["вход,_бит", "на_входе,_бит", "на_вході,_біт"],
    &["потери,_бит", "втрати,_біт"],
];

pub fn titles() -> [String; 3] {
    [say!("monitoring-time"), say!("monitoring-bits-in"), say!("monitoring-bits-lost")]
}

pub fn columns(table: &Table) -> [Option<usize>; 3] {
    table.columns(HEADINGS, OTHER_HEADINGS)
}

pub fn is_checks(table: &Table) -> bool {
    columns(table)[1..].iter().any(Option::is_some)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Check {
    /// In the sheet.
    pub row: usize,
    pub bits_in: f64,
    pub bits_lost: f64,
}

impl Check {
    pub fn loss(&self) -> Option<f64> {
        (self.bits_in > 0.0).then(|| self.bits_lost / self.bits_in)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Checks {
    pub each: Vec<Check>,
    pub bits_in: f64,
    pub bits_lost: f64,
    /// The time and the loss of the check that lost the largest share.
    pub worst: Option<(String, f64)>,
}

impl Checks {
    /// Rows without figures are passed over.
    pub fn read(table: &Table, findings: &mut Findings) -> Option<Self> {
        let (known, columns) = (findings.problem_count(), figure_columns(table, findings)?);
        let mut each = Vec::new();
        for (row, cells) in table.sheet.body() {
            if columns.iter().all(|&column| cells.cell(column).is_empty()) {
                continue;
            }
            let figures = columns.map(|column| {
                let figure = match cells.cell(column) {
                    "" => Err(message!("monitoring-bits-missing")),
                    text => table.number(text).and_then(check_weight),
                };
                findings.check(figure, || table.at(row, column))
            });
            let [Some(bits_in), Some(bits_lost)] = figures else { continue };
            if bits_lost > bits_in {
                let cause = message!("monitoring-lost-too-much", lost = bits_lost, given = bits_in);
                findings.refuse(table.at(row, columns[1]), cause);
            }
            each.push(Check { row, bits_in, bits_lost });
        }
        if let [others @ .., last] = &each[..]
            && is_total(table, last, others)
        {
            findings.warn(table.at(last.row, columns[0]), message!("monitoring-totals-skipped"));
            each.pop();
        }
        let losses = each.iter().rev().filter_map(|check| Some((check.row, check.loss()?)));
        let worst = losses.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(row, loss)| {
            (time(table, row).map_or_else(|| say!("monitoring-new-check", number = row), str::to_owned), loss)
        });
        let [bits_in, bits_lost] = totals(&each);
        (findings.problem_count() == known).then_some(Self { each, bits_in, bits_lost, worst })
    }

    /// All information lost over all information in.
    pub fn mean_loss(&self) -> Option<f64> {
        (self.bits_in > 0.0).then(|| self.bits_lost / self.bits_in)
    }
}

fn totals(checks: &[Check]) -> [f64; 2] {
    checks.iter().fold([0.0; 2], |[given, lost], check| [given + check.bits_in, lost + check.bits_lost])
}

/// A spreadsheet's row of sums, which has no date.
fn is_total(table: &Table, last: &Check, others: &[Check]) -> bool {
    let [given, lost] = totals(others);
    let is_sum = |figure: f64, sum: f64| (figure - sum).abs() <= 1e-9 * sum;
    let has_no_times = || others.iter().all(|check| time(table, check.row).is_none());
    let is_dated = time(table, last.row).map_or_else(has_no_times, |time| time.contains(char::is_numeric));
    !is_dated && others.len() > 1 && given > 0.0 && is_sum(last.bits_in, given) && is_sum(last.bits_lost, lost)
}

/// A time only names its check, so any form will do.
fn time(table: &Table, row: usize) -> Option<&str> {
    columns(table)[0].map(|column| table.sheet.cell(row, column)).filter(|time| !time.is_empty())
}

fn figure_columns(table: &Table, findings: &mut Findings) -> Option<[usize; 2]> {
    let [given, lost] = [1, 2].map(|field| {
        let (heading, known) = (HEADINGS[field], [&HEADINGS[field..=field], OTHER_HEADINGS[field]].concat());
        let mut columns = table.sheet.headings().enumerate().filter(|(_, other)| {
            names::is_one_of(other, &known) || names::is_one_of(names::without_unit(other), &known)
        });
        let column = match (columns.next(), columns.next()) {
            (Some((column, _)), None) => Ok(column),
            (None, _) => Err(message!("column-missing", heading = heading)),
            _ => Err(message!("name-repeated", name = heading)),
        };
        findings.check(column, || table.whole())
    });
    Some([given?, lost?])
}

/// The table's three columns in their usual order, if it has those that are needed.
pub fn tidied(table: &Table) -> Option<Sheet> {
    let [given, lost] = figure_columns(table, &mut Findings::default())?;
    let time = columns(table)[0];
    let rows =
        table.sheet.body().map(|(_, row)| [time.map_or("", |time| row.cell(time)), row.cell(given), row.cell(lost)]);
    Some(Sheet::of(HEADINGS, rows))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::table;

    fn read(text: &str) -> Option<Checks> {
        Checks::read(&table(text), &mut Findings::default())
    }

    #[test]
    fn checks_are_weighted_by_the_information_that_went_in() {
        let checks = read("Bits lost,time,bits_in\n0.5,May,1\n0.5,June,3\n,July,\n0,August,0").unwrap();
        assert_eq!((checks.mean_loss(), checks.each.len()), (Some(0.25), 3));
        assert_eq!(checks.worst, Some(("May".to_owned(), 0.5)));
    }

    #[test]
    fn a_row_of_totals_is_no_check() {
        let count = |last: &str| read(&format!("time,bits_in,bits_lost\n1,1,0.1\n2,2,0.2\n{last}")).unwrap().each.len();
        assert_eq!(["Total,3,0.3", "All,3,0.3", ",3,0.3", "3,3,0.3", "March,3,0.4"].map(count), [2, 2, 2, 3, 3]);
    }

    #[test]
    fn one_check_gives_its_own_validity_and_no_information_gives_none() {
        assert_eq!(read("bits_in,bits_lost\n2,0.5").unwrap().mean_loss(), Some(0.25));
        assert_eq!(read("Bits in (bit),Bits lost (bit)\n2,0.5").unwrap().mean_loss(), Some(0.25));
        assert_eq!(read("bits_in,bits_lost\n0,0").unwrap().mean_loss(), None);
    }
}
