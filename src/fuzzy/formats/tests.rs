use super::*;
use crate::fuzzy::arbitrary::{self, read as system_of};
use crate::fuzzy::infer::Firing;
use crate::fuzzy::model::{Hedge, SNorm, TNorm};
use crate::fuzzy::wording;
use crate::testing::seeded;
use proptest::prelude::*;

fn format() -> impl Strategy<Value = Format> {
    prop::sample::select(&Format::ALL[..])
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_round_trip_keeps_the_results_or_names_what_it_loses(
        system in arbitrary::system(),
        format in format(),
        values in arbitrary::values(),
    ) {
        let Ok(written) = format.write(&system) else { return Ok(()) };
        let back = system_of(&written.text);
        prop_assert_eq!(format.write(&back).map(|again| again.losses.len()), Ok(0));
        for output in (0..system.outputs.len()).filter(|_| written.losses.is_empty()) {
            let [before, after] =
                [&system, &back].map(|system| Firing::new(system, &values, Sampling::Matlab).outcome(output).value());
            let is_same = before
                .zip(after)
                .map_or(before == after, |(before, after)| (before - after).abs() <= 1e-9 * before.abs().max(1.0));
            prop_assert!(is_same, "{before:?} became {after:?}\n{}", written.text);
        }
    }

    #[test]
    fn a_damaged_file_gives_a_valid_system_or_a_reason(
        system in arbitrary::system(),
        format in format(),
        damage in prop::collection::vec((any::<prop::sample::Index>(), 0..6usize, "[ \n();:,.'=*#0-9e\\[-]{0,2}|inf|nan|not |rule "), 1..4),
    ) {
        let Ok(Written { text, .. }) = format.write(&system) else { return Ok(()) };
        let mut text: Vec<char> = text.chars().collect();
        for (at, length, new) in damage {
            let at = at.index(text.len());
            text.splice(at..(at + length).min(text.len()), new.chars());
        }
        let mut findings = Findings::default();
        let read = read("t", &String::from_iter(text), Dialect::Usual, &mut findings);
        prop_assert_eq!(read.is_some(), findings.is_clean());
        for system in read.iter() {
            let outcome = Firing::new(system, &system.middle(), Sampling::Exact).outcome(0);
            prop_assert!(outcome.value().is_none_or(f64::is_finite));
        }
    }
}

#[test]
fn the_metering_model_goes_through_every_format_unchanged() {
    let original = crate::fuzzy::paper::system();
    let back = [Format::Fll, Format::Fcl, Format::Fis].into_iter().fold(original.clone(), |system, format| {
        let written = format.write(&system).unwrap();
        assert_eq!((written.losses, written.remarks), (vec![], vec![]));
        system_of(&written.text)
    });
    assert_eq!(back, original);
}

const FCL: &str = "(* a *) function_block /* b */ // c
    var_input x, z : real; end_var  var_output y : REAL; end_var
    fuzzify x  term a := (0, 1); term b := 2; term c := gbell 2 3 4; range := (-50..50); end_fuzzify
    fuzzify z  term very := GAUSS 1 2; end_fuzzify
    defuzzify y  term p := (1,0)(1,1)(3,0); default := 7 | NC; end_defuzzify
    ruleblock  or : asum; accu : bsum;
      rule 1 : if NOT (x is a or z is very very) then (y is p) with 0.5
      rule 2 : if x is A or x is b and z is very then y is not p
    end_ruleblock end_function_block";

#[test]
fn fcl_as_people_write_it() {
    let mut findings = Findings::default();
    let system = read("t", FCL, Dialect::Usual, &mut findings).unwrap();
    let rules: Vec<_> = system.rules.iter().map(|rule| wording::rule(&system, rule)).collect();
    assert_eq!(
        rules,
        [
            "If not (x is a or z is very very), then y is p (weight 0.5).",
            "If x is a or (x is b and z is very), then y is not p."
        ]
    );
    let output = &system.outputs[0];
    assert_eq!(
        (output.variable.range, output.aggregation, output.default, output.keeps_last),
        ([1.0, 3.0], SNorm::BoundedSum, Some(7.0), true)
    );
    assert_eq!(
        (system.blocks[0].and, &system.inputs[0].terms[2].shape.parameters[..]),
        (TNorm::Product, &[4.0, 2.0, 3.0][..])
    );
    assert_eq!(findings.warnings.iter().map(|warning| warning.place.line).collect::<Vec<_>>(), [Some(2), Some(8)]);
}

#[test]
fn a_fis_fraction_and_surplus_depend_on_the_dialect() {
    let text = "[System]\n[Input1]\nName='x'\nMF1='a: [b]':'gaussmf',[1 2 0.5]\n[Output1]\nName='y'\nMF1='':'trimf',[0 1 2]\n[Rules]\n-1.30, 1.000 (1) : 1";
    let [usual, fuzzylite] = [Dialect::Usual, Dialect::Fuzzylite].map(|dialect| {
        let system = read("t", text, dialect, &mut Findings::default()).unwrap();
        assert_eq!(system.inputs[0].terms[0].name, "a: [b]");
        (system.rules[0].condition.propositions()[0].hedges.clone(), system.inputs[0].terms[0].shape.height)
    });
    assert_eq!(usual, (vec![Hedge::Not, Hedge::Power(3.0)], 1.0));
    assert_eq!(fuzzylite, (vec![Hedge::Not, Hedge::Extremely], 0.5));
}

#[test]
fn what_a_format_cannot_say_is_named() {
    let system = system_of(FCL);
    assert!(crate::words::word(&Format::Fis.write(&system).err().unwrap()).starts_with("Rule 1: "));
    assert!(Format::Fll.write(&system).unwrap().text.contains("if x is not a and z is not very _very then"));
}

#[test]
fn the_deepest_rule_allowed_fits_in_a_project_file() {
    let nested = |depth: usize| {
        FCL.replace(
            "NOT (x is a or z is very very)",
            &format!("{}x is a{}", "(x is b and ".repeat(depth), ")".repeat(depth)),
        )
    };
    let mut project = crate::files::project::Project::default();
    std::rc::Rc::make_mut(&mut project.availability)
        .replace_system(system_of(&nested(crate::limits::RULE_NESTING)), "t");
    assert_eq!(crate::files::project::Project::read("p", &project.write(), &mut Findings::default()), Some(project));
    assert_eq!(read("t", &nested(100_000), Dialect::Usual, &mut Findings::default()), None);
}

#[test]
fn a_weighted_output_that_names_no_aggregation_has_none() {
    let aggregation =
        |lines: &str| crate::fuzzy::arbitrary::read(&format!("OutputVariable: y\n{lines}")).outputs[0].aggregation;
    let outputs =
        ["defuzzifier: WeightedAverage", "aggregation: Maximum\ndefuzzifier: WeightedAverage", "defuzzifier: Centroid"];
    assert_eq!(outputs.map(aggregation), [SNorm::Sum, SNorm::Maximum, SNorm::Maximum]);
}
