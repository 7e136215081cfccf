//! `telltale entropy` as a script would use it.
#![cfg(feature = "cli")]

mod common;

use common::{answer, assert_close, refusals, scratch, text};
use serde_json::{Value, json};

const VARIANTS: &str = "samples/monitoring/transformer.json samples/monitoring/transformer-longer-test.json \
    samples/monitoring/transformer-better-checker.json --checks samples/monitoring/transformer-checks.csv";

/// Two equally likely states, a unit whose faults are all hidden, and a test that finds them all.
fn unwatched(name: &str, change: impl FnOnce(&mut Value)) -> String {
    let mut system = json!({
        "states": [0.5, 0.5],
        "target": 0.5,
        "unit": { "failure_rate": 0.001, "coverage": 0 },
        "checker": { "failure_rate": 0, "coverage": 0 },
        "test": { "period": 100, "stimuli": [{ "detects": 0.5, "duration": 1 }, { "detects": 1, "duration": 3 }] },
    });
    change(&mut system);
    scratch(name, system.to_string())
}

#[test]
fn an_unwatched_unit_has_the_entropy_of_its_survival() {
    let found = answer(&format!("entropy {}", unwatched("unwatched.json", |_| {})));
    let entropy = |sound: f64| -sound * sound.log2() - (1.0 - sound) * (1.0 - sound).log2();
    assert_close(&found["entropy_before_test"], entropy((-0.1f64).exp()));
    assert_close(&found["right_verdict"], (-0.1f64).exp());
    assert_close(&json!(entropy((-0.001 * found["longest_period"].as_f64().unwrap()).exp())), 0.5);
    assert_eq!((&found["test_order"], &found["warnings"]), (&json!(["Stimulus 1", "Stimulus 2"]), &json!([])));
}

#[test]
fn an_undefined_figure_is_null_with_a_warning() {
    let cases = [
        ("/states", json!([1]), "mean_validity", "only one possible state"),
        ("/target", json!(1), "longest_period", "No period"),
        ("/unit/failure_rate", json!(0), "longest_period", "however seldom"),
        ("/test/stimuli", json!([{ "detects": 0.9, "duration": 1 }]), "beta", "at least two stimuli"),
    ];
    for (place, value, key, words) in cases {
        let file = unwatched("undefined.json", |system| *system.pointer_mut(place).unwrap() = value);
        let found = answer(&format!("entropy {file}"));
        assert!(found.get(key) == Some(&Value::Null) && found["warnings"].to_string().contains(words), "{found}");
    }
}

#[test]
fn variants_are_ranked_while_the_report_is_about_the_first() {
    let found = answer(&format!("entropy {VARIANTS} --formulas published"));
    let names = Vec::from_iter(found["variants"].as_array().unwrap().iter().map(|variant| &variant["name"]));
    assert_eq!(
        (json!(names), &found["name"]),
        (json!(["Longer test", "Better checker", "As built"]), &json!("As built"))
    );
    assert_eq!(found["checks"]["count"], 12);
}

#[test]
fn readable_answers() {
    insta::assert_snapshot!(text(&format!("entropy {VARIANTS}")));
}

#[test]
fn bad_inputs_are_refused_with_place_and_cause() {
    let checks = refusals("checks", "entropy samples/monitoring/relay.json --checks");
    insta::assert_snapshot!(refusals("monitoring", "entropy") + &checks);
}
