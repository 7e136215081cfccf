//! The `telltale` command as a script would use it.
#![cfg(feature = "cli")]

mod common;

use common::{answer, assert_close, refusal, refusals, scratch, text};
use serde_json::{Value, json};

const PUMP: &str = "samples/sensors/pump.csv --sensors samples/sensors/pump-sensors.csv";
const METERING: &str = "samples/availability/metering.fis";

#[test]
fn select_gives_the_pumps_known_answers() {
    let fewest = answer(&format!("sensors select {PUMP} --tolerate 1 --goal fewest --all"));
    let figures = ["status", "count", "bound", "distance", "irredundant", "complete"].map(|key| fewest[key].clone());
    assert_eq!(json!(figures), json!(["optimal", 10, 10.0, 3, 113, true]));
    assert_eq!(fewest["sets"][0]["sensors"], fewest["sensors"]);
    assert_close(&fewest["reliability"], 0.84888671236177);
}

#[test]
fn impossible_and_stopped_are_answers() {
    let impossible = answer(&format!("sensors select {PUMP} --tolerate 2"));
    assert_eq!(impossible["inseparable"], json!([["misalignment", "impeller damage"]]));
    assert_eq!(
        (&impossible["remedy"]["extra_copies"], &impossible["most_tolerated"]),
        (&json!({ "discharge": 1 }), &json!(1))
    );

    let stopped = answer(&format!("sensors select {PUMP} --tolerate 1 --time-limit 0"));
    assert_eq!(stopped["status"], "stopped");
    assert!(stopped["bound"].as_f64() >= Some(0.92015) && stopped["distance"] == 3);
}

#[test]
fn decode_and_assess_give_the_pumps_known_answers() {
    let decoded = answer(&format!(
        "sensors decode {PUMP} --reading 11101000001 --verified discharge,current --formulas published"
    ));
    assert_eq!((&decoded["errors"], &decoded["nearest"]), (&json!(3), &json!(["seal leak"])));
    assert_close(&decoded["posterior"]["cavitation"], 0.00012311328884839832);
    assert!(decoded["warnings"][0].as_str().unwrap().contains("not in the table"));

    let assessed = answer(&format!("sensors assess {PUMP}"));
    assert_close(&assessed["right_diagnosis"], 0.9980749130416998);
    assert_close(&assessed["information"], 0.8323740541310132);
}

#[test]
fn decoding_a_file_tells_of_unused_copies_and_of_rows_beyond_the_tolerance() {
    let table = scratch("two-states.csv", "state,a,b,c\nA,0,0,0\nB,1,1,1");
    let log = scratch("with-copies.csv", "a,a#2,b,c\n0,0,0,0\n0,0,0,1");
    let warnings = answer(&format!("sensors decode {table} --readings {log} --tolerate 0"))["warnings"].to_string();
    assert!(warnings.contains("also has a#2") && warnings.contains("than the 0 expected: 1."), "{warnings}");
}

#[test]
fn what_learn_and_generate_print_is_read_by_the_other_commands() {
    let (table, log) = ("samples/sensors/transformer.csv", "samples/sensors/transformer-simulated-log.csv");
    let learnt = text(&format!("sensors learn {table} {log} --sensors samples/sensors/transformer-sensors.csv"));
    let decoded =
        answer(&format!("sensors decode {table} --sensors {} --readings {log}", scratch("learnt.csv", &learnt)));
    assert_eq!(decoded["rows"].as_array().unwrap().len(), 120);
    assert!(decoded["accuracy"].as_f64() > Some(0.95));

    let generated =
        scratch("generated.csv", text("sensors generate samples/sensors/oil-system-elements.csv --failures 2"));
    assert_eq!(
        answer(&format!("sensors select {generated}"))["remedy"]["merge"],
        json!([["pump", "pump + relief valve"]])
    );
}

#[test]
fn a_converted_model_gives_the_same_results() {
    let results =
        |model: &str| answer(&format!("fuzzy eval {model} samples/availability/stations.csv"))["rows"].clone();
    let original = results(METERING);
    assert_close(&original[0]["availability"], 0.992571428571);
    assert_eq!(original[0]["station"], "ЛПДС \"Никольское\"");
    for ending in ["fis", "fll", "fcl"] {
        let converted = scratch(&format!("converted.{ending}"), "");
        assert_eq!(answer(&format!("fuzzy convert {METERING} --out {converted}"))["warnings"], json!([]));
        assert_eq!(results(&converted), original);
    }
}

#[test]
fn the_fit_to_the_stations_beats_a_constant_and_is_written_out() {
    let (stations, out) = ("samples/availability/stations.csv", scratch("fitted.fll", ""));
    let fit = answer(&format!("fuzzy fit {METERING} {stations} --target measured --out {out}"));
    assert!(fit["error_cross_validated"].as_f64() < fit["error_constant"].as_f64());
    assert_eq!((&fit["folds"], fit["rules_without_data"].as_array().unwrap().len()), (&json!(23), 110));

    let rows = answer(&format!("fuzzy eval {out} {stations}"))["rows"].as_array().unwrap().clone();
    let error = |row: &Value| {
        (row["availability"].as_f64().unwrap() - row["measured"].as_str().unwrap().parse::<f64>().unwrap()).abs()
    };
    assert_close(&fit["error_fitted"], rows.iter().map(error).sum::<f64>() / 23.0);
}

#[test]
fn readable_answers() {
    let lines = [
        format!("sensors select {PUMP} --tolerate 1 --goal cheapest"),
        format!("sensors select {PUMP} --tolerate 2"),
        format!("sensors decode {PUMP} --use suction=2,leak,current --reading 1011"),
        format!("sensors assess {PUMP} --use bearing_temp,current,discharge,suction"),
        format!("fuzzy check {METERING}"),
    ];
    insta::assert_snapshot!(lines.map(|line| format!("$ telltale {line}\n{}", text(&line))).join("\n"));
}

#[test]
fn bad_inputs_are_refused_with_place_and_cause() {
    let commands = [
        ("signatures", "sensors select"),
        ("lists", "sensors select samples/sensors/pump.csv --sensors"),
        ("readings", "sensors decode samples/sensors/pump.csv --readings"),
        ("elements", "sensors generate"),
        ("models", "fuzzy check"),
        ("fleets", "fuzzy eval samples/availability/metering.fis"),
    ];
    let mut messages = commands.map(|(folder, command)| refusals(folder, command)).concat();
    for flags in [
        "--reading 101",
        "--reading 1111111111x",
        "--reading 1111111?111 --verified flow,laek",
        "--use flow=0 --reading 1",
    ] {
        messages += &refusal(&format!("sensors decode {PUMP} {flags}"));
    }
    insta::assert_snapshot!(messages);
}
