//! What a block makes of each condition of its input.
//!
//! Nothing here subtracts, so a share of 1e-18 is as accurate as one of a half.

use super::model::{Block, Checker, Kind, Life, Unit};
use super::vote::Vote;
use crate::probability::Probability;

/// Right, flagged and unnoticed.
pub type Shares = [f64; 3];

pub const RIGHT: usize = 0;
pub const FLAGGED: usize = 1;
pub const UNNOTICED: usize = 2;

/// So many squarings outlast the rarest event that a float can tell of.
const SQUARINGS_TO_LIMIT: usize = 1_100;

/// A row for each condition of the input.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Matrix(pub [Shares; 3]);

/// Keeps rounding from building up over a vast number of cycles.
fn normalised(shares: Shares) -> Shares {
    let total: f64 = shares.iter().sum();
    shares.map(|share| share / total)
}

impl Matrix {
    const UNCHANGED: Self = Self([[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]);

    pub fn from_rows(row: impl Fn(usize) -> Shares) -> Self {
        Self([RIGHT, FLAGGED, UNNOTICED].map(|input| normalised(row(input))))
    }

    pub fn of(block: &Block, hours: f64) -> Self {
        match block {
            Block::Unit(unit) => Self::of_unit(unit, hours),
            Block::Group(kind, members) => {
                Self::of_group(*kind, &members.iter().map(|member| Self::of(member, hours)).collect::<Vec<_>>())
            }
        }
    }

    pub fn of_unit(unit: &Unit, hours: f64) -> Self {
        Self::of_parts(unit.life, unit.checker, hours)
    }

    pub fn of_parts(life: Life, checker: Option<Checker>, hours: f64) -> Self {
        let ([works, failed], checker) = (life.at(hours), checker.unwrap_or(Checker::ABSENT));
        let states @ [sound, announced, silent] = checker.health.at(hours);
        let [caught, missed] = [Probability::get, Probability::complement]
            .map(|chance| states.iter().zip(checker.detects).map(|(state, detects)| state * chance(detects)).sum());
        let from_right = [works * (sound + silent), failed * caught + works * announced, failed * missed];
        Self([from_right, [0.0, 1.0, 0.0], [0.0, caught, missed]].map(normalised))
    }

    pub fn of_group(kind: Kind, members: &[Self]) -> Self {
        match kind {
            Kind::Vote { need } => Vote::new(members.len(), need).with(members).result(),
            Kind::Loop { cycles, recovery } => members[0].before_last_cycle(cycles, recovery).then(members[0]),
            _ => members[1..].iter().fold(members[0], |joined, &next| joined.joined(kind, next)),
        }
    }

    /// For a series and for the two joins that, like it, can be worked out a pair at a time.
    pub fn joined(self, kind: Kind, next: Self) -> Self {
        let pairs = |join: fn(Shares, Shares) -> Shares| Self::from_rows(|input| join(self.0[input], next.0[input]));
        match kind {
            Kind::All => pairs(|[right, flagged, wrong], [also_right, also_flagged, also_wrong]| {
                let unnoticed = right * also_wrong + wrong * (also_right + also_wrong);
                [right * also_right, flagged + (right + wrong) * also_flagged, unnoticed]
            }),
            Kind::First => pairs(|[right, flagged, wrong], spare| {
                [right + flagged * spare[RIGHT], flagged * spare[FLAGGED], wrong + flagged * spare[UNNOTICED]]
            }),
            _ => self.then(next),
        }
    }

    pub fn apply(self, input: Shares) -> Shares {
        normalised(
            [RIGHT, FLAGGED, UNNOTICED].map(|output| (0..3).map(|from| input[from] * self.0[from][output]).sum()),
        )
    }

    fn then(self, next: Self) -> Self {
        Self(self.0.map(|row| next.apply(row)))
    }

    fn with_recovery(self, recovery: Probability) -> Self {
        self.then(Self([[1.0, 0.0, 0.0], [recovery.get(), recovery.complement(), 0.0], [0.0, 0.0, 1.0]]))
    }

    /// From a loop's input to its body's input in the last cycle.
    pub fn before_last_cycle(self, cycles: u64, recovery: Probability) -> Self {
        let (mut power, mut square, mut left) = (Self::UNCHANGED, self.with_recovery(recovery), cycles - 1);
        while left > 0 {
            if left % 2 == 1 {
                power = power.then(square);
            }
            (square, left) = (square.then(square), left / 2);
        }
        power
    }

    /// The loop that never ends. If its output swings for ever, this is the mean.
    pub fn endless(self, recovery: Probability) -> Self {
        // Resting half the time damps any swing, and leaves the long-run shares as they are.
        let cycle = self.with_recovery(recovery);
        let mut power = Self::from_rows(|from| [0, 1, 2].map(|to| cycle.0[from][to] + Self::UNCHANGED.0[from][to]));
        for _ in 0..SQUARINGS_TO_LIMIT {
            power = power.then(power);
        }
        power.then(self)
    }
}
