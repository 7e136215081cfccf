//! Runs and times the `telltale` command.

use serde_json::Value;
use std::path::Path;
use std::process::{Command, Output};
use std::time::Instant;

pub struct Run {
    /// Seconds from the start of the process to its end.
    pub whole: f64,
    /// Seconds without start-up, reading and printing.
    pub calculating: f64,
    pub answer: Value,
}

/// Gives the file's path.
pub fn saved(name: &str, text: &str) -> String {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, text).expect("the target folder can be written");
    path.display().to_string()
}

pub fn succeeding(command: &mut Command) -> Output {
    let output = command.output().unwrap_or_else(|error| panic!("{:?}: {error}", command.get_program()));
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    output
}

/// The median of so many runs.
pub fn timed(runs: usize, arguments: &[&str]) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_telltale"));
    command.env("TELLTALE_TIMING", "1").arg("--json").args(arguments);
    let run = |_| {
        let (start, output) = (Instant::now(), succeeding(&mut command));
        let whole = start.elapsed().as_secs_f64();
        let remarks = String::from_utf8_lossy(&output.stderr);
        let calculating = remarks.lines().filter_map(|line| line.strip_prefix("seconds: ")?.parse::<f64>().ok()).sum();
        Run { whole, calculating, answer: serde_json::from_slice(&output.stdout).expect("the answer is JSON") }
    };
    let mut results: Vec<Run> = (0..runs).map(run).collect();
    results.sort_by(|a, b| a.whole.total_cmp(&b.whole));
    results.swap_remove(runs / 2)
}
