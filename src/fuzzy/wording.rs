//! Rules and results as sentences, the same on the page and on the command line.

use super::check::{Checks, Coverage, Region};
use super::fit::Fit;
use super::infer::{Lack, Outcome};
use super::model::{Condition, Hedge, Proposition, Rule, System, Variable};
use crate::files::Sheet;
use crate::words::{Message, figures};

/// More pairs of rules than this are counted, not spelt out.
const MOST_PAIRS: usize = 3;

/// A value to about a thousandth of its variable's range.
pub fn value(variable: &Variable, value: f64) -> String {
    let digits =
        (value.abs().max(f64::MIN_POSITIVE).log10().floor() - (variable.span().log10() - 1e-9).ceil() + 4.0).min(15.0);
    if digits < 1.0 { "0".to_owned() } else { figures::shown(value, digits as usize) }
}

pub fn hedge(hedge: Hedge) -> String {
    match hedge {
        Hedge::Not => say!("hedge-not"),
        Hedge::Extremely => say!("hedge-extremely"),
        Hedge::Seldom => say!("hedge-seldom"),
        Hedge::Power(2.0) => say!("hedge-very"),
        Hedge::Power(0.5) => say!("hedge-somewhat"),
        Hedge::Power(exponent) => say!("hedge-power", exponent = exponent),
    }
}

/// "not very old".
pub fn hedged_term(system: &System, proposition: &Proposition) -> String {
    let term = proposition
        .term
        .map_or_else(|| say!("any-term"), |term| system.variable(proposition.subject).terms[term].name.clone());
    proposition.hedges.iter().map(|&each| hedge(each)).chain([term]).collect::<Vec<_>>().join(" ")
}

fn proposition(system: &System, proposition: &Proposition) -> String {
    say!("proposition", variable = &system.variable(proposition.subject).name, term = hedged_term(system, proposition))
}

pub fn condition(system: &System, whole: &Condition) -> String {
    let part = |part: &Condition| {
        if part.parts().len() > 1 { format!("({})", condition(system, part)) } else { condition(system, part) }
    };
    let joined = |word: String| whole.parts().iter().map(part).collect::<Vec<_>>().join(&format!(" {word} "));
    match whole {
        Condition::Is(each) => proposition(system, each),
        Condition::Not(inner) => format!("{} ({})", say!("hedge-not"), condition(system, inner)),
        Condition::And(parts) if parts.is_empty() => say!("always"),
        Condition::And(_) => joined(say!("word-and")),
        Condition::Or(_) => joined(say!("word-or")),
    }
}

pub fn rule(system: &System, rule: &Rule) -> String {
    let conclusions: Vec<String> = rule.conclusions.iter().map(|each| proposition(system, each)).collect();
    let condition = condition(system, &rule.condition);
    if rule.weight == 1.0 {
        say!("rule", condition = condition, conclusions = conclusions)
    } else {
        say!("rule-weighted", condition = condition, conclusions = conclusions, weight = rule.weight)
    }
}

pub fn out_of_range(input: &Variable, value: f64) -> Message {
    let [low, high] = input.range;
    if input.clamped {
        message!("input-clamped", name = &input.name, value = value, low = low, high = high)
    } else {
        message!("input-outside", name = &input.name, value = value, low = low, high = high)
    }
}

/// What there is to say of an outcome that the rules did not give.
pub fn remark(outcome: Outcome) -> Option<String> {
    Some(match outcome {
        Outcome::Value(_) => return None,
        Outcome::Default(_) => say!("outcome-default"),
        Outcome::Kept(_) => say!("outcome-kept"),
        Outcome::None(Lack::NoRule) => say!("outcome-no-rule"),
        Outcome::None(Lack::Empty) => say!("outcome-empty"),
        Outcome::None(Lack::Infinite) => say!("outcome-infinite"),
    })
}

/// One line for each kind of remark that an output's rows have.
pub fn remarks(output: &Variable, outcomes: &[Option<Outcome>]) -> Vec<String> {
    let mut kinds: Vec<(Outcome, usize, usize)> = Vec::new();
    for (row, outcome) in outcomes.iter().enumerate().filter_map(|(row, outcome)| Some((row + 1, (*outcome)?))) {
        let kind = match outcome {
            Outcome::Value(_) => continue,
            Outcome::Default(_) => Outcome::Default(0.0),
            Outcome::Kept(_) => Outcome::Kept(0.0),
            lack => lack,
        };
        match kinds.iter_mut().find(|(known, ..)| *known == kind) {
            Some((_, _, count)) => *count += 1,
            None => kinds.push((kind, row, 1)),
        }
    }
    let line = |(kind, first, count): (Outcome, usize, usize)| {
        Some(say!("rows-remark", name = &output.name, remark = remark(kind)?, first = first, count = count))
    };
    kinds.into_iter().filter_map(line).collect()
}

/// Leaves out the inputs that it spans wholly.
pub fn region(system: &System, region: &Region) -> String {
    let parts =
        system.inputs.iter().zip(region).filter(|(input, ends)| input.range != **ends).map(|(input, &[low, high])| {
            if low == high {
                say!("region-at", name = &input.name, value = value(input, low))
            } else {
                say!("region-between", name = &input.name, low = value(input, low), high = value(input, high))
            }
        });
    parts.reduce(|all, part| format!("{all}, {part}")).unwrap_or_default()
}

fn gaps(system: &System, output: &Variable, coverage: &Coverage) -> Option<String> {
    let regions =
        coverage.gaps.iter().map(|each| region(system, each)).reduce(|all, region| format!("{all}; {region}"))?;
    let share = if coverage.is_exact {
        figures::percent(coverage.gap_share)
    } else {
        say!("about", figure = figures::percent_to(coverage.gap_share, 2))
    };
    Some(if regions.is_empty() {
        say!("gaps-everywhere", name = &output.name)
    } else if coverage.gap_share == 0.0 {
        say!("gaps-at-edges", name = &output.name, regions = regions)
    } else {
        say!("gaps", name = &output.name, share = share, regions = regions)
    })
}

/// The findings that call for a look.
pub fn concerns(system: &System, checks: &Checks) -> Vec<String> {
    let mut lines: Vec<String> = system
        .outputs
        .iter()
        .zip(&checks.coverage)
        .filter_map(|(output, coverage)| gaps(system, &output.variable, coverage))
        .collect();
    let when = |rule: usize| condition(system, &system.rules[rule].condition);
    lines.extend(
        checks
            .conflicts
            .iter()
            .take(MOST_PAIRS)
            .map(|&[a, b]| say!("conflict", first = a + 1, second = b + 1, condition = when(a))),
    );
    lines.extend(
        checks.duplicates.iter().take(MOST_PAIRS).map(|&[a, b]| say!("duplicate", first = a + 1, second = b + 1)),
    );
    let more = checks.conflicts.len().saturating_sub(MOST_PAIRS) + checks.duplicates.len().saturating_sub(MOST_PAIRS);
    lines.extend((more > 0).then(|| say!("more-rule-pairs", count = more)));
    let unused: Vec<String> = checks
        .unused_terms
        .iter()
        .map(|&(subject, term)| proposition(system, &Proposition::plain(subject, term)))
        .collect();
    lines.extend((!unused.is_empty() && !system.rules.is_empty()).then(|| say!("unused-terms", terms = unused)));
    lines
}

/// What each output can reach, and whether the search for gaps was complete.
pub fn reach(system: &System, checks: &Checks) -> Vec<String> {
    let spans = system.outputs.iter().zip(&checks.coverage).filter_map(|(output, coverage)| {
        let (variable, [low, high]) = (&output.variable, coverage.reach?);
        let [low, high, from, to] = [low, high, variable.range[0], variable.range[1]].map(|each| value(variable, each));
        Some(say!("reach", name = &variable.name, low = low, high = high, from = from, to = to))
    });
    spans.chain(checks.coverage.iter().any(|coverage| !coverage.is_exact).then(|| say!("gaps-probed"))).collect()
}

pub fn error(error: f64) -> String {
    figures::significant(error, 3)
}

pub fn fit(fit: &Fit) -> String {
    let [fitted, before, constant] = [fit.error_cross_validated, fit.error_before, fit.error_constant].map(error);
    let verdict = match (fit.error_cross_validated < fit.error_before, fit.error_cross_validated < fit.error_constant) {
        (true, true) => say!("fit-beats-both"),
        (true, false) => say!("fit-beats-unfitted"),
        (false, _) => say!("fit-beats-nothing"),
    };
    say!("fit", fitted = fitted, before = before, constant = constant, verdict = verdict)
}

pub fn fit_method(fit: &Fit) -> String {
    let method = if fit.folds == fit.rows {
        say!("left-out-singly", rows = fit.rows)
    } else {
        say!("left-out-in-folds", rows = fit.rows, folds = fit.folds)
    };
    if fit.without_result > 0 {
        say!("with-rows-unanswered", method = method, count = fit.without_result)
    } else {
        method
    }
}

/// Each term and rule that differs between a system and its fitted twin.
pub fn changes(before: &System, after: &System) -> Sheet {
    let terms = before.subjects().flat_map(|subject| {
        let (old, new) = (before.variable(subject), after.variable(subject));
        let corners = |term: &super::model::Term| {
            term.shape.positions().map(|(_, place)| value(old, place)).collect::<Vec<_>>().join("; ")
        };
        let moved = old.terms.iter().zip(&new.terms).filter(|(old, new)| old != new);
        moved.map(move |(was, is)| [say!("term-of", variable = &old.name, term = &was.name), corners(was), corners(is)])
    });
    let rules = before.rules.iter().zip(&after.rules).enumerate().filter(|(_, (old, new))| old != new).map(
        |(index, (old, new))| {
            let terms = |rule: &Rule| {
                rule.conclusions.iter().map(|each| hedged_term(before, each)).collect::<Vec<_>>().join(", ")
            };
            [
                say!("rule-numbered", number = index + 1, text = condition(before, &old.condition)),
                terms(old),
                terms(new),
            ]
        },
    );
    Sheet::of([say!("what-changed"), say!("before"), say!("after")], rules.chain(terms))
}

/// A table's headings followed by the outputs' names. A column named like an output gives way to it.
pub fn headings(system: &System, sheet: &Sheet) -> Vec<String> {
    let outputs = || system.outputs.iter().map(|output| output.variable.name.clone());
    let own = |heading: &str| {
        if outputs().any(|name| name == heading) { format!("{heading} (data)") } else { heading.to_owned() }
    };
    sheet.headings().map(own).chain(outputs()).collect()
}

pub fn size(system: &System) -> String {
    say!("model-size", inputs = system.inputs.len(), outputs = system.outputs.len(), rules = system.rules.len())
}
