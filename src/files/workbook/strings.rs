//! The text of a workbook's cells, most of which is kept once for all sheets.

use super::xml::{Step, walk};
use crate::words::Message;

/// Collects a string's pieces, which each have a font of their own, without its phonetic reading.
#[derive(Default)]
pub struct Content {
    pub text: String,
    is_open: bool,
    is_phonetic: bool,
}

impl Content {
    pub fn follow(&mut self, step: &Step) {
        match *step {
            Step::Open("t" | "v", _) => self.is_open = true,
            Step::Close("t" | "v") => self.is_open = false,
            Step::Open("rPh", _) => self.is_phonetic = true,
            Step::Close("rPh") => self.is_phonetic = false,
            Step::Text(text) if self.is_open && !self.is_phonetic => self.text += text,
            _ => {}
        }
    }
}

pub struct SharedStrings {
    all: String,
    /// Where each starts, and where the last ends.
    bounds: Vec<u32>,
}

impl SharedStrings {
    pub fn read(part: &str) -> Result<Self, Message> {
        let (mut content, mut bounds) = (Content::default(), vec![0]);
        walk(part, &mut |step| {
            content.follow(&step);
            bounds.extend(matches!(step, Step::Close("si")).then_some(content.text.len() as u32));
            Ok(())
        })?;
        Ok(Self { all: content.text, bounds })
    }

    pub fn get(&self, index: usize) -> Option<&str> {
        let [start, end, ..] = *self.bounds.get(index..)? else { return None };
        Some(&self.all[start as usize..end as usize])
    }
}
