//! What the fuzz targets in `fuzz/` run. Each takes any bytes, and panics only if a reader breaks a promise.

#[cfg(test)]
mod tests;

use crate::files::link::{self, Link};
use crate::files::project::Project;
use crate::files::stream::Source;
use crate::files::times::{self, Stamp, Times};
use crate::files::values::{self, DecimalMark};
use crate::files::workbook::{Workbook, packing};
use crate::files::{Table, delimited, text};
use crate::findings::Findings;
use crate::fuzzy::fleet::Fleet;
use crate::fuzzy::formats::{self, Dialect, Format};
use crate::fuzzy::infer::{Firing, Sampling};
use crate::monitoring::checks::Checks;
use crate::progress::Watch;
use crate::sensors::read::Kind;
use crate::switchgear::audit::{Settings, audit};
use crate::switchgear::read::{scheme, scl};
use crate::{monitoring, sensors, switchgear, units, words};
use std::rc::Rc;

thread_local! {
    static SAMPLES: Project = Project::default();
    static PLANT: Rc<switchgear::Model> =
        explained(|findings| switchgear::inputs::Inputs::default().plant().model(findings)).unwrap().into();
}

/// A reader gives nothing exactly when it says why, and what it says can be worded.
fn explained<T>(read: impl FnOnce(&mut Findings) -> Option<T>) -> Option<T> {
    let mut findings = Findings::default();
    let read = read(&mut findings);
    assert_eq!(read.is_some(), findings.is_clean(), "{findings:?}");
    for finding in findings.problems.iter().take(3).chain(findings.warnings.iter().take(3)) {
        assert_ne!(words::word(&finding.cause), finding.cause.id);
    }
    read
}

fn decoded(bytes: &[u8]) -> Option<String> {
    explained(|findings| text::decode("file", bytes, None, findings))
}

/// What was taken in can be saved and opened again.
fn assert_reopens(project: &Project) {
    let mut findings = Findings::default();
    assert!(Project::read("saved", &project.write(), &mut findings).is_some(), "{findings:?}");
}

fn import_everywhere(table: &Table) {
    let samples = SAMPLES.with(Project::clone);
    explained(|findings| Fleet::read(table, samples.availability.system(), findings));
    for mark in [DecimalMark::Comma, DecimalMark::Other] {
        delimited::write_for_spreadsheet(&table.turned().sheet, mark);
    }
    explained(|findings| Checks::read(table, findings));
    explained(|findings| monitoring::lists::read_stimuli(table, findings));
    explained(|findings| monitoring::lists::read_states(table, findings));
    explained(|findings| units::list::read(table, findings));
    explained(|findings| scheme::read(table, findings));
    explained(|findings| sensors::read::model(table, None, findings));
    for kind in [Kind::Signatures, Kind::List, Kind::Elements, Kind::Readings] {
        let mut inputs = (*samples.sensors).clone();
        assert!(!inputs.import(kind, table, &mut Findings::default()) || inputs.is_well_formed());
    }
    let mut inputs = (*samples.switchgear).clone();
    assert!(!inputs.import_scheme(table, &mut Findings::default()) || inputs.is_well_formed());
    assert!(!inputs.import_states(table, &mut Findings::default()) || inputs.is_well_formed());
}

/// Every kind of table, a log included.
pub fn tables(bytes: &[u8]) {
    let Some(text) = decoded(bytes) else { return };
    delimited::pasted_cells(&text);
    explained(|findings| delimited::read("file", &text, findings)).iter().for_each(import_everywhere);
    explained(|findings| {
        let log = Source::Text(text.into());
        let audited = PLANT.with(|plant| audit(plant, "file", &log, Settings::default(), &mut Watch::silent()));
        findings.absorb(audited.findings);
        audited.audit
    });
}

/// The bytes as a workbook, and as the XML of one's parts with a zero byte between them.
pub fn workbooks(bytes: &[u8]) {
    let parts: Vec<&[u8]> = bytes.split(|&byte| byte == 0).collect();
    for bytes in [bytes, &packing::workbook(&parts)] {
        let Ok(text) = Workbook::open(bytes).and_then(|book| book.text(book.sheets.len() - 1)) else { continue };
        explained(|findings| delimited::read("file", &text, findings));
    }
}

/// Numbers, bits and times, one a line.
pub fn numbers(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    for cell in text.lines() {
        let [with_commas, with_others] =
            [DecimalMark::Comma, DecimalMark::Other].map(|mark| values::number(cell, || mark));
        assert!(with_commas.iter().chain(&with_others).all(|number| number.is_finite()));
        // A table's other cells may settle a doubt, but never change a meaning.
        assert!(with_commas.is_err() || with_others.is_err() || with_commas == with_others);
        assert!(values::bit(cell).zip(with_others.ok()).is_none_or(|(bit, number)| number == f64::from(bit)));
    }
    let stamps: Vec<_> = text.lines().filter_map(|cell| Stamp::parse(cell, values::stored_number).ok()).collect();
    for Times { seconds, are_dates, .. } in Times::of(&stamps, None).into_iter() {
        assert!(seconds.iter().all(|&second| second.is_finite() && times::written(second, are_dates).contains(':')));
    }
}

fn fuzzy_model(bytes: &[u8], format: Format) {
    let Some(text) = decoded(bytes).filter(|text| Format::of(text) == Some(format)) else { return };
    let dialect = if bytes.len().is_multiple_of(2) { Dialect::Usual } else { Dialect::Fuzzylite };
    let Some(system) = explained(|findings| formats::read("file", &text, dialect, findings)) else { return };
    assert_eq!(system.validate(), Ok(()));
    let firing = Firing::new(&system, &system.middle(), Sampling::Matlab);
    assert!((0..system.outputs.len()).all(|output| firing.outcome(output).value().is_none_or(f64::is_finite)));
    for written in Format::ALL.into_iter().filter_map(|format| format.write(&system).ok()) {
        let mut findings = Findings::default();
        formats::read("written", &written.text, Dialect::Usual, &mut findings);
        assert!(findings.is_clean(), "{findings:?}\n{}", written.text);
    }
}

pub fn fis(bytes: &[u8]) {
    fuzzy_model(bytes, Format::Fis);
}

pub fn fll(bytes: &[u8]) {
    fuzzy_model(bytes, Format::Fll);
}

pub fn fcl(bytes: &[u8]) {
    fuzzy_model(bytes, Format::Fcl);
}

pub fn scl(bytes: &[u8]) {
    let table = decoded(bytes).and_then(|text| explained(|findings| scl::read("file", &text, findings)));
    table.and_then(|table| explained(|findings| scheme::read(&table, findings)));
}

/// The JSON files of Monitoring and of Checked units.
pub fn models(bytes: &[u8]) {
    let Some(text) = decoded(bytes) else { return };
    if let Some(model) = explained(|findings| units::format::read("file", &text, findings)) {
        let written = units::format::write(&model);
        assert!(explained(|findings| units::format::read("file", &written, findings)).is_some());
    }
    if let Some(system) = explained(|findings| monitoring::format::read("file", &text, findings)) {
        let written = monitoring::format::write(&system);
        assert!(explained(|findings| monitoring::format::read("file", &written, findings)).is_some());
    }
}

pub fn project(bytes: &[u8]) {
    let project = decoded(bytes).and_then(|text| explained(|findings| Project::read("file", &text, findings)));
    let Some(project) = project else { return };
    assert_reopens(&project);
    if let Some(model) = explained(|findings| project.sensors.model(findings)) {
        project.sensors.chosen(&model).map(|copies| project.sensors.reading.reading(&model, &copies));
    }
    explained(|findings| project.switchgear.plant().model(findings)).map(|plant| project.switchgear.reading_of(&plant));
    Firing::new(project.availability.system(), project.availability.values(), Sampling::Matlab);
}

/// The bytes as a link, and as what a link holds.
pub fn links(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    if let Some(Ok(unpacked)) = Link::of(&text).map(|link| link.project()) {
        project(unpacked.as_bytes());
    }
    let written = link::write("#/sensors", &text).unwrap();
    assert_eq!(Link::of(&written).unwrap().project().unwrap(), text);
}
