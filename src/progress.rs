//! How long work reports on itself and learns that its time is up.

use serde::{Deserialize, Serialize};
use std::time::Duration;
use web_time::Instant;

const REPORT_INTERVAL: Duration = Duration::from_millis(100);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Progress<A> {
    /// This share of the work is done.
    Share(f64),
    /// The best answer so far.
    Best(A),
}

/// Passes progress on, no more often than a person can read it.
pub struct Watch<'a, A> {
    listener: Option<&'a mut dyn FnMut(Progress<A>)>,
    last_report: Instant,
}

impl<'a, A> Watch<'a, A> {
    pub fn new(listener: &'a mut dyn FnMut(Progress<A>)) -> Self {
        Self { listener: Some(listener), last_report: Instant::now() }
    }

    pub fn silent() -> Self {
        Self { listener: None, last_report: Instant::now() }
    }

    pub fn share(&mut self, done: usize, total: usize) {
        self.report(|| Progress::Share(done as f64 / total as f64));
    }

    pub fn best(&mut self, answer: impl FnOnce() -> A) {
        self.report(|| Progress::Best(answer()));
    }

    fn report(&mut self, progress: impl FnOnce() -> Progress<A>) {
        if let Some(listener) = &mut self.listener
            && self.last_report.elapsed() >= REPORT_INTERVAL
        {
            listener(progress());
            self.last_report = Instant::now();
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Deadline(Option<Instant>);

impl Deadline {
    /// No limit, or one too large to represent, never passes.
    pub fn after(seconds: Option<f64>) -> Self {
        let wait = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
        Self(wait.and_then(|wait| Instant::now().checked_add(wait)))
    }

    pub fn or_sooner(self, seconds: f64) -> Self {
        Self([self.0, Self::after(Some(seconds)).0].into_iter().flatten().min())
    }

    pub fn has_passed(self) -> bool {
        self.0.is_some_and(|end| Instant::now() >= end)
    }
}

/// For the benchmarks: with `TELLTALE_TIMING` set, says on standard error how long it lived.
#[cfg(not(target_arch = "wasm32"))]
pub struct Stopwatch(Instant);

#[cfg(not(target_arch = "wasm32"))]
impl Stopwatch {
    pub fn start() -> Option<Self> {
        std::env::var_os("TELLTALE_TIMING").map(|_| Self(Instant::now()))
    }
}

#[cfg(not(target_arch = "wasm32"))]
impl Drop for Stopwatch {
    fn drop(&mut self) {
        eprintln!("seconds: {}", self.0.elapsed().as_secs_f64());
    }
}
