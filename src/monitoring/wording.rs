//! The tool's answers as sentences and tables, for the page and the command line.

use super::checks::Checks;
use super::entropy::TRUSTED_HOURS;
use super::plan::Loss;
use super::ranking::Ranked;
use super::stimuli::Test;
use super::{Levers, Plan, System};
use crate::code::Formulas;
use crate::files::Sheet;
use crate::probability::lifetime::{RateUnit, rounded_down, span};
use crate::probability::search::Longest;
use crate::words::{figures, word};

/// With enough digits to tell variants apart, and never 100% while something is lost.
pub fn validity(loss: f64) -> String {
    if loss < 1e-12 { figures::percent_short_of_one(loss) } else { figures::percent_to(1.0 - loss, 4) }
}

pub fn bits(entropy: f64) -> String {
    say!("bits", value = figures::significant(entropy, 3))
}

pub fn target(system: &System) -> String {
    say!("percent", value = figures::significant(100.0 * system.target.get(), 12))
}

pub fn longest(period: Longest) -> String {
    match period {
        Longest::Hours(hours) => say!("life-hours", count = rounded_down(hours)),
        Longest::Always => say!("monitoring-any-period"),
        Longest::Never => say!("monitoring-no-period"),
    }
}

pub fn answer(system: &System, plan: &Plan) -> String {
    let target = target(system);
    match plan.loss.as_ref().map(|loss| loss.longest_period) {
        None => say!("monitoring-undefined"),
        Some(Longest::Hours(hours)) => say!("monitoring-answer", period = span(rounded_down(hours)), target = target),
        Some(Longest::Always) => say!("monitoring-always", target = target),
        Some(Longest::Never) => say!("monitoring-never", target = target),
    }
}

/// How the system does at its own period.
pub fn present(system: &System, loss: &Loss) -> String {
    let (period, lowest) = (span(system.period), validity(loss.deepest()));
    if loss.keeps_target(system) {
        say!("monitoring-period-keeps", period = period, validity = lowest)
    } else {
        say!("monitoring-period-misses", period = period, validity = lowest)
    }
}

pub fn right_verdict(plan: &Plan) -> String {
    plan.wrong_verdict.map_or_else(|| say!("monitoring-no-figure"), validity)
}

pub fn cautions(system: &System, plan: &Plan, formulas: Formulas) -> Vec<String> {
    let loss = plan.loss.as_ref();
    let longest = loss.and_then(|loss| loss.longest_period.hours()).unwrap_or_default();
    let is_clamped = loss.is_some() && !plan.is_mostly_wrong && plan.entropy_before_test > plan.object_entropy;
    let is_stretched = formulas == Formulas::Published && system.period.max(longest) > TRUSTED_HOURS;
    let is_unknown = plan.wrong_verdict.is_none() && !plan.is_mostly_wrong;
    let cautions = [
        plan.is_mostly_wrong.then(|| say!("monitoring-mostly-wrong")),
        is_clamped.then(|| say!("monitoring-clamped")),
        is_stretched.then(|| say!("monitoring-line-stretched", hours = TRUSTED_HOURS)),
        (is_unknown && formulas == Formulas::Published).then(|| say!("monitoring-no-root")),
        (is_unknown && formulas == Formulas::Exact).then(|| say!("monitoring-always-alarm")),
        (plan.test.duration > system.period).then(|| say!("monitoring-test-too-long")),
    ];
    cautions.into_iter().flatten().collect()
}

pub fn scaling(system: &System) -> Option<String> {
    let total = system.total_weight();
    ((total - 1.0).abs() > 1e-9).then(|| say!("weights-scaled", total = figures::significant(total, 6)))
}

fn about(hours: f64) -> String {
    // Minutes and seconds are rounded as such.
    word(&span(if hours < 1.0 { hours } else { figures::rounded(hours, 3) }))
}

pub fn test(test: &Test) -> String {
    if test.coverage == 0.0 {
        return say!("monitoring-test-blind");
    }
    say!("monitoring-test-answer", coverage = figures::percent(test.coverage), duration = about(test.duration))
}

pub fn order(system: &System, test: &Test) -> Option<String> {
    let [best, listed] = test.times_to_find()?.map(about);
    let names: Vec<String> = test.order.iter().map(|&index| system.stimuli[index].name.clone()).collect();
    Some(if test.is_listed_best() {
        say!("monitoring-order-is-best", best = best)
    } else {
        say!("monitoring-order", names = names, best = best, listed = listed)
    })
}

pub fn why_no_beta(test: &Test) -> Option<String> {
    test.beta.is_none().then(|| say!("monitoring-no-beta"))
}

pub fn best_variant(ranked: &[Ranked]) -> String {
    let mut rated = ranked.iter().filter_map(|variant| Some((&variant.system.name, variant.mean_loss()?)));
    match (rated.next(), rated.next()) {
        (None, _) => say!("monitoring-undefined"),
        (Some((name, loss)), None) => say!("monitoring-one-variant", name = name, validity = validity(loss)),
        (Some((name, loss)), Some((other, next))) if next <= loss * (1.0 + 1e-9) => {
            say!("monitoring-variants-tie", name = name, other = other, validity = validity(loss))
        }
        (Some((name, loss)), Some((other, next))) => say!(
            "monitoring-best-variant",
            name = name,
            validity = validity(loss),
            other = other,
            next = validity(next)
        ),
    }
}

/// A column for each variant, the best first.
pub fn side_by_side(ranked: &[Ranked], rate_unit: RateUnit) -> Sheet {
    let row = |label: String, figure: &dyn Fn(&System, &Plan) -> String| -> Vec<String> {
        [label].into_iter().chain(ranked.iter().map(|variant| figure(&variant.system, &variant.plan))).collect()
    };
    let result = |label: String, figure: fn(&Loss) -> String| {
        row(label, &|_, plan| plan.loss.as_ref().map_or_else(|| say!("monitoring-no-figure"), figure))
    };
    let rated = |name: String| say!("life-rate-in", name = name, unit = rate_unit.name());
    let rate = |rate: f64| match rate_unit.figure(rate) {
        f64::INFINITY => say!("life-never"),
        figure => figures::significant(figure, 4),
    };
    let rows = [
        result(say!("monitoring-mean"), |loss| validity(loss.mean)),
        result(say!("monitoring-before"), |loss| validity(loss.before_test)),
        result(say!("monitoring-longest"), |loss| longest(loss.longest_period)),
        row(say!("monitoring-target"), &|system, _| target(system)),
        row(say!("monitoring-period"), &|system, _| say!("life-hours", count = system.period)),
        row(say!("monitoring-test-coverage"), &|_, plan| figures::percent(plan.test.coverage)),
        row(rated(say!("monitoring-unit-rate")), &|system, _| rate(system.unit.failure_rate)),
        row(say!("monitoring-unit-coverage"), &|system, _| figures::percent(system.unit.coverage.get())),
        row(rated(say!("monitoring-checker-rate")), &|system, _| rate(system.checker.failure_rate)),
        row(say!("monitoring-checker-coverage"), &|system, _| figures::percent(system.checker.coverage.get())),
        row(say!("monitoring-object-entropy"), &|_, plan| bits(plan.object_entropy)),
    ];
    Sheet::of(row(say!("monitoring-variant"), &|system, _| system.name.clone()), rows)
}

/// Those within a hundredth of the best are named with it.
pub fn best_lever(levers: &Levers) -> String {
    let Some(best) = levers.first().filter(|lever| lever.saving > 0.0) else { return say!("monitoring-no-lever") };
    let close = levers.iter().take_while(|lever| lever.saving >= 0.99 * best.saving);
    let names: Vec<String> = close.map(|lever| word(&lever.name())).collect();
    say!("monitoring-best-lever", count = names.len(), names = names, saving = figures::percent(best.saving))
}

/// A share that may be negative, to a hundredth of a percent.
pub fn saving(share: f64) -> String {
    let rounded = || say!("percent", value = figures::significant((share * 1e4).round() / 100.0, 3));
    figures::for_a_file(share).unwrap_or_else(rounded)
}

pub fn levers(levers: &Levers) -> Sheet {
    let header =
        [say!("monitoring-change"), say!("monitoring-saving"), say!("monitoring-mean"), say!("monitoring-longest")];
    let rows = levers.iter().map(|lever| {
        let hours = lever.longest_period.hours().and_then(figures::for_a_file);
        let period = hours.unwrap_or_else(|| longest(lever.longest_period));
        [word(&lever.name()), saving(lever.saving), validity(lever.mean_loss), period]
    });
    Sheet::of(header, rows)
}

pub fn checks(checks: &Checks) -> String {
    match checks.mean_loss() {
        Some(loss) => say!("monitoring-checks-answer", count = checks.each.len(), validity = validity(loss)),
        None => say!("monitoring-checks-empty"),
    }
}
