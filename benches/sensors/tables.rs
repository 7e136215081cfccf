//! The tables to choose sensors for: made from a seed, or read from a folder.

use fastrand::Rng;
use std::path::Path;

pub type Bits = Vec<Vec<bool>>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Goal {
    /// At equal rates.
    Fewest,
    /// At unequal costs.
    Cheapest,
    /// At unequal rates, each the same for a 0 and a 1.
    Reliable,
    /// At unequal rates for a 0 and a 1, which no linear model expresses.
    Lopsided,
}

pub struct Case {
    pub name: String,
    pub bits: Bits,
    pub tolerance: usize,
    pub copies: usize,
    pub goal: Goal,
}

/// States that no sensor tells apart would make a table impossible.
fn distinct(mut bits: Bits) -> Bits {
    let mut seen = std::collections::HashSet::new();
    bits.retain(|row| seen.insert(row.clone()));
    bits
}

pub fn random(states: usize, sensors: usize, percent: u64, seed: u64) -> (String, Bits) {
    let mut random = Rng::with_seed(seed);
    let bits = (0..states).map(|_| (0..sensors).map(|_| random.u64(..100) < percent).collect()).collect();
    (format!("{states} × {sensors}, {percent}% ones"), distinct(bits))
}

/// A network like a power grid's, in which a sensor sees a fault at its own bus and at the next ones.
pub fn grid(buses: usize, seed: u64) -> (String, Bits) {
    let mut random = Rng::with_seed(seed);
    let places: Vec<[f64; 2]> = (0..buses).map(|_| [random.f64(), random.f64()]).collect();
    let mut bits = vec![vec![false; buses]; buses + 1];
    for (bus, [x, y]) in places.iter().enumerate() {
        let distance = |other: usize| (places[other][0] - x).hypot(places[other][1] - y);
        let mut earlier: Vec<usize> = (0..bus).collect();
        earlier.sort_by(|&a, &b| distance(a).total_cmp(&distance(b)));
        for other in earlier.into_iter().take(1 + usize::from(random.bool())).chain([bus]) {
            (bits[bus][other], bits[other][bus]) = (true, true);
        }
    }
    (format!("grid of {buses}"), distinct(bits))
}

/// Each `.csv` with a heading, a column of names and then only 0 and 1. In a name like `pump.h1.x3.csv`,
/// `h1` is the number of wrong readings to survive, and `x3` the most copies of a sensor.
pub fn in_folder(folder: &Path) -> Vec<Case> {
    let mut paths: Vec<_> =
        folder.read_dir().expect("the folder can be read").flatten().map(|file| file.path()).collect();
    paths.sort();
    let case = |path: &Path| {
        let name = path.file_name()?.to_str()?.strip_suffix(".csv")?;
        let setting = |letter| name.split('.').skip(1).find_map(|part| part.strip_prefix(letter)?.parse().ok());
        let bit = |cell: &str| ["0", "1"].contains(&cell).then_some(cell == "1");
        let text = std::fs::read_to_string(path).ok()?;
        let bits =
            text.lines().skip(1).map(|line| line.split(',').skip(1).map(bit).collect()).collect::<Option<_>>()?;
        let (tolerance, copies) = (setting('h').unwrap_or(0), setting('x').unwrap_or(1));
        Some(Case { name: name.split('.').next()?.to_owned(), bits, tolerance, copies, goal: Goal::Fewest })
    };
    let skipped = |path: &Path| eprintln!("{} is no table of bits", path.display());
    paths.iter().filter_map(|path| case(path).ok_or_else(|| skipped(path)).ok()).collect()
}
