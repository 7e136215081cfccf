//! What is wrong with an input, and where. Wording is added by `words`.

use crate::words::Message;
use serde::{Deserialize, Serialize};

/// Past this many, findings are only counted: a wrong file can have millions.
const MOST_KEPT: usize = 500;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Place {
    /// A file, a table on the page, or a flag.
    pub source: String,
    /// The line in the file, from 1.
    pub line: Option<usize>,
    /// The row of the sheet; the header is row 0.
    pub row: Option<usize>,
    pub column: Option<Column>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub index: usize,
    pub heading: String,
}

impl Place {
    pub fn whole(source: &str) -> Self {
        Self { source: source.to_owned(), ..Self::default() }
    }

    pub fn line(source: &str, line: usize) -> Self {
        Self { line: Some(line), ..Self::whole(source) }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    pub place: Place,
    pub cause: Message,
}

/// Collects everything about an input, so that the user hears of all its problems at once.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Findings {
    pub problems: Vec<Finding>,
    pub warnings: Vec<Finding>,
    problem_count: usize,
}

impl Findings {
    pub fn refuse(&mut self, place: Place, cause: Message) {
        self.problem_count += 1;
        if self.problems.len() < MOST_KEPT {
            self.problems.push(Finding { place, cause });
        }
    }

    pub fn warn(&mut self, place: Place, cause: Message) {
        if self.warnings.len() < MOST_KEPT {
            self.warnings.push(Finding { place, cause });
        }
    }

    pub fn absorb(&mut self, other: Self) {
        self.problem_count += other.problem_count;
        self.problems.extend(other.problems);
        self.warnings.extend(other.warnings);
    }

    /// Gives the value, or records why there is none.
    pub fn check<T>(&mut self, result: Result<T, Message>, place: impl FnOnce() -> Place) -> Option<T> {
        result.map_err(|cause| self.refuse(place(), cause)).ok()
    }

    /// Counts the problems that were not kept too.
    pub fn problem_count(&self) -> usize {
        self.problem_count
    }

    /// No further problem would be shown, so there is no use in explaining one at length.
    pub fn is_full(&self) -> bool {
        self.problems.len() >= MOST_KEPT
    }

    pub fn is_clean(&self) -> bool {
        self.problem_count == 0
    }
}
