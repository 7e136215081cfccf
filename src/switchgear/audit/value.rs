//! What one cell of a log says.

use super::{Coding, Settings};
use crate::files::{Table, names, values};
use crate::sensors::Limits;
use crate::switchgear::{Model, Role, Signal};
use crate::words::Message;

const OPEN: &[&str] = &[
    "open",
    "opened",
    "tripped",
    "dead",
    "немає",
    "откл",
    "отключен",
    "отключено",
    "отключена",
    "выкл",
    "выключен",
    "разомкнут",
    "вимк",
    "вимкнено",
    "вимкнений",
    "відключено",
    "розімкнено",
];
const CLOSED: &[&str] = &[
    "closed",
    "close",
    "live",
    "есть",
    "є",
    "вкл",
    "включен",
    "включено",
    "включена",
    "замкнут",
    "увімк",
    "увімкнено",
    "увімкнений",
    "ввімкнено",
    "замкнено",
];
const NO_VALUE: &[&str] =
    &["", "?", "n/a", "na", "nan", "null", "#n/a", "#н/д", "unknown", "intermediate", "bad_state"];
const BAD: &[&str] = &["invalid", "bad", "questionable", "uncertain", "iv", "недостоверно", "недостовірно"];
const GOOD: &[&str] = &["", "good", "valid", "ok", "192", "достоверно", "достовірно"];

/// A bare digit is kept as it is until the whole log has shown what it means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Value {
    Zero,
    One,
    Two,
    Three,
    Off,
    On,
    Unknown,
}

/// What a column of flags holds.
#[derive(Clone, Copy)]
pub enum Flags {
    /// Words, since 0 is good to IEC 61850 and bad to OPC.
    Quality,
    /// A bit, and the value that means good.
    Bit(bool),
}

impl Flags {
    pub fn of(heading: &str) -> Option<Self> {
        match names::key(heading).as_str() {
            key if super::columns::QUALITY.contains(&key) => Some(Self::Quality),
            "valid" | "validity" => Some(Self::Bit(true)),
            "invalid" => Some(Self::Bit(false)),
            _ => None,
        }
    }

    pub fn is_good(self, text: &str) -> Result<bool, Message> {
        match (self, values::bit(text)) {
            (Self::Bit(good), Some(bit)) => Ok(bit == good),
            _ if names::is_one_of(text, GOOD) => Ok(true),
            _ if names::is_one_of(text, BAD) => Ok(false),
            _ => Err(message!("not-a-quality", value = values::shortened(text))),
        }
    }
}

struct Channel {
    role: Role,
    limits: Option<Limits>,
    /// It has had a number other than 0 and 1: a measurement if it has limits, and else a double point.
    has_other_numbers: bool,
    has_ones: bool,
    /// A column of measurements without a threshold is one mistake, however long it is.
    has_been_refused: bool,
}

impl Channel {
    fn may_be_double_point(&self) -> bool {
        self.limits.is_none() && !matches!(self.role, Role::Voltage | Role::Current)
    }

    fn is_within(&self, number: f64) -> Option<bool> {
        // A current's sign is only its direction.
        Some(self.limits?.contain(if self.role == Role::Listed { number } else { number.abs() }))
    }
}

pub struct Values<'a> {
    signals: &'a [Signal],
    channels: Vec<Channel>,
    coding: Option<Coding>,
    has_bare_positions: bool,
}

impl<'a> Values<'a> {
    pub fn new(model: &'a Model, settings: Settings) -> Self {
        let channel = |signal: &Signal| {
            let general = match signal.role {
                Role::Voltage => settings.voltage_threshold,
                Role::Current => settings.current_threshold,
                _ => None,
            };
            let limits = signal.limits.or(general.map(Limits::from));
            Channel { role: signal.role, limits, has_other_numbers: false, has_ones: false, has_been_refused: false }
        };
        let channels = model.signals.iter().map(channel).collect();
        Self { signals: &model.signals, channels, coding: settings.coding, has_bare_positions: false }
    }

    /// `table` settles what a comma in a number is.
    pub fn read(&mut self, channel: usize, text: &str, table: &Table) -> Result<Value, Message> {
        let is_position = self.channels[channel].may_be_double_point();
        let number = match text {
            "0" => 0.0,
            "1" => 1.0,
            "10" if is_position => 2.0,
            "11" if is_position => 3.0,
            _ if text.ends_with(|c: char| c.is_ascii_digit()) => table.number(text)?,
            _ => return word(text),
        };
        if number == 0.0 || number == 1.0 {
            self.has_bare_positions |= is_position;
            self.channels[channel].has_ones |= number == 1.0;
            return Ok(if number == 0.0 { Value::Zero } else { Value::One });
        }
        let (name, channel) = (&self.signals[channel].name, &mut self.channels[channel]);
        channel.has_other_numbers = true;
        match channel.is_within(number) {
            Some(is_within) => Ok(if is_within { Value::On } else { Value::Off }),
            None if is_position && self.coding != Some(Coding::Single) && (number == 2.0 || number == 3.0) => {
                self.has_bare_positions = true;
                Ok(if number == 2.0 { Value::Two } else { Value::Three })
            }
            None if std::mem::replace(&mut channel.has_been_refused, true) => Ok(Value::Unknown),
            None if channel.role == Role::Listed => Err(message!("needs-limits", value = text, sensor = name)),
            None if is_position => Err(message!("not-a-position", value = text)),
            None => Err(message!("needs-threshold", value = text, channel = name)),
        }
    }

    /// `None` if no position was a bare digit.
    pub fn coding(&self) -> Option<Coding> {
        let is_double = self.channels.iter().any(|channel| channel.may_be_double_point() && channel.has_other_numbers);
        self.has_bare_positions.then(|| self.coding.unwrap_or(if is_double { Coding::Double } else { Coding::Single }))
    }

    /// The channels whose every number was 0 or 1 and so a bit, though a measured 1 would be below their threshold.
    pub fn taken_as_bits(&self) -> Vec<String> {
        let is_doubtful =
            |channel: &Channel| channel.has_ones && !channel.has_other_numbers && channel.is_within(1.0) == Some(false);
        let doubtful = self.channels.iter().zip(self.signals).filter(|(channel, _)| is_doubtful(channel));
        doubtful.map(|(_, signal)| signal.name.clone()).collect()
    }

    /// For each channel, the bit of each [`Value`].
    pub fn meanings(&self) -> Vec<[Option<bool>; 7]> {
        let is_double = self.coding() == Some(Coding::Double);
        let meaning = |channel: &Channel| {
            // A list does not say which of its channels are positions, so each must show it for itself.
            let is_evident = channel.role != Role::Listed || channel.has_other_numbers || self.coding.is_some();
            let [zero, one] = if is_double && channel.may_be_double_point() && is_evident {
                [None, Some(false)]
            } else if channel.has_other_numbers {
                [0.0, 1.0].map(|number| channel.is_within(number))
            } else {
                [Some(false), Some(true)]
            };
            [zero, one, Some(true), None, Some(false), Some(true), None]
        };
        self.channels.iter().map(meaning).collect()
    }
}

fn word(text: &str) -> Result<Value, Message> {
    let key = names::key(text);
    let is = |words: &[&str]| words.contains(&key.as_str());
    // A cross is 1 only against a blank, which in a log is no value.
    match values::bit(text).filter(|_| !values::is_cross(text)) {
        Some(true) => Ok(Value::On),
        Some(false) => Ok(Value::Off),
        None if is(CLOSED) => Ok(Value::On),
        None if is(OPEN) => Ok(Value::Off),
        None if is(NO_VALUE) || is(BAD) => Ok(Value::Unknown),
        None => Err(message!("not-a-signal-value", value = values::shortened(text))),
    }
}
