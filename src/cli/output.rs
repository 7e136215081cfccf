//! An answer as readable text or as one JSON object.

use crate::files::Sheet;
use crate::findings::Findings;
use crate::probability::Estimate;
use crate::words;
use serde_json::Value;
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

const PROBLEMS_PRINTED: usize = 30;

/// Each form is made only if it is asked for: a million decoded rows are large either way.
pub struct Report {
    render: Box<dyn FnOnce(bool) -> Rendered>,
    warnings: Vec<String>,
}

enum Rendered {
    Text(Vec<String>),
    Json(Value),
}

impl Report {
    /// `text` gives paragraphs, and `json` an object.
    pub fn new<T: 'static>(answer: T, text: fn(&T) -> Vec<String>, json: fn(&T) -> Value) -> Self {
        let render = move |as_json| if as_json { Rendered::Json(json(&answer)) } else { Rendered::Text(text(&answer)) };
        Self { render: Box::new(render), warnings: Vec::new() }
    }

    pub fn warning(mut self, warnings: impl IntoIterator<Item = String>) -> Self {
        self.warnings.extend(warnings);
        self
    }

    pub fn print(self, as_json: bool, findings: &Findings) -> ExitCode {
        let warnings: Vec<String> = findings.warnings.iter().map(words::finding).chain(self.warnings).collect();
        let output = match (self.render)(as_json) {
            Rendered::Json(mut object) => {
                object["warnings"] = warnings.into();
                object.to_string()
            }
            Rendered::Text(paragraphs) => {
                warnings.into_iter().for_each(|warning| complain(&say!("warning-line", warning = warning)));
                printable(paragraphs.join("\n\n").trim_end())
            }
        };
        match writeln!(std::io::stdout(), "{output}") {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                complain(&error.to_string());
                ExitCode::FAILURE
            }
            _ => ExitCode::SUCCESS,
        }
    }
}

pub fn print_refusal(findings: &Findings) {
    for problem in findings.problems.iter().take(PROBLEMS_PRINTED) {
        complain(&say!("problem-line", problem = words::finding(problem)));
    }
    if findings.problem_count() > PROBLEMS_PRINTED {
        complain(&say!("more-problems", count = findings.problem_count() - PROBLEMS_PRINTED));
    }
}

fn complain(line: &str) {
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(std::io::stderr(), "{}", printable(line));
}

/// A name from a file must not be able to drive the terminal.
fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', "\u{fffd}")
}

pub fn aligned(sheet: &Sheet) -> String {
    let mut table = comfy_table::Table::new();
    table.load_preset(comfy_table::presets::NOTHING);
    table.add_rows(sheet.rows().iter().map(|row| row.written()));
    table.column_iter_mut().for_each(|column| _ = column.set_padding((0, 2)));
    table.trim_fmt()
}

/// Labels down the left, each with its figure.
pub fn labelled(figures: impl IntoIterator<Item = (String, String)>) -> String {
    aligned(&figures.into_iter().map(|(label, figure)| [label, figure].into_iter().collect()).collect())
}

/// A JSON object with its keys in this order.
pub fn object<K: Into<String>, V: Into<Value>>(entries: impl IntoIterator<Item = (K, V)>) -> Value {
    Value::Object(entries.into_iter().map(|(key, value)| (key.into(), value.into())).collect())
}

/// Writes the figure under `key`, and its interval, or null, under `key_interval`.
pub fn add_estimate(report: &mut Value, key: &str, estimate: impl Into<Option<Estimate>>) {
    let estimate = estimate.into();
    report[key] = estimate.map(|estimate| estimate.value).into();
    report[format!("{key}_interval")] = estimate.and_then(|estimate| estimate.interval).map(Vec::from).into();
}
