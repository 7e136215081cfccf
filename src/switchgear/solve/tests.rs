use super::*;
use crate::code::{Formulas, Word};
use crate::switchgear::arbitrary;
use crate::switchgear::locate::{Standing, implied, locate};
use crate::testing::{close, seeded};
use proptest::prelude::*;

fn solvers(model: &Rc<Model>) -> [Solver; 2] {
    let scheme = model.scheme().unwrap();
    let methods = [
        Method::Compiled(Circuit::compile(scheme, true).unwrap()),
        Method::Listed(List::of_worlds(scheme, scheme.every_world())),
    ];
    methods.map(|method| Solver { model: model.clone(), method })
}

fn flipped(model: &Model, names: &[&str]) -> Reading {
    let channels = names.iter().map(|name| model.names().position(|other| other == *name).unwrap());
    model.usual_reading().corrected(&channels.collect::<Vec<_>>())
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn probabilities_agree_with_enumeration(model in arbitrary::meshed(), formulas in arbitrary::formulas(), seed: u64) {
        let (reading, transitions) = (arbitrary::reading(&model, seed), model.transitions(formulas));
        let expected = arbitrary::explanations(&model, &reading, formulas);
        let usual = Solver { model: model.clone(), method: method_for(&model) };
        for solver in solvers(&model).iter().chain([&usual]) {
            prop_assert_eq!(solver.consistent(&[&reading]) == 1, expected.contains_key(&Vec::new()));

            let suspects = solver.suspects(&[&model.usual_reading(), &reading], &transitions).pop().unwrap().unwrap();
            for (channel, found) in suspects.into_iter().enumerate() {
                let chance = expected.iter().filter(|(wrong, _)| wrong.contains(&channel)).map(|(_, p)| p).sum();
                prop_assert!(close(found, chance), "{channel}: {found} is not {chance}");
            }

            let Ranking { explanations, unlisted_at_most } = solver.explain(&reading, &transitions);
            prop_assert!(explanations.iter().all(|found| close(found.probability, expected[&found.wrong])));
            prop_assert!(close(explanations[0].probability, expected.values().copied().fold(0.0, f64::max)));
            for (wrong, &chance) in &expected {
                let listings = explanations.iter().filter(|found| found.wrong == *wrong).count();
                prop_assert!(listings == 1 || listings == 0 && chance <= unlisted_at_most * (1.0 + 1e-9));
            }
        }
    }

    #[test]
    fn probes_agree_with_enumeration(model in arbitrary::meshed(), seed: u64) {
        let readings: Vec<_> = (0..3).map(|lane| arbitrary::reading(&model, seed ^ lane)).collect();
        let scheme = model.scheme().unwrap();
        let worlds: Vec<Word> = scheme.every_world().map(|world| world.facts).collect();
        let fitting = |reading: &Reading| -> Vec<&Word> {
            worlds.iter().filter(|facts| reading.distance(&facts.pick(&scheme.reported_facts())) == Some(0)).collect()
        };
        let facts = scheme.places().chain(scheme.variables().into_iter().map(crate::switchgear::Fact::On));
        let facts: Vec<usize> = facts.map(|fact| scheme.index_of(fact)).collect();
        for solver in solvers(&model) {
            let probe = solver.probe(&readings.iter().collect::<Vec<_>>());
            for (lane, reading) in readings.iter().enumerate() {
                let fits = fitting(reading);
                for &fact in &facts {
                    let expected = [false, true].map(|truth| fits.iter().any(|facts| facts.get(fact) == truth));
                    prop_assert_eq!(probe.possible[fact].map(|mask| mask >> lane & 1 == 1), expected);
                }
                for (channel, mask) in probe.consistent_if_flipped.iter().enumerate() {
                    let expected = reading.get(channel).is_some() && !fitting(&reading.corrected(&[channel])).is_empty();
                    prop_assert_eq!(mask >> lane & 1 == 1, expected);
                }
            }
        }
    }

    #[test]
    fn a_clash_is_contradictory_and_needs_each_of_its_channels(model in arbitrary::meshed(), seed: u64) {
        let (reading, states) = (arbitrary::reading(&model, seed), arbitrary::states(&model));
        let fits = |channels: &[usize]| states.keys().any(|word| reading.only(channels).distance(word) == Some(0));
        let located = locate(&model, &reading, Formulas::Exact);
        prop_assert_eq!(located.clashes.is_empty(), !located.is_contradictory);
        let blamed = &located.explanations[0].wrong;
        let including = arbitrary::explanations(&model, &reading, Formulas::Exact).into_iter();
        let chance = including.filter(|(wrong, _)| blamed.iter().all(|at| wrong.contains(at))).map(|(_, p)| p).sum();
        prop_assert!(close(located.chance_of_blamed.unwrap_or(1.0), chance));
        for clash in &located.clashes {
            prop_assert!(!fits(clash));
            prop_assert!((0..clash.len()).all(|spared| fits(&[&clash[..spared], &clash[spared + 1..]].concat())));
        }
    }

    #[test]
    fn the_search_finds_only_real_explanations(model in arbitrary::meshed(), seed: u64) {
        let reading = arbitrary::reading(&model, seed);
        let expected = arbitrary::explanations(&model, &reading, Formulas::Exact);
        let solver = Solver { model: model.clone(), method: Method::Searched };
        let found = solver.explain(&reading, &model.transitions(Formulas::Exact)).explanations;
        prop_assert!(!found.is_empty() && found.iter().all(|found| expected.contains_key(&found.wrong)));
    }
}

#[test]
fn three_false_signals_among_283_are_found_with_real_rivals() {
    let model = arbitrary::substation(40);
    let reading = flipped(&model, &["TV11", "QL18", "QE36"]);
    let located = locate(&model, &reading, Formulas::Exact);
    assert_eq!((model.signals.len(), located.standing), (283, Standing::Exact));
    assert_eq!(model.names_of(&located.explanations[0].wrong), ["TV11", "QL18", "QE36"]);
    assert!(located.clashes.len() == 3 && located.clashes.iter().all(|clash| clash.len() <= 4));
    assert!(located.distinct().count() >= 4);
}

#[test]
fn a_scheme_at_the_size_limit_does_not_underflow() {
    let model = arbitrary::substation(620);
    let suspects = Solver::of(&model).suspects(&[&flipped(&model, &["Q600"])], &model.transitions(Formulas::Exact));
    assert!(suspects[0].as_ref().unwrap()[model.names().position(|name| name == "Q600").unwrap()] > 0.99);
}

#[test]
fn a_scheme_too_meshed_to_compile_is_searched_and_says_so() {
    let model = arbitrary::lattice(7);
    let located = locate(&model, &flipped(&model, &["V10", "Q30-31"]), Formulas::Exact);
    assert_eq!((located.is_contradictory, located.standing), (true, Standing::Searched));
    assert_eq!(model.names_of(&located.explanations[0].wrong), ["V10", "Q30-31"]);
    assert!(!locate(&model, &model.usual_reading(), Formulas::Exact).is_contradictory);
}

#[test]
fn what_a_reading_leaves_open_is_not_called_dead() {
    let model = arbitrary::model("name,kind,from,to\nS,source,line\nQ,breaker,line,bus\nV,voltage,bus");
    let implied = implied(&model, &[Reading::parse("00", 2).unwrap()]);
    assert_eq!((&implied.facts[..2], &implied.unchecked[..]), (&[None, Some(false)][..], &[0][..]));
}

#[test]
fn channels_that_are_never_wrong_leave_a_contradiction_unexplained() {
    let model = arbitrary::model("name,kind,from,error\nS,source,bus\nV,voltage,bus,0\nW,voltage,bus,0");
    let located = locate(&model, &Reading::parse("01", 2).unwrap(), Formulas::Exact);
    assert!(located.is_contradictory && located.explanations.is_empty() && located.clashes == [[0, 1]]);
}
