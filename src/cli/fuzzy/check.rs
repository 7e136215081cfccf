//! `telltale fuzzy check`

use crate::cli::output::{Report, object};
use crate::engine::{CheckRules, Question};
use crate::fuzzy::check::Checks;
use crate::fuzzy::model::System;
use crate::fuzzy::wording;
use serde_json::{Value, json};
use std::rc::Rc;

pub fn report(system: Rc<System>) -> Report {
    let checks = CheckRules { system: system.clone() }.answer_now();
    Report::new((system, checks), text, json)
}

fn text((system, checks): &(Rc<System>, Checks)) -> Vec<String> {
    let concerns = wording::concerns(system, checks);
    let summary = [wording::size(system), say!("concerns", count = concerns.len())].join(" ");
    [summary].into_iter().chain(concerns).chain(wording::reach(system, checks)).collect()
}

fn json((system, checks): &(Rc<System>, Checks)) -> Value {
    let numbered = |pairs: &[[usize; 2]]| pairs.iter().map(|pair| json!(pair.map(|rule| rule + 1))).collect::<Value>();
    let unused = checks.unused_terms.iter().map(|&(subject, term)| {
        let variable = system.variable(subject);
        json!({ "variable": variable.name, "term": variable.terms[term].name })
    });
    let coverage = system.outputs.iter().zip(&checks.coverage).map(|(output, coverage)| {
        let names = || system.inputs.iter().map(|input| &input.name);
        let gaps = coverage.gaps.iter().map(|region| object(names().zip(region.iter().map(|ends| json!(ends)))));
        let figures = json!({
            "gaps": gaps.collect::<Value>(),
            "gap_share": coverage.gap_share,
            "exact": coverage.is_exact,
            "reach": coverage.reach,
        });
        (&output.variable.name, figures)
    });
    json!({
        "inputs": system.inputs.len(),
        "outputs": system.outputs.len(),
        "rules": system.rules.len(),
        "conflicts": numbered(&checks.conflicts),
        "duplicates": numbered(&checks.duplicates),
        "unused_terms": unused.collect::<Value>(),
        "coverage": object(coverage),
    })
}
