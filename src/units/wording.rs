//! The tool's answers as sentences and tables, for the page and the command line.

use super::flow::Passage;
use super::matrix::{FLAGGED, Matrix, RIGHT, Shares, UNNOTICED};
use super::model::{Block, Kind, Model, Unit};
use super::{Comparison, Flow, Scheme, WeakPoints, truth};
use crate::files::Sheet;
use crate::probability::lifetime::{rounded_down, span};
use crate::probability::search::Longest;
use crate::words::figures;

pub fn conditions() -> [String; 3] {
    [say!("units-right"), say!("units-flagged"), say!("units-unnoticed")]
}

/// Three digits, or as many more as show that it is short of 1. `rest` is what it lacks.
fn share(share: f64, rest: f64) -> String {
    figures::for_a_file(share).unwrap_or_else(|| match rest {
        _ if share < 1e-3 && share > 0.0 => figures::local(&format!("{share:.2e}")),
        0.0 | 0.1.. => figures::significant(share, 3),
        1e-6.. => figures::significant(share, (1.0 - rest.log10().floor()) as usize),
        _ => format!("1−{rest:.0e}"),
    })
}

pub fn shares([right, flagged, unnoticed]: Shares) -> [String; 3] {
    [share(right, flagged + unnoticed), share(flagged, right + unnoticed), share(unnoticed, right + flagged)]
}

pub fn trust([right, flagged, unnoticed]: Shares) -> String {
    share(right + flagged, unnoticed)
}

pub fn chance(chance: f64) -> String {
    share(chance, 1.0 - chance)
}

/// "1 in 56,000", or the figure itself where that would be unreadable.
pub fn odds(value: f64) -> String {
    if value > 0.0 && value < 1e-12 { chance(value) } else { figures::odds(value) }
}

pub fn name(block: &Block) -> String {
    match *block {
        Block::Unit(ref unit) => unit.name.clone(),
        Block::Group(Kind::Series, ref members) => say!("units-series-of", count = members.len()),
        Block::Group(Kind::All, _) => say!("units-all"),
        Block::Group(Kind::First, _) => say!("units-first"),
        Block::Group(Kind::Vote { need }, ref branches) => say!("units-vote-of", need = need, count = branches.len()),
        Block::Group(Kind::Loop { cycles, .. }, _) => say!("units-loop-of", cycles = cycles as f64),
    }
}

pub fn unit_names(model: &Model) -> Vec<String> {
    model.structure.units().map(|unit| unit.name.clone()).collect()
}

/// Names the weakest unit too, once that is known.
pub fn answer(model: &Model, unnoticed: f64, weak: Option<&WeakPoints>) -> String {
    let finding = match unnoticed {
        0.0 => return say!("units-none-unnoticed"),
        1e-12..=0.1 => say!("units-odds-unnoticed", odds = figures::odds(unnoticed)),
        ..1e-12 => say!("units-share-unnoticed", share = chance(unnoticed)),
        _ => say!("units-percent-unnoticed", percent = figures::percent(unnoticed)),
    };
    let savings = weak.iter().flat_map(|weak| weak.ranked.iter().map(|point| (point.unit, weak.savings(point)[0])));
    let name = |unit: usize| model.structure.units().nth(unit).map_or("", |unit| &unit.name);
    match savings.take(2).collect::<Vec<_>>()[..] {
        [(unit, saving), (_, next)] if saving > 0.5 && next <= 0.5 => {
            say!("units-answer-mostly", finding = finding, name = name(unit))
        }
        [(unit, saving), (_, next)] if saving > next.max(0.0) + 1e-6 => {
            say!("units-answer-partly", finding = finding, name = name(unit))
        }
        _ => say!("units-answer", finding = finding),
    }
}

pub fn assumptions(model: &Model) -> String {
    if model.structure.blocks().any(|block| matches!(block.kind(), Some(Kind::Loop { .. }))) {
        say!("units-assumptions-loop", time = span(model.time))
    } else {
        say!("units-assumptions", time = span(model.time))
    }
}

pub fn longest(model: &Model, longest: Option<Longest>) -> String {
    let Some((target, longest)) = model.target.zip(longest) else { return say!("units-no-target") };
    let target = odds(target.get());
    match longest {
        Longest::Hours(hours) => say!("units-longest", target = target, time = span(rounded_down(hours))),
        Longest::Always => say!("units-always", target = target),
        Longest::Never => say!("units-never", target = target),
    }
}

/// The blocks in the order that data leaves them, with each loop's limit. A series ends as its last member does.
pub fn links(model: &Model, flow: &Flow, figures: fn(Shares) -> [String; 3]) -> Sheet {
    fn visit(block: &Block, passages: &mut std::slice::Iter<Passage>, rows: &mut Vec<(String, Shares)>) {
        let Some(passage) = passages.next() else { return };
        block.members().iter().for_each(|member| visit(member, passages, rows));
        rows.extend((block.kind() != Some(Kind::Series)).then(|| (name(block), passage.leaving)));
        rows.extend(passage.limit.map(|limit| (say!("units-endless"), limit)));
    }
    let mut rows = Vec::new();
    visit(&model.structure, &mut flow.passages.iter(), &mut rows);
    let rows = rows.into_iter().map(|(name, shares)| [name].into_iter().chain(figures(shares)));
    Sheet::of([say!("units-after")].into_iter().chain(conditions()), rows)
}

/// A share of the unnoticed errors, which is negative if a change adds to them.
pub fn saving(saving: f64) -> String {
    let adds = || say!("units-adds", percent = figures::percent(-saving));
    if saving < 0.0 { figures::for_a_file(saving).unwrap_or_else(adds) } else { figures::percent(saving) }
}

pub fn weakest(model: &Model, weak: &WeakPoints) -> String {
    let names = unit_names(model);
    match weak.ranked.first().map(|point| (point, weak.savings(point)[0])) {
        _ if weak.unnoticed == 0.0 => say!("units-none-unnoticed"),
        Some((point, saving)) if saving > 0.0 => {
            say!("units-weakest", name = &names[point.unit], saving = figures::percent(saving))
        }
        _ => say!("units-no-weakest"),
    }
}

pub fn weak_points(model: &Model, weak: &WeakPoints) -> Sheet {
    let names = unit_names(model);
    let header = [
        say!("units-unit"),
        say!("units-perfect-unit-saves"),
        say!("units-perfect-unit-leaves"),
        say!("units-perfect-checker-saves"),
        say!("units-perfect-checker-leaves"),
    ];
    let rows = weak.ranked.iter().map(|point| {
        let ([unit, checker], [without_unit, with_checker]) = (weak.savings(point), point.unnoticed.map(chance));
        [names[point.unit].clone(), saving(unit), without_unit, saving(checker), with_checker]
    });
    Sheet::of(header, rows)
}

pub fn scheme(scheme: Scheme) -> String {
    match scheme {
        Scheme::Unchecked => say!("units-no-check"),
        Scheme::Checker => say!("units-with-checker"),
        Scheme::Duplicated => say!("units-duplicated"),
    }
}

/// Of those that come close to the fewest unnoticed errors, the cheapest; without costs, the simplest.
pub fn best_scheme(unit: &Unit, comparison: &Comparison) -> String {
    const CLOSE: f64 = 1.05;
    let fewest = comparison.iter().map(|outcome| outcome.shares[UNNOTICED]).fold(1.0, f64::min);
    let close = comparison.iter().filter(|outcome| outcome.shares[UNNOTICED] <= CLOSE * fewest);
    let best = close.reduce(|best, next| if next.cost.is_some() && next.cost < best.cost { next } else { best });
    let Some((bare, best)) = comparison.first().zip(best.filter(|best| best.scheme != Scheme::Unchecked)) else {
        return say!("units-no-check-helps", name = &unit.name);
    };
    let [with, without] = [best, bare].map(|outcome| odds(outcome.shares[UNNOTICED]));
    let sentence = if best.scheme == Scheme::Checker {
        say!("units-checker-is-best", name = &unit.name, with = with, without = without)
    } else {
        say!("units-duplication-is-best", name = &unit.name, with = with, without = without)
    };
    match best.cost.zip(bare.cost) {
        Some((cost, bare)) => say!("units-at-a-cost", sentence = sentence, extra = cost - bare),
        None => sentence,
    }
}

pub fn comparison(comparison: &Comparison) -> Sheet {
    let row = |first: String, [right, flagged, unnoticed]: [String; 3], cost: String| {
        [first, unnoticed, cost, flagged, right]
    };
    let rows = comparison.iter().map(|outcome| {
        let cost = outcome.cost.map_or_else(|| say!("units-no-cost"), figures::plain);
        row(scheme(outcome.scheme), shares(outcome.shares), cost)
    });
    Sheet::of(row(say!("units-scheme"), conditions(), say!("cost")), rows)
}

pub fn matrix(unit: &Unit, hours: f64) -> Sheet {
    let (names, Matrix(rows)) = (conditions(), Matrix::of_unit(unit, hours));
    let rows = [RIGHT, FLAGGED, UNNOTICED].map(|input| [names[input].clone()].into_iter().chain(shares(rows[input])));
    Sheet::of([say!("units-in-out")].into_iter().chain(conditions()), rows)
}

pub fn truth_table(unit: &Unit, hours: f64) -> Sheet {
    let (conditions, states) = (conditions(), [say!("units-sound"), say!("units-announced"), say!("units-silent")]);
    let header = [
        say!("units-input"),
        say!("units-unit"),
        say!("units-checker"),
        say!("units-would-catch"),
        say!("units-output"),
        say!("probability"),
    ];
    let rows = truth::table(unit, hours).into_iter().map(|case| {
        [
            conditions[case.input].clone(),
            if case.works { say!("units-works") } else { say!("units-failed") },
            states[case.checker].clone(),
            if case.detects { say!("units-catches") } else { say!("units-misses") },
            conditions[case.output].clone(),
            chance(case.chance),
        ]
    });
    Sheet::of(header, rows)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_share_short_of_one_never_reads_as_one() {
        assert_eq!(shares([1.0, 0.0, 0.0]), ["1", "0", "0"]);
        assert_eq!(shares([0.99456, 0.00542, 2e-5]), ["0.9946", "0.00542", "2.00e-5"]);
        assert_eq!(shares([1.0, 0.0, 3e-18]), ["1−3e-18", "0", "3.00e-18"]);
        assert_eq!(shares([0.5, 0.25, 0.25]), ["0.5", "0.25", "0.25"]);
    }
}
