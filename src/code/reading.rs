//! What the channels show.

use super::Word;
use crate::words::Message;
use serde::{Deserialize, Serialize};

/// A 0, a 1 or nothing for each channel, and the channels that were checked on the spot.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Reading {
    length: usize,
    bits: Word,
    known: Word,
    /// Always within `known`.
    verified: Word,
}

impl Reading {
    pub fn new(values: &[Option<bool>]) -> Self {
        Self {
            length: values.len(),
            bits: values.iter().map(|&value| value == Some(true)).collect(),
            known: values.iter().map(Option::is_some).collect(),
            verified: Word::zeros(values.len()),
        }
    }

    pub fn complete(bits: Word, length: usize) -> Self {
        Self { length, bits, known: std::iter::repeat_n(true, length).collect(), verified: Word::zeros(length) }
    }

    /// Reads a string of `0`, `1` and `?`; spaces and commas may part them.
    pub fn parse(text: &str, channels: usize) -> Result<Self, Message> {
        let marks = text.chars().filter(|&mark| !mark.is_whitespace() && mark != ',');
        let values = marks.enumerate().map(|(index, mark)| match mark {
            '0' | '1' => Ok(Some(mark == '1')),
            '?' => Ok(None),
            _ => Err(message!("reading-bad-mark", mark = mark.to_string(), position = index + 1)),
        });
        let values = values.collect::<Result<Vec<_>, _>>()?;
        if values.len() != channels {
            return Err(message!("reading-wrong-length", found = values.len(), expected = channels));
        }
        Ok(Self::new(&values))
    }

    pub fn get(&self, channel: usize) -> Option<bool> {
        self.known.get(channel).then(|| self.bits.get(channel))
    }

    /// For a channel that is not verified.
    pub fn set(&mut self, channel: usize, value: Option<bool>) {
        self.known.set(channel, value.is_some());
        self.bits.set(channel, value == Some(true));
    }

    /// With every other channel unknown.
    pub fn only(&self, channels: &[usize]) -> Self {
        let mut only = Self::new(&vec![None; self.length]);
        channels.iter().for_each(|&channel| only.set(channel, self.get(channel)));
        only
    }

    /// As it would be if these channels were put right.
    pub fn corrected(&self, wrong: &[usize]) -> Self {
        let mut corrected = self.clone();
        wrong.iter().for_each(|&channel| corrected.set(channel, self.get(channel).map(|bit| !bit)));
        corrected
    }

    /// The known channels that differ from `word`.
    pub fn differences(&self, word: &Word) -> Word {
        self.bits.difference(word).intersection(&self.known)
    }

    /// A channel with no reading has nothing to verify, and stays unverified.
    pub fn verify(&mut self, channel: usize) {
        self.verified.set(channel, self.known.get(channel));
    }

    pub fn is_verified(&self, channel: usize) -> bool {
        self.verified.get(channel)
    }

    pub fn missing(&self) -> u32 {
        self.length as u32 - self.known.count()
    }

    /// How many known channels differ from `word`, or `None` if a verified one does.
    pub fn distance(&self, word: &Word) -> Option<u32> {
        let allowed = self.bits.distance_within(word, &self.verified) == 0;
        allowed.then(|| self.bits.distance_within(word, &self.known))
    }

    pub fn text(&self) -> String {
        (0..self.length).map(|channel| self.get(channel).map_or('?', |bit| if bit { '1' } else { '0' })).collect()
    }
}
