//! `telltale units` as a script would use it.
#![cfg(feature = "cli")]

mod common;

use common::{answer, assert_close, refusal, refusals, scratch, text};
use serde_json::{Value, json};

fn model(name: &str, structure: Value) -> String {
    scratch(name, json!({ "time": 1, "target": 0.001, "structure": structure }).to_string())
}

#[test]
fn a_unit_with_given_chances_matches_the_sums_by_hand() {
    let checker = json!({ "states": [0.9, 0.06, 0.04], "detects": [1, 0.5, 0.25], "cost": 5 });
    let file =
        model("direct.json", json!({ "unit": { "name": "ADC", "works": 0.99, "cost": 20, "checker": checker } }));
    let found = answer(&format!("units {file} --unit ADC --over-time"));
    for (key, share) in [("right", 0.9306), ("flagged", 0.0688), ("unnoticed", 0.0006), ("trust", 0.9994)] {
        assert_close(&found[key], share);
    }
    assert_close(&found["comparison"]["duplication"]["unnoticed"], 0.0001);
    assert_close(&found["over_time"][7]["unnoticed"], 0.0006);
    assert_eq!((&found["comparison"]["checker"]["cost"], &found["longest_time"]), (&json!(25.0), &Value::Null));
    assert!(found["warnings"][0].as_str().unwrap().contains("at any time"));
}

#[test]
fn a_loop_gives_its_limit_and_the_longest_time() {
    let file = model("loop.json", json!({ "loop": { "cycles": 1e12, "body": { "unit": { "failure_rate": 1e-18 } } } }));
    let found = answer(&format!("units {file}"));
    assert_close(&found["longest_time"], -1e6 * 0.999f64.ln());
    assert_eq!(found["blocks"][0]["limit"], json!({ "right": 0.0, "flagged": 0.0, "unnoticed": 1.0 }));
}

#[test]
fn a_model_past_a_limit_is_refused_with_that_limit() {
    let unit = json!({ "unit": { "works": 1 } });
    let nested = |depth: usize| (0..depth).fold(unit.clone(), |inner, _| json!({ "series": [inner] }));
    let vote = json!({ "parallel": { "join": "vote", "need": 2001, "branches": vec![&unit; 2001] } });
    let wide = json!({ "series": vec![json!({ "series": vec![&unit; 100] }); 50] });
    for (structure, limit) in [(nested(33), "32 deep"), (nested(70), "127"), (vote, "2,000"), (wide, "5,000")] {
        assert!(refusal(&format!("units {}", model("large.json", structure))).contains(limit), "{limit}");
    }
}

#[test]
fn readable_answers() {
    let lines = ["vibration-channel.json --unit ADC", "test-controller.json", "trip.json"];
    insta::assert_snapshot!(lines.map(|line| text(&format!("units samples/units/{line}"))).join("\n"));
}

#[test]
fn bad_inputs_are_refused_with_place_and_cause() {
    let misnamed = refusal("units samples/units/vibration-channel.json --unit Amplfier");
    insta::assert_snapshot!(refusals("units", "units") + &misnamed);
}
