//! Times exact evaluation beside fuzzylite's sampled one. Neither time includes reading or printing.

mod common;

use common::{saved, succeeding, timed};
use std::process::Command;

const ROWS: usize = 20_000;
const RUNS: usize = 5;

/// The metering model in fuzzylite's language.
fn metering() -> String {
    let path = saved("metering.fll", "");
    let model = concat!(env!("CARGO_MANIFEST_DIR"), "/samples/availability/metering.fis");
    succeeding(Command::new("fuzzylite").args([
        "-i",
        model,
        "-if",
        "fis",
        "-of",
        "fll",
        "-decimals",
        "6",
        "-o",
        &path,
    ]));
    std::fs::read_to_string(path).expect("fuzzylite wrote the model")
}

/// The same model with each output term replaced by a curve of its place and width, and 1,000 samples.
fn curved(model: &str, curve: fn(f64, f64) -> String) -> String {
    let (inputs, rest) = model.split_at(model.find("OutputVariable").expect("the model has an output"));
    let line = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        ["term:", name, _, ref corners @ ..] => {
            let corners: Vec<f64> = corners.iter().filter_map(|corner| corner.parse().ok()).collect();
            format!("  term: {name} {}\n", curve(corners[corners.len() / 2], corners[corners.len() - 1] - corners[0]))
        }
        _ => line.replace(" 100", " 1000") + "\n",
    };
    inputs.to_owned() + &rest.lines().map(line).collect::<String>()
}

fn compare(what: &str, model: &str, rows: usize) {
    let mut random = fastrand::Rng::with_seed(1);
    let row = |_| format!("{},{},{}\n", 25.0 * random.f64(), 200.0 * random.f64() - 100.0, 20.0 * random.f64());
    let data = "age,deviation,points\n".to_owned() + &(0..rows).map(row).collect::<String>();
    let (model, spaced, data) =
        (saved("model.fll", model), saved("rows.fld", &data.replace(',', " ")), saved("rows.csv", &data));

    let run = timed(RUNS, &["fuzzy", "eval", &model, &data]);
    assert!(run.answer["rows"][rows - 1]["availability"].is_f64());
    let report = succeeding(Command::new("fuzzylite").args(["benchmark", &model, &spaced, &RUNS.to_string()])).stdout;
    let report = String::from_utf8_lossy(&report);
    let mut nanoseconds: Vec<f64> =
        report.split_whitespace().rev().take(RUNS).filter_map(|time| time.parse().ok()).collect();
    nanoseconds.sort_by(f64::total_cmp);
    let [own, whole, peer] =
        [run.calculating, run.whole, 1e-9 * nanoseconds[RUNS / 2]].map(|seconds| 1e6 * seconds / rows as f64);
    println!("| {what} | {own:.2} | {whole:.2} | {peer:.1} | {:.1} |", peer / own);
}

fn main() {
    let model = metering();
    let gaussian = curved(&model, |centre, width| format!("Gaussian {centre} {}", width / 5.0));
    let bell = curved(&model, |centre, width| format!("Bell {centre} {} 2.5", width / 4.0));
    println!("| Model | Exact, µs a row | Whole command | fuzzylite | Ratio |");
    compare("metering; 100 samples", &model, ROWS);
    compare("Gaussian conclusions; 1,000 samples", &gaussian, ROWS / 10);
    compare(
        "the same with product and sum",
        &gaussian
            .replace("implication: Minimum", "implication: AlgebraicProduct")
            .replace("aggregation: Maximum", "aggregation: AlgebraicSum"),
        ROWS / 10,
    );
    compare("the same with the bisector", &gaussian.replace("Centroid", "Bisector"), ROWS / 10);
    compare("the same with the mean of maximum", &gaussian.replace("Centroid", "MeanOfMaximum"), ROWS / 10);
    compare("bell-shaped conclusions; 1,000 samples", &bell, ROWS / 10);
}
