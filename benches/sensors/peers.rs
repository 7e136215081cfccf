//! The general solvers, on one covering row for each pair of states. Only their solving is timed.

use crate::common::{saved, succeeding};
use crate::tables::Case;
use serde_json::json;
use std::process::Command;

const START: &str = "import json, sys, time\nweights, rows, demand, copies, limit = json.load(open(sys.argv[1]))";

const HIGHS: &str = "
import highspy
solver = highspy.Highs()
for option in dict(output_flag=False, threads=1, mip_rel_gap=0.0, time_limit=limit).items(): solver.setOptionValue(*option)
for weight in weights: solver.addIntegral(0, copies, weight)
for row in rows: solver.addRow(demand, highspy.kHighsInf, len(row), row, [1] * len(row))
start = time.perf_counter(); solver.run(); seconds = time.perf_counter() - start
print(json.dumps([seconds, solver.getModelStatus().name == 'kOptimal', min(solver.getObjectiveValue(), 1e30)]))";

const CP_SAT: &str = "
from ortools.sat.python import cp_model
model, solver = cp_model.CpModel(), cp_model.CpSolver()
taken = [model.new_int_var(0, copies, '') for _ in weights]
for row in rows: model.add(sum(taken[sensor] for sensor in row) >= demand)
model.minimize(sum(weight * count for weight, count in zip(weights, taken)))
solver.parameters.num_workers, solver.parameters.linearization_level, solver.parameters.max_time_in_seconds = 1, 2, limit
start = time.perf_counter(); status = solver.solve(model); seconds = time.perf_counter() - start
print(json.dumps([seconds, status == cp_model.OPTIMAL, solver.objective_value]))";

#[derive(Clone, Copy)]
pub struct Attempt {
    pub seconds: f64,
    pub is_proved: bool,
    /// The sum of the weights of the best set found.
    pub best: f64,
}

/// HiGHS's attempt, then CP-SAT's.
pub fn attempts(case: &Case, weights: &[u64], seconds: f64) -> [Attempt; 2] {
    let pairs = case.bits.iter().enumerate().flat_map(|(index, a)| case.bits[..index].iter().map(move |b| (a, b)));
    let rows: Vec<Vec<usize>> = pairs.map(|(a, b)| (0..a.len()).filter(|&at| a[at] != b[at]).collect()).collect();
    let problem =
        saved("cover.json", &json!([weights, rows, 2 * case.tolerance + 1, case.copies, seconds]).to_string());
    let python = std::env::var("SOLVERS_PYTHON").expect("`make bench` says where the solvers are");
    [HIGHS, CP_SAT].map(|program| {
        let output = succeeding(Command::new(&python).args(["-c", &format!("{START}{program}"), &problem]));
        let (seconds, is_proved, best) = serde_json::from_slice(&output.stdout).expect("the solver's line is JSON");
        Attempt { seconds, is_proved, best }
    })
}
