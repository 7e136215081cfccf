//! Times whole `telltale switchgear` commands on a double-bus substation of 283 channels.

mod common;

use common::{saved, timed};

const BAYS: usize = 40;
const INCOMERS: usize = 4;
const SNAPSHOTS: usize = 100_000;

fn scheme() -> String {
    let bay = |n: usize| {
        let end = if n <= INCOMERS { "source" } else { "load" };
        format!(
            "QA{n},disconnector,A,a{n},0.5\nQB{n},disconnector,B,a{n},0.5\nQ{n},breaker,a{n},b{n}\n\
             QL{n},disconnector,b{n},c{n}\nQE{n},earthing,c{n}\nTA{n},current,Q{n}\nTV{n},voltage,c{n}\nL{n},{end},c{n}\n"
        )
    };
    let bays: String = (1..=BAYS).map(bay).collect();
    format!("name,kind,from,to,probability\nQC,breaker,A,B,0.8\nTVA,voltage,A\nTVB,voltage,B\n{bays}")
}

fn channels() -> Vec<String> {
    let bays = (1..=BAYS).flat_map(|n| ["QA", "QB", "Q", "QL", "QE", "TA", "TV"].map(|name| format!("{name}{n}")));
    ["QC", "TVA", "TVB"].map(String::from).into_iter().chain(bays).collect()
}

/// The bays are on the two busbars in turn, and some feeders are switched off.
fn truth(is_off: &[bool]) -> Vec<bool> {
    let bays = (0..BAYS).flat_map(|bay| {
        let is_on = !is_off[bay];
        [bay % 2 == 0, bay % 2 == 1, is_on, true, false, is_on, is_on]
    });
    [true; 3].into_iter().chain(bays).collect()
}

fn digit(bit: bool) -> char {
    if bit { '1' } else { '0' }
}

/// A feeder is switched about every hundredth snapshot, and each channel is wrong this often.
fn log(error: f64) -> String {
    let (mut random, mut is_off) = (fastrand::Rng::with_seed(1), [false; BAYS]);
    let mut text = format!("time,{}\n", channels().join(","));
    for second in 0..SNAPSHOTS {
        is_off[random.usize(INCOMERS..BAYS)] ^= random.f64() < 0.01;
        text += &second.to_string();
        text.extend(truth(&is_off).into_iter().flat_map(|bit| [',', digit(bit != (random.f64() < error))]));
        text.push('\n');
    }
    text
}

/// Prints the median time, and the parts of the answer that show what was done.
fn time(what: &str, runs: usize, arguments: &[&str], shown: &[&str]) {
    let run = timed(runs, &[&["switchgear"], arguments].concat());
    let shown = shown.iter().map(|pointer| format!("{pointer} = {}", run.answer.pointer(pointer).unwrap_or_default()));
    let shown = shown.collect::<Vec<_>>().join(", ");
    println!("{what:<28}{:>9.1} ms, calculating {:>7.1} ms  {shown}", 1e3 * run.whole, 1e3 * run.calculating);
}

fn main() {
    let scheme = saved("substation.csv", &scheme());
    for wrong in [&["QE9"][..], &["Q33", "TV36"], &["TV11", "QL18", "QE36"]] {
        let read = |(bit, name): (bool, String)| digit(bit != wrong.contains(&name.as_str()));
        let reading: String = truth(&[false; BAYS]).into_iter().zip(channels()).map(read).collect();
        let what = format!("locate {} false", wrong.len());
        time(&what, 21, &["locate", &scheme, "--reading", &reading], &["/explanations/0/wrong"]);
    }
    time("assess", 3, &["assess", &scheme], &["/e2", "/e2_interval"]);
    for error in [1e-4, 1e-2] {
        let log = saved("substation-log.csv", &log(error));
        let what = format!("audit, errors at {error}");
        time(&what, 3, &["audit", &scheme, &log], &["/snapshots", "/different", "/contradictory"]);
    }
}
