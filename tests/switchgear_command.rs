//! `telltale switchgear` as a script would use it.
#![cfg(feature = "cli")]

mod common;

use common::{answer, assert_close, refusal, refusals, scratch, text};
use serde_json::json;

const BAY: &str = "samples/switchgear/feeder-bay.csv";
const STATES: &str = "samples/switchgear/papers-states.csv";
const AUDIT: &str =
    "switchgear audit samples/switchgear/double-bus.csv samples/switchgear/double-bus-simulated-log.csv";

#[test]
fn locate_gives_the_known_answers() {
    let found = answer(&format!("switchgear locate {BAY} --reading 011001"));
    assert_eq!((&found["contradictory"], &found["explanations"][0]["wrong"]), (&json!(true), &json!(["TV1"])));
    assert_close(&found["explanations"][0]["probability"], 0.7140113993027473);
    assert_close(&found["suspects"]["TV1"], 0.8106209125804339);

    let listed = answer(&format!("switchgear locate {STATES} --reading 01110 --formulas published"));
    assert_close(&listed["suspects"]["PV2"], 0.7973062469910454);
    assert!(answer(&format!("switchgear locate {STATES} --reading 10?11"))["suspects"].get("B3").is_none());
}

#[test]
fn assess_is_exact_for_a_small_plant_and_gives_an_interval_for_a_large_one() {
    let small = answer(&format!("switchgear assess {BAY} --formulas published"));
    assert_eq!(
        [&small["consistent"], &small["contradictory"], &small["e2_interval"]],
        [&json!(18), &json!(46), &json!(null)]
    );
    assert_close(&small["e2"], 0.7896701288382408);
    assert_close(&small["states"]["000000"]["masked"], 2.7058351177722082e-05);

    let large = answer("switchgear assess samples/switchgear/double-bus.csv");
    assert!(large["consistent"].is_null() && large["warnings"].to_string().contains("estimates"));
    assert!(
        large["e2_interval"][0].as_f64() < large["e2"].as_f64()
            && large["e2"].as_f64() < large["e2_interval"][1].as_f64()
    );
}

#[test]
fn a_settling_time_leaves_the_stuck_contact() {
    let [all, settled] = ["0", "2"].map(|seconds| answer(&format!("{AUDIT} --settle {seconds}")));
    assert_eq!([&all["episode_count"], &settled["episode_count"], &settled["episodes_ignored"]], [14, 5, 9]);
    assert_eq!([&settled["episodes"][0]["start"], &settled["episodes"][0]["suspect"]], ["2026-03-05 05:02:52", "Q4"]);
}

#[test]
fn an_imported_table_is_the_same_plant_as_its_scl_file() {
    let table = scratch("imported.csv", text("switchgear import tests/fixtures/station.ssd"));
    let suspects =
        |model: &str| answer(&format!("switchgear locate {model} --reading 01011111111"))["suspects"].clone();
    assert_eq!(suspects(&table), suspects("tests/fixtures/station.ssd"));
    assert_eq!(answer("switchgear import tests/fixtures/station.ssd")["counts"]["breaker"], 3);
}

#[test]
fn readable_answers() {
    let lines = [
        format!("switchgear locate {BAY} --reading 110111"),
        format!("switchgear locate {STATES} --reading 01110"),
        format!("switchgear assess {STATES} --formulas published --drop-below 1e-4"),
        format!("{AUDIT} --settle 2"),
    ];
    insta::assert_snapshot!(lines.map(|line| format!("$ telltale {line}\n{}", text(&line))).join("\n"));
}

#[test]
fn bad_inputs_are_refused_with_place_and_cause() {
    let messages = [
        refusals("schemes", "switchgear assess"),
        refusals("logs", &format!("switchgear audit {BAY}")),
        refusals("scl", "switchgear import"),
        refusal(&format!("switchgear import {}", scratch("deep.ssd", "<SCL>".repeat(100_000)))),
        refusal(&format!("switchgear locate {BAY} --reading 101")),
        refusal(&format!("switchgear assess {BAY} --sensors samples/sensors/pump-sensors.csv")),
    ];
    insta::assert_snapshot!(messages.concat());
}
