//! A signature table and its sensor list, checked, so that no calculation on them can fail.

use crate::code::{Channel, Code};
use serde::{Deserialize, Serialize};

/// A measured value within these, ends included, is a 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Limits {
    pub low: Option<f64>,
    pub high: Option<f64>,
}

impl Limits {
    pub fn contain(self, value: f64) -> bool {
        self.low.is_none_or(|low| value >= low) && self.high.is_none_or(|high| value <= high)
    }
}

/// From a threshold up.
impl From<f64> for Limits {
    fn from(threshold: f64) -> Self {
        Self { low: Some(threshold), high: None }
    }
}

/// What the sensor list says of a sensor besides its error rates.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fitting {
    pub cost: f64,
    pub min_copies: u8,
    pub max_copies: u8,
    pub limits: Option<Limits>,
}

impl Default for Fitting {
    fn default() -> Self {
        Self { cost: 1.0, min_copies: 0, max_copies: 1, limits: None }
    }
}

/// One copy of a sensor, which is one column of the table that a selection is read through.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SensorCopy {
    pub sensor: usize,
    /// From 1.
    pub number: u8,
}

impl SensorCopy {
    pub fn all(copies: &[u8]) -> impl Iterator<Item = Self> {
        let of_sensor = |(sensor, &count)| (1..=count).map(move |number| Self { sensor, number });
        copies.iter().enumerate().flat_map(of_sensor)
    }

    /// `flow#2`
    pub fn name(sensor: &str, number: u8) -> String {
        format!("{sensor}#{number}")
    }
}

/// Has a fitting for each of the code's channels, and two states or more if sensors are to be chosen for it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Model {
    code: Code,
    fittings: Vec<Fitting>,
}

// No figure is NaN. Saying so lets `Rc` compare two handles to one model at once.
impl Eq for Model {}

impl Model {
    pub(super) fn new(code: Code, fittings: Vec<Fitting>) -> Self {
        Self { code, fittings }
    }

    pub fn code(&self) -> &Code {
        &self.code
    }

    pub fn fittings(&self) -> &[Fitting] {
        &self.fittings
    }

    pub fn name(&self, sensor: usize) -> &str {
        &self.code.channels()[sensor].name
    }

    pub fn names(&self) -> impl Iterator<Item = &str> + Clone {
        self.code.channels().iter().map(|channel| channel.name.as_str())
    }

    pub fn min_copies(&self) -> Vec<u8> {
        self.fittings.iter().map(|fitting| fitting.min_copies).collect()
    }

    pub fn max_copies(&self) -> Vec<u8> {
        self.fittings.iter().map(|fitting| fitting.max_copies).collect()
    }

    pub fn cost(&self, copies: &[u8]) -> f64 {
        self.fittings.iter().zip(copies).fold(0.0, |sum, (fitting, &copies)| sum + fitting.cost * f64::from(copies))
    }

    /// The table with one column for each copy: `flow#1`, `flow#2`, or just `flow` if it is alone.
    pub fn fitted(&self, copies: &[u8]) -> Code {
        self.code.through(SensorCopy::all(copies).map(|SensorCopy { sensor, number }| {
            let channel = &self.code.channels()[sensor];
            let name = if copies[sensor] == 1 { channel.name.clone() } else { SensorCopy::name(&channel.name, number) };
            (sensor, Channel { name, ..*channel })
        }))
    }
}
