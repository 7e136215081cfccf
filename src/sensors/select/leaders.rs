//! The best selections seen so far.

use super::objective::Score;

pub struct Leaders {
    places: usize,
    /// Best first.
    ranked: Vec<(Score, Vec<u8>)>,
}

impl Leaders {
    pub fn new(places: usize) -> Self {
        Self { places, ranked: Vec::new() }
    }

    pub fn places(&self) -> usize {
        self.places
    }

    /// The score that a newcomer must beat, once every place is taken.
    pub fn threshold(&self) -> Option<Score> {
        self.ranked.get(self.places - 1).map(|&(score, _)| score)
    }

    pub fn admits(&self, score: Score) -> bool {
        self.threshold().is_none_or(|threshold| score.beats(threshold))
    }

    /// Among equals, the first to come stays ahead.
    pub fn offer(&mut self, score: Score, copies: Vec<u8>) {
        if self.admits(score) && self.selections().all(|known| *known != copies) {
            let place = self.ranked.iter().position(|&(other, _)| score.beats(other));
            self.ranked.insert(place.unwrap_or(self.ranked.len()), (score, copies));
            self.ranked.truncate(self.places);
        }
    }

    pub fn selections(&self) -> impl Iterator<Item = &[u8]> {
        self.ranked.iter().map(|(_, copies)| copies.as_slice())
    }

    pub fn best(&self) -> &[u8] {
        self.selections().next().unwrap_or_default()
    }
}
