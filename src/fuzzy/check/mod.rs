//! What may be wrong with a rule base.

mod coverage;

pub use coverage::{Coverage, Region};

use super::model::{Condition, Subject, System};
use crate::order::Order as _;
use crate::progress::Watch;
use serde::{Deserialize, Serialize};
use std::collections::{HashMap, HashSet};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Checks {
    /// Pairs of rules with one condition and different conclusions for an output.
    pub conflicts: Vec<[usize; 2]>,
    /// Pairs of rules of which the second says nothing new.
    pub duplicates: Vec<[usize; 2]>,
    pub unused_terms: Vec<(Subject, usize)>,
    /// For each output.
    pub coverage: Vec<Coverage>,
}

/// The same text for conditions that differ only in the order of their parts.
fn key(condition: &Condition) -> String {
    let mut parts: Vec<String> = condition.parts().iter().map(key).collect();
    parts.order();
    match condition {
        Condition::Is(proposition) => serde_json::to_string(proposition).unwrap_or_default(),
        Condition::Not(_) => format!("!{}", parts.concat()),
        _ if parts.len() == 1 => parts.concat(),
        Condition::And(_) => format!("({})", parts.join("&")),
        Condition::Or(_) => format!("[{}]", parts.join("|")),
    }
}

pub fn check(system: &System, watch: &mut Watch<Checks>) -> Checks {
    let (mut conflicts, mut duplicates) = (Vec::new(), Vec::new());
    let mut firsts = HashMap::new();
    for (index, rule) in system.rules.iter().enumerate() {
        let condition = key(&rule.condition);
        let earlier = rule.conclusions.iter().map(|conclusion| {
            let &mut (first, said) =
                firsts.entry((condition.clone(), conclusion.subject)).or_insert((index, conclusion));
            (first != index).then_some((first, said == conclusion))
        });
        let earlier: Vec<_> = earlier.collect();
        match (earlier.iter().flatten().find(|(_, agrees)| !agrees), earlier.iter().all(Option::is_some)) {
            (Some(&(first, _)), _) => conflicts.push([first, index]),
            (None, true) => duplicates.extend(earlier[0].map(|(first, _)| [first, index])),
            (None, false) => {}
        }
    }

    let used: HashSet<_> =
        system.rules.iter().flat_map(|rule| rule.propositions()).map(|each| (each.subject, each.term)).collect();
    let terms = system
        .subjects()
        .flat_map(|subject| (0..system.variable(subject).terms.len()).map(move |term| (subject, term)));
    let unused_terms = terms.filter(|&(subject, term)| !used.contains(&(subject, Some(term)))).collect();
    Checks { conflicts, duplicates, unused_terms, coverage: coverage::survey(system, watch) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fuzzy::arbitrary::read;
    use crate::fuzzy::paper;

    fn checks(rules: &[&str]) -> Checks {
        let variables = "InputVariable: x\nrange: 0 10\nterm: a Rectangle 0 4\nterm: b Triangle 6 10 10\n\
                         InputVariable: z\nrange: 0 1\nterm: c Rectangle 0 1\n\
                         OutputVariable: y\nrange: 0 9\nterm: p Triangle 0 1 2\nterm: q Triangle 6 7 8\nterm: r Triangle 1 2 3\nRuleBlock:";
        let rules: String = rules.iter().map(|rule| format!("\nrule: if {rule}")).collect();
        check(&read(&format!("{variables}{rules}")), &mut Watch::silent())
    }

    #[test]
    fn conflicts_duplicates_and_unused_terms_are_found() {
        let found = checks(&[
            "x is a and z is c then y is p",
            "z is c and x is a then y is p",
            "x is a and z is c then y is q",
        ]);
        assert_eq!((found.duplicates, found.conflicts), (vec![[0, 1]], vec![[0, 2]]));
        assert_eq!(found.unused_terms, [(Subject::Input(0), 1), (Subject::Output(0), 2)]);
    }

    #[test]
    fn a_gap_is_found_with_its_exact_edges_and_share() {
        let coverage = checks(&["x is a then y is p", "x is b then y is q"]).coverage.remove(0);
        assert_eq!((coverage.is_exact, coverage.gaps), (true, vec![vec![[4.0, 6.0], [0.0, 1.0]]]));
        assert!((coverage.gap_share - 0.2).abs() < 1e-12);
        assert!(
            coverage.reach.unwrap().iter().zip([1.0, 7.0]).all(|(found, expected)| (found - expected).abs() < 1e-9)
        );
    }

    #[test]
    fn the_metering_model_has_no_gap_but_cannot_reach_its_ends() {
        let found = check(&paper::system(), &mut Watch::silent());
        let [low, high] = found.coverage[0].reach.unwrap();
        assert_eq!((found.coverage[0].gaps.len(), found.conflicts.len()), (0, 0));
        assert_eq!([low, high].map(|end| format!("{end:.4}")), ["0.9408", "0.9933"]);
    }

    #[test]
    fn a_tail_that_underflows_gives_a_gap_that_is_not_called_exact() {
        let text = "InputVariable: x\nrange: 0 100\nterm: a Gaussian 0 1\nOutputVariable: y\nrange: 0 1\n\
                    term: p Ramp 0 1\nRuleBlock:\nrule: if x is a then y is p";
        let coverage = check(&crate::fuzzy::arbitrary::read(text), &mut Watch::silent()).coverage.remove(0);
        assert!(!coverage.is_exact && (coverage.gap_share - 0.62).abs() < 0.02, "{coverage:?}");
    }
}
