//! A vote among branches, by counting them rather than listing their combinations.

use super::matrix::{FLAGGED, Matrix, RIGHT, Shares, UNNOTICED};

/// The chance of each number of branches against an outcome. The last entry is for enough to defeat it.
#[derive(Clone)]
struct Dissent(Vec<f64>);

impl Dissent {
    fn add(&mut self, agrees: f64, differs: f64) {
        let last = self.0.len() - 1;
        let mut carried = 0.0;
        for chance in &mut self.0[..last] {
            let stays = *chance * agrees + carried;
            carried = *chance * differs;
            // Arithmetic on smaller numbers is many times slower.
            *chance = if stays < f64::MIN_POSITIVE { 0.0 } else { stays };
        }
        self.0[last] += carried;
    }

    fn wins_and_loses(&self) -> [f64; 2] {
        let last = self.0.len() - 1;
        [self.0[..last].iter().sum(), self.0[last]]
    }
}

/// For each condition of the input, the dissent from a right result and from a wrong one.
#[derive(Clone)]
pub struct Vote([[Dissent; 2]; 3]);

impl Vote {
    pub fn new(branches: usize, need: usize) -> Self {
        let mut nobody = vec![0.0; branches - need + 2];
        nobody[0] = 1.0;
        Self(std::array::from_fn(|_| [Dissent(nobody.clone()), Dissent(nobody.clone())]))
    }

    pub fn with(&self, branches: &[Matrix]) -> Self {
        let mut vote = self.clone();
        for branch in branches {
            for ([from_right, from_wrong], shares) in vote.0.iter_mut().zip(branch.0) {
                from_right.add(shares[RIGHT], shares[FLAGGED] + shares[UNNOTICED]);
                from_wrong.add(shares[UNNOTICED], shares[FLAGGED] + shares[RIGHT]);
            }
        }
        vote
    }

    pub fn result(&self) -> Matrix {
        Matrix::from_rows(|input| outcome(self.0[input].each_ref().map(Dissent::wins_and_loses)))
    }
}

/// A majority cannot be both right and wrong, so a flag is what is left. Of the two ways to take that difference,
/// the one between smaller numbers loses fewer digits. What is left below their rounding error is no flag at all.
fn outcome([[right, not_right], [wrong, not_wrong]]: [[f64; 2]; 2]) -> Shares {
    let (whole, part) = if wrong < right { (not_right, wrong) } else { (not_wrong, right) };
    let flagged = whole - part;
    [right, if flagged > 1e-13 * whole { flagged } else { 0.0 }, wrong]
}
