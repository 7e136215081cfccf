//! `telltale sensors …`

mod assess;
mod decode;
mod describe;
mod select;

use super::input;
use super::output::Report;
use crate::files::{names, values};
use crate::findings::{Findings, Place};
use crate::limits;
use crate::sensors::Model;
use crate::sensors::read::{self, list};
use crate::words::Message;
use clap::{Args, Subcommand};
use std::path::PathBuf;
use std::rc::Rc;

#[derive(Subcommand)]
pub enum Command {
    #[command(about = say!("help-select"))]
    Select(select::Select),
    #[command(about = say!("help-decode"))]
    Decode(decode::Decode),
    #[command(about = say!("help-assess"))]
    Assess(assess::Assess),
    #[command(about = say!("help-learn"))]
    Learn(describe::Learn),
    #[command(about = say!("help-generate"))]
    Generate(describe::Generate),
}

impl Command {
    pub fn run(self, findings: &mut Findings) -> Option<Report> {
        match self {
            Self::Select(command) => command.run(findings),
            Self::Decode(command) => command.run(findings),
            Self::Assess(command) => command.run(findings),
            Self::Learn(command) => command.run(findings),
            Self::Generate(command) => command.run(findings),
        }
    }
}

#[derive(Args)]
struct ModelFiles {
    #[arg(help = say!("help-table"))]
    table: PathBuf,
    #[arg(long, value_name = "LIST", help = say!("help-list"))]
    sensors: Option<PathBuf>,
}

impl ModelFiles {
    fn tables(&self, findings: &mut Findings) -> Option<(crate::files::Table, Option<crate::files::Table>)> {
        let table = input::table(&self.table, findings).map(|table| read::signatures::upright(table, findings));
        table.zip(input::optional_table(self.sensors.as_deref(), findings))
    }

    fn model(&self, findings: &mut Findings) -> Option<Rc<Model>> {
        let (table, list) = self.tables(findings)?;
        read::model(&table, list.as_ref(), findings).map(Rc::new)
    }
}

/// The set of sensors to decode or assess.
#[derive(Args)]
struct Fitted {
    #[command(flatten)]
    files: ModelFiles,
    #[arg(long = "use", value_name = "A,B=2", value_delimiter = ',', help = say!("help-use"))]
    used: Vec<String>,
    #[arg(long, value_name = "H", value_parser = tolerance(), help = say!("help-expected-tolerance"))]
    tolerate: Option<u8>,
}

impl Fitted {
    fn read(&self, findings: &mut Findings) -> Option<(Rc<Model>, Vec<u8>)> {
        let model = self.files.model(findings)?;
        let mut copies = vec![u8::from(self.used.is_empty()); model.fittings().len()];
        let sensors = names::Index::new(model.names());
        for entry in &self.used {
            if let Some((sensor, count)) =
                findings.check(used(entry.trim(), &sensors, &model), || Place::whole("--use"))
            {
                copies[sensor] = count;
            }
        }
        findings.is_clean().then(|| (model.clone(), copies))
    }

    /// As many wrong readings as the set can survive, unless the user expects another number.
    fn tolerance(&self, distance: u32) -> u8 {
        self.tolerate.or(crate::sensors::select::tolerance_of(distance)).unwrap_or(0)
    }
}

fn used(entry: &str, sensors: &names::Index, model: &Model) -> Result<(usize, u8), Message> {
    let (name, count) = entry.rsplit_once('=').filter(|_| sensors.find(entry).is_none()).unwrap_or((entry, "1"));
    let sensor = sensors.find(name).ok_or_else(|| list::unknown_sensor(name, model.names()))?;
    Ok((sensor, values::whole_number(values::typed_number(count)?, count, 1, limits::COPIES)?))
}

fn tolerance() -> clap::builder::RangedI64ValueParser<u8> {
    clap::value_parser!(u8).range(0..=i64::from(limits::TOLERANCE))
}
