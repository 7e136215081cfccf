//! `telltale sensors decode`

use super::Fitted;
use crate::cli::input;
use crate::cli::output::{Report, Rows, aligned, object};
use crate::code::{Code, Formulas, Reading, Ruler};
use crate::engine::{DecodeAll, Diagnose, Question};
use crate::files::Sheet;
use crate::files::names;
use crate::findings::{Findings, Place};
use crate::sensors::batch::Batch;
use crate::sensors::decode::{Diagnosis, Verdict};
use crate::sensors::read::list::unknown_sensor;
use crate::sensors::read::readings::{self, Readings};
use crate::sensors::{Model, SensorCopy, wording};
use crate::words::figures;
use clap::{ArgGroup, Args};
use serde_json::{Value, json};
use std::path::{Path, PathBuf};
use std::rc::Rc;

#[derive(Args)]
#[command(group(ArgGroup::new("source").required(true)))]
pub struct Decode {
    #[command(flatten)]
    set: Fitted,
    #[arg(long, group = "source", value_name = "R", help = say!("help-reading"))]
    reading: Option<String>,
    #[arg(long, group = "source", value_name = "FILE", help = say!("help-readings"))]
    readings: Option<PathBuf>,
    #[arg(long, value_name = "A,B", value_delimiter = ',', conflicts_with = "readings", help = say!("help-verified"))]
    verified: Vec<String>,
    #[arg(long, default_value = "exact", value_parser = input::formulas(), help = say!("help-formulas"))]
    formulas: Formulas,
}

impl Decode {
    pub fn run(self, findings: &mut Findings) -> Option<Report> {
        let (model, copies) = self.set.read(findings)?;
        match &self.readings {
            Some(path) => decode_file(model, copies, self.set.tolerate, path, findings),
            None => self.decode_one(Rc::new(model.fitted(&copies)), findings),
        }
    }

    fn decode_one(&self, code: Rc<Code>, findings: &mut Findings) -> Option<Report> {
        let reading = self.reading(&code, findings)?;
        let diagnosis = Diagnose { code: code.clone(), reading: reading.clone(), formulas: self.formulas }.answer_now();
        let distance = Ruler::new(&code, &code.one_of_each()).least();
        let cautions = wording::cautions(&code, &diagnosis.verdict, self.set.tolerance(distance));
        Some(Report::new(One { code, reading, distance, diagnosis }, One::text, One::json).warning(cautions))
    }

    fn reading(&self, code: &Code, findings: &mut Findings) -> Option<Reading> {
        let parsed = Reading::parse(self.reading.as_deref().unwrap_or_default(), code.channels().len());
        let mut reading = findings.check(parsed, || Place::whole("--reading"))?;
        let known = || code.channels().iter().map(|channel| channel.name.as_str());
        let sensors = names::Index::new(known());
        for name in &self.verified {
            match sensors.find(name) {
                Some(sensor) if reading.get(sensor).is_some() => reading.verify(sensor),
                Some(_) => {
                    findings.refuse(Place::whole("--verified"), message!("verified-without-reading", name = name))
                }
                None => findings.refuse(Place::whole("--verified"), unknown_sensor(name, known())),
            }
        }
        findings.is_clean().then_some(reading)
    }
}

fn verdict(code: &Code, verdict: &Verdict) -> Value {
    json!({
        "status": if verdict.most_probable.is_empty() { "impossible" } else { "decoded" },
        "errors": verdict.errors,
        "nearest": code.state_names(&verdict.nearest),
        "most_probable": code.state_names(&verdict.most_probable),
        "probability": verdict.probability,
    })
}

struct One {
    code: Rc<Code>,
    reading: Reading,
    distance: u32,
    diagnosis: Diagnosis,
}

impl One {
    fn text(&self) -> Vec<String> {
        let Self { code, diagnosis, reading, .. } = self;
        vec![
            format!(
                "{} {}",
                wording::diagnosis(code, diagnosis),
                wording::nearest(code, &diagnosis.verdict, reading, self.distance)
            ),
            aligned(&wording::posterior_sheet(code, diagnosis)),
            aligned(&wording::check_sheet(code, diagnosis)),
        ]
    }

    fn json(&self) -> Value {
        let Self { code, diagnosis, .. } = self;
        let name = |sensor: usize| &code.channels()[sensor].name;
        let mut report = verdict(code, &diagnosis.verdict);
        let is_possible = !diagnosis.verdict.most_probable.is_empty();
        let suspects =
            diagnosis.suspicion.iter().enumerate().filter_map(|(sensor, chance)| Some((name(sensor), (*chance)?)));
        let checks =
            diagnosis.next_checks.iter().map(|&(sensor, gain)| json!({ "sensor": name(sensor), "bits": gain }));
        report["posterior"] =
            object(code.states().iter().zip(diagnosis.posterior.iter().map(|&chance| is_possible.then_some(chance))));
        report["suspects"] = is_possible.then(|| object(suspects)).into();
        report["next_checks"] = is_possible.then(|| checks.collect::<Value>()).into();
        report
    }
}

struct Many {
    model: Rc<Model>,
    readings: Rc<Readings>,
    batch: Batch,
}

fn decode_file(
    model: Rc<Model>,
    copies: Vec<u8>,
    tolerance: Option<u8>,
    path: &Path,
    findings: &mut Findings,
) -> Option<Report> {
    let readings = Rc::new(readings::read(&input::table(path, findings)?, &model, findings)?);
    let is_spare = |copy: &SensorCopy| (1..copy.number).contains(&copies[copy.sensor]);
    let name = |copy: SensorCopy| SensorCopy::name(model.name(copy.sensor), copy.number);
    let spare: Vec<String> = readings.copies().into_iter().filter(is_spare).map(name).collect();
    let batch = DecodeAll { model: model.clone(), copies, readings: readings.clone() }.answer_now();
    let beyond = tolerance.and_then(|tolerance| {
        let count = batch.verdicts.iter().filter(|verdict| verdict.errors > Some(tolerance.into())).count();
        (count > 0).then(|| say!("rows-beyond-tolerance", count = count, tolerance = tolerance))
    });
    let warnings =
        [wording::absent(&batch), (!spare.is_empty()).then(|| say!("copies-unused", sensors = spare)), beyond];
    Some(
        Report::with_rows(Many { model, readings, batch }, Many::text, Many::json)
            .warning(warnings.into_iter().flatten()),
    )
}

impl Many {
    fn text(self) -> (Vec<String>, Sheet) {
        let code = self.model.code();
        let counts = self.batch.score.as_ref().and_then(|score| wording::confusion_counts(code, score));
        let confusion = counts.map(|counts| aligned(&wording::confusion_sheet(code, &counts, figures::plain)));
        let rows = wording::batch_sheet(code, &self.readings, &self.batch, usize::MAX);
        ([wording::batch(&self.batch)].into_iter().chain(confusion).collect(), rows)
    }

    fn json(self) -> (Value, Rows) {
        let code = self.model.code();
        let mut report = json!({});
        if let Some(score) = &self.batch.score {
            report = json!({
                "accuracy": score.accuracy(),
                "nearest_accuracy": score.nearest_accuracy(),
                "confusion": {},
                "undecided": {},
            });
            for &(truth, diagnosis, count) in &score.confusion {
                match diagnosis {
                    Some(diagnosis) => {
                        report["confusion"][&code.states()[truth]][&code.states()[diagnosis]] = count.into()
                    }
                    None => report["undecided"][&code.states()[truth]] = count.into(),
                }
            }
        }
        (report, Box::new(self.batch.verdicts.into_iter().map(move |each| verdict(self.model.code(), &each))))
    }
}
