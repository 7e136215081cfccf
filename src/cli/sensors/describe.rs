//! `telltale sensors learn` and `generate`, which print a table that the other commands read.

use super::ModelFiles;
use crate::cli::input;
use crate::cli::output::{Report, object};
use crate::engine::{self, Question};
use crate::files::{Sheet, delimited};
use crate::findings::Findings;
use crate::probability::Probability;
use crate::sensors::Model;
use crate::sensors::learn::Learnt;
use crate::sensors::read::elements::{self, Generated};
use crate::sensors::read::{self, list, readings};
use crate::words::figures;
use clap::Args;
use serde_json::{Value, json};
use std::path::PathBuf;
use std::rc::Rc;

#[derive(Args)]
pub struct Learn {
    #[command(flatten)]
    files: ModelFiles,
    #[arg(help = say!("help-labelled"))]
    readings: PathBuf,
}

struct Estimated {
    model: Rc<Model>,
    learnt: Learnt,
    list: Sheet,
}

impl Learn {
    pub fn run(self, findings: &mut Findings) -> Option<Report> {
        let (table, listed) = self.files.tables(findings)?;
        let model = Rc::new(read::model(&table, listed.as_ref(), findings)?);
        let file = input::table(&self.readings, findings)?;
        let readings = readings::read(&file, &model, findings)?;
        if !readings.is_labelled() {
            findings.refuse(file.whole(), message!("labels-missing"));
            return None;
        }
        let learnt = engine::Learn { model: model.clone(), readings: Rc::new(readings) }.answer_now();
        let mut list = list::tidied(listed.as_ref(), &model.names().collect::<Vec<_>>(), &mut Findings::default());
        learnt.write_into(&mut list);
        let unseen = crate::sensors::wording::unseen(&model, &learnt);
        Some(
            Report::new(
                Estimated { model, learnt, list },
                |estimated| vec![delimited::write(&estimated.list)],
                Estimated::json,
            )
            .warning(unseen),
        )
    }
}

impl Estimated {
    fn json(&self) -> Value {
        let sensors = self.model.names().zip(&self.learnt.0).map(|(name, [zero, one])| {
            json!({
                "sensor": name,
                "one_as_zero": one.rate().map(Probability::get),
                "zero_as_one": zero.rate().map(Probability::get),
                "ones": one.seen,
                "zeros": zero.seen,
            })
        });
        object([("sensors", sensors.collect::<Value>())])
    }
}

#[derive(Args)]
pub struct Generate {
    #[arg(help = say!("help-elements"))]
    elements: PathBuf,
    #[arg(long, value_name = "LIST", help = say!("help-list"))]
    sensors: Option<PathBuf>,
    #[arg(long, value_name = "F", default_value_t = 1, help = say!("help-failures"))]
    #[arg(value_parser = clap::value_parser!(u8).range(1..))]
    failures: u8,
}

impl Generate {
    pub fn run(self, findings: &mut Findings) -> Option<Report> {
        let (table, listed) = ModelFiles { table: self.elements, sensors: self.sensors }.tables(findings)?;
        let layout = elements::layout(&table, findings)?;
        let fittings = list::fittings(listed.as_ref(), &layout.sensor_names(&table), findings);
        let generated = elements::generate(&table, &layout, &fittings, self.failures, findings)?;
        let left_out = (generated.left_out > 0.0)
            .then(|| say!("left-out", chance = figures::percent(generated.left_out), failures = self.failures));
        let json = |generated: &Generated| json!({ "table": generated.signatures, "left_out": generated.left_out });
        Some(Report::new(generated, |generated| vec![delimited::write(&generated.signatures)], json).warning(left_out))
    }
}
