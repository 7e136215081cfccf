//! An answer as readable text or as one JSON object.

use crate::files::Sheet;
use crate::findings::Findings;
use crate::probability::Estimate;
use crate::words;
use serde_json::Value;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;
use unicode_width::UnicodeWidthStr;

const PROBLEMS_PRINTED: usize = 30;
/// A longer cell juts out of its column, rather than padding every other row.
const WIDEST_COLUMN: usize = 120;

/// Each form is made only if it is asked for: a million decoded rows are large either way.
pub struct Report {
    render: Box<dyn FnOnce(bool) -> Rendered>,
    warnings: Vec<String>,
}

enum Rendered {
    /// Paragraphs, and a long table whose lines are made only as they are printed.
    Text(Vec<String>, Sheet),
    Json(Value, Option<Rows>),
}

/// A long array's items, each made only as it is printed.
pub type Rows = Box<dyn Iterator<Item = Value>>;

impl Report {
    /// `text` gives paragraphs, and `json` an object.
    pub fn new<T: 'static>(answer: T, text: fn(&T) -> Vec<String>, json: fn(&T) -> Value) -> Self {
        let render = move |as_json| {
            if as_json { Rendered::Json(json(&answer), None) } else { Rendered::Text(text(&answer), Sheet::default()) }
        };
        Self { render: Box::new(render), warnings: Vec::new() }
    }

    /// As [`Self::new`], where the text ends in a table, and the object also has the key `rows`.
    pub fn with_rows<T: 'static>(answer: T, text: fn(T) -> (Vec<String>, Sheet), json: fn(T) -> (Value, Rows)) -> Self {
        let render = move |as_json| match as_json {
            true => {
                let (object, rows) = json(answer);
                Rendered::Json(object, Some(rows))
            }
            false => {
                let (paragraphs, table) = text(answer);
                Rendered::Text(paragraphs, table)
            }
        };
        Self { render: Box::new(render), warnings: Vec::new() }
    }

    pub fn warning(mut self, warnings: impl IntoIterator<Item = String>) -> Self {
        self.warnings.extend(warnings);
        self
    }

    pub fn print(self, as_json: bool, findings: &Findings) -> ExitCode {
        let warnings: Vec<String> = findings.warnings.iter().map(words::finding).chain(self.warnings).collect();
        let mut output = BufWriter::new(std::io::stdout().lock());
        let written = match (self.render)(as_json) {
            Rendered::Json(mut object, rows) => {
                object["warnings"] = warnings.into();
                write_json(&mut output, &object, rows)
            }
            Rendered::Text(paragraphs, table) => {
                warnings.into_iter().for_each(|warning| complain(&say!("warning-line", warning = warning)));
                let filled = paragraphs.iter().map(|text| text.trim_end()).filter(|text| !text.is_empty());
                let above = filled.flat_map(|text| [""].into_iter().chain(text.split('\n'))).map(str::to_owned);
                let mut lines =
                    above.chain((table.height() > 0).then(String::new)).chain(aligned_lines(&table)).skip(1);
                lines.try_for_each(|line| writeln!(output, "{}", printable(&line)))
            }
        };
        match written.and_then(|()| output.flush()) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                complain(&error.to_string());
                ExitCode::FAILURE
            }
            _ => ExitCode::SUCCESS,
        }
    }
}

fn write_json(output: &mut impl Write, object: &Value, rows: Option<Rows>) -> io::Result<()> {
    let Some(rows) = rows else { return writeln!(output, "{object}") };
    write!(output, "{{\"rows\":[")?;
    for (index, row) in rows.enumerate() {
        write!(output, "{}{row}", if index == 0 { "" } else { "," })?;
    }
    // The object has at least its warnings, which follow without their opening brace.
    writeln!(output, "],{}", &object.to_string()[1..])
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
    aligned_lines(sheet).collect::<Vec<_>>().join("\n")
}

fn aligned_lines(sheet: &Sheet) -> impl Iterator<Item = String> {
    let mut widths = Vec::new();
    for (column, cell) in sheet.rows().iter().flat_map(|row| row.written().enumerate()) {
        widths.resize(widths.len().max(column + 1), 0);
        widths[column] = cell.width().min(WIDEST_COLUMN).max(widths[column]);
    }
    sheet.rows().iter().map(move |row| {
        let padded = |(cell, width): (&str, &usize)| {
            cell.replace('\n', " ") + &" ".repeat(width.saturating_sub(cell.width()) + 2)
        };
        row.written().zip(&widths).map(padded).collect::<String>().trim_end().to_owned()
    })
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
