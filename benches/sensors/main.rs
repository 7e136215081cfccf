//! Times `telltale sensors select` beside HiGHS and CP-SAT, and holds their optima against each other.
//!
//! `TABLES` names a folder of tables to take instead of the usual ones, `SEED` makes other usual
//! ones, and `LIMIT` is the seconds that each solver gets.

#[path = "../common/mod.rs"]
mod common;
mod peers;
mod tables;

use common::{Run, saved, timed};
use peers::Attempt;
use tables::{Case, Goal, grid, random};

/// An unproved set is compared with the peers' as it stood after so many seconds.
const PATIENCE: f64 = 2.0;
/// The peers take whole weights, so losses are counted in this unit.
const LOSS_UNIT: f64 = 1e-6;

fn setting<T: std::str::FromStr>(name: &str) -> Option<T> {
    std::env::var(name).ok()?.parse().ok()
}

fn case(((name, bits), tolerance, copies, goal): ((String, tables::Bits), usize, usize, Goal)) -> Case {
    Case { name, bits, tolerance, copies, goal }
}

fn usual(seed: u64) -> Vec<Case> {
    let shapes = |goal| {
        [
            (random(30, 40, 50, seed), 1, 1, goal),
            (random(50, 50, 10, seed), 0, 1, goal),
            (grid(120, seed), 0, 1, goal),
            (grid(120, seed), 1, 3, goal),
        ]
    };
    let others = [(random(30, 40, 50, seed), 0), (random(20, 40, 50, seed), 1), (random(50, 50, 25, seed), 0)];
    let others = others.map(|(table, tolerance)| (table, tolerance, 1, Goal::Fewest));
    let goals = [Goal::Fewest, Goal::Cheapest, Goal::Reliable, Goal::Lopsided];
    others.into_iter().chain(goals.into_iter().flat_map(shapes)).map(case).collect()
}

/// The command's arguments but for the time limit, and each sensor's weight in the peers' model.
fn prepared(case: &Case) -> (Vec<String>, Vec<u64>) {
    let sensors = case.bits[0].len();
    let mut table: String = (0..sensors).fold("state".into(), |heading, sensor| heading + &format!(",s{sensor}"));
    for (state, row) in case.bits.iter().enumerate() {
        table += &format!("\nf{state}");
        table.extend(row.iter().map(|&bit| if bit { ",1" } else { ",0" }));
    }
    let (mut random, mut weights) = (fastrand::Rng::with_seed(sensors as u64), Vec::new());
    let mut list = "sensor,one_as_zero,zero_as_one,cost,max_copies".to_owned();
    for sensor in 0..sensors {
        let (cost, [one, zero]) = (random.u64(10..100), [(); 2].map(|()| random.u64(1_000..30_000)));
        let (losses, weight) = match case.goal {
            Goal::Fewest => ([10_000; 2], 1),
            Goal::Cheapest => ([10_000; 2], cost),
            Goal::Reliable => ([one; 2], one),
            Goal::Lopsided => ([one, zero], 0),
        };
        let [one, zero] = losses.map(|loss| -(-LOSS_UNIT * loss as f64).exp_m1());
        list += &format!("\ns{sensor},{one},{zero},{cost},{}", case.copies);
        weights.push(weight);
    }
    let goal = ["fewest", "cheapest", "reliable", "reliable"][case.goal as usize];
    let (table, list, tolerance) = (saved("table.csv", &table), saved("list.csv", &list), case.tolerance.to_string());
    let arguments = ["sensors", "select", &table, "--sensors", &list, "--goal", goal, "--tolerate", &tolerance];
    (arguments.map(String::from).into(), weights)
}

fn select(arguments: &[String], runs: usize, seconds: f64) -> Run {
    let limit = seconds.to_string();
    timed(runs, &arguments.iter().map(String::as_str).chain(["--time-limit", &limit]).collect::<Vec<_>>())
}

fn attempt(case: &Case, Run { whole, answer, .. }: &Run) -> Attempt {
    let figure = |key: &str| answer[key].as_f64().unwrap_or(f64::NAN);
    let best = match case.goal {
        Goal::Fewest => figure("count"),
        Goal::Cheapest => figure("cost"),
        Goal::Reliable | Goal::Lopsided => (-figure("reliability").ln() / LOSS_UNIT).round(),
    };
    Attempt { seconds: *whole, is_proved: answer["status"] == "optimal", best }
}

fn shown(attempt: Attempt) -> String {
    if attempt.is_proved { format!("{:.4}", attempt.seconds) } else { format!("no proof; {:.0}", attempt.best) }
}

/// Prints a case's line. If a peer had a proof, gives how many times faster the command and its search were.
fn compare(case: &Case, limit: f64) -> Option<[f64; 2]> {
    let (arguments, weights) = prepared(case);
    let first = select(&arguments, 1, limit);
    let run = if first.whole < PATIENCE { select(&arguments, 5, limit) } else { first };
    let own = attempt(case, &run);
    let early = if own.is_proved { own } else { attempt(case, &select(&arguments, 1, PATIENCE)) };
    print!("| {} | {} | {} | {:?} | {:.0} ", case.name, case.tolerance, case.copies, case.goal, own.best);
    print!("| {} | {:.4} ", shown(early), run.calculating);
    if case.goal == Goal::Lopsided || run.answer["status"] == "impossible" {
        println!("| | | |");
        return None;
    }
    let peers = peers::attempts(case, &weights, limit);
    for (proved, other) in peers.into_iter().flat_map(|peer| [(own, peer), (peer, own)]) {
        assert!(
            !proved.is_proved || proved.best < other.best + 0.5,
            "{} beats the optimum {}",
            other.best,
            proved.best
        );
    }
    let fastest = peers.iter().filter(|peer| peer.is_proved).map(|peer| peer.seconds).reduce(f64::min);
    let ratio = fastest.map(|fastest| [fastest / own.seconds, fastest / run.calculating]);
    println!(
        "| {} | {} | {} |",
        shown(peers[0]),
        shown(peers[1]),
        ratio.map_or(String::new(), |[command, search]| format!("{command:.1}, {search:.1}"))
    );
    ratio
}

fn at_the_size_limit(seed: u64) {
    let dense = random(5_000, 2_000, 25, seed);
    let cases =
        [(dense.clone(), 0, 1, Goal::Fewest), (dense, 1, 1, Goal::Lopsided), (grid(1_999, seed), 0, 1, Goal::Fewest)];
    for case in cases.map(case) {
        let Run { whole, answer, .. } = select(&prepared(&case).0, 1, PATIENCE);
        let figures = ["count", "reliability", "bound"].map(|key| format!("{key} {}", answer[key])).join(", ");
        println!("{}, h = {}, {:?}: {whole:.1} s, {figures}", case.name, case.tolerance, case.goal);
    }
}

fn main() {
    let (folder, seed) = (setting::<std::path::PathBuf>("TABLES"), setting("SEED").unwrap_or(1));
    let cases = folder.as_deref().map_or_else(|| usual(seed), tables::in_folder);
    println!("| Table | h | Copies | Goal | Best | Command, s | Search, s | HiGHS, s | CP-SAT, s | Ratios |");
    let ratios: Vec<_> = cases.iter().filter_map(|case| compare(case, setting("LIMIT").unwrap_or(40.0))).collect();
    let count = ratios.len();
    let [command, search] =
        [0, 1].map(|of| (ratios.iter().map(|ratio| ratio[of].ln()).sum::<f64>() / count as f64).exp());
    println!(
        "Against the faster peer, in the geometric mean of {count}: the command {command:.1}, its search {search:.1}."
    );
    if folder.is_none() {
        at_the_size_limit(seed);
    }
}
