//! `telltale switchgear …`

mod assess;
mod audit;
mod locate;

use super::input;
use super::output::{Report, object};
use crate::files::{Table, delimited};
use crate::findings::Findings;
use crate::sensors::read::signatures;
use crate::switchgear::read::columns::{self, Field};
use crate::switchgear::read::{scheme, scl, states};
use crate::switchgear::{Kind, Model};
use clap::{Args, Subcommand};
use serde_json::json;
use std::path::{Path, PathBuf};
use std::rc::Rc;

#[derive(Subcommand)]
pub enum Command {
    #[command(about = say!("help-locate"))]
    Locate(locate::Locate),
    #[command(about = say!("help-assess-signals"))]
    Assess(assess::Assess),
    #[command(about = say!("help-audit"))]
    Audit(audit::Audit),
    #[command(about = say!("help-import"))]
    Import {
        #[arg(help = say!("help-scl"))]
        scl: PathBuf,
    },
}

impl Command {
    pub fn run(self, findings: &mut Findings) -> Option<Report> {
        match self {
            Self::Locate(command) => command.run(findings),
            Self::Assess(command) => command.run(findings),
            Self::Audit(command) => command.run(findings),
            Self::Import { scl } => import(&scl, findings),
        }
    }
}

#[derive(Args)]
struct ModelFiles {
    #[arg(help = say!("help-plant"))]
    model: PathBuf,
    #[arg(long, value_name = "LIST", help = say!("help-channel-list"))]
    sensors: Option<PathBuf>,
}

impl ModelFiles {
    fn read(&self, findings: &mut Findings) -> Option<Rc<Model>> {
        let (name, text) = (self.model.display().to_string(), input::text_file(&self.model, findings)?);
        let table = if scl::is_scl(&text) {
            scl::read(&name, &text, findings)
        } else {
            delimited::read(&name, &text, findings)
        };
        let (table, list) = table.zip(input::optional_table(self.sensors.as_deref(), findings))?;
        let model = match list {
            Some(list) if columns::is_scheme(&table) => {
                findings.refuse(list.whole(), message!("channel-list-unused"));
                None
            }
            None if columns::is_scheme(&table) => scheme::read(&table, findings),
            list => states::read(&signatures::upright(table, findings), list.as_ref(), findings),
        };
        model.map(Rc::new)
    }
}

fn import(path: &Path, findings: &mut Findings) -> Option<Report> {
    let table = scl::read(&path.display().to_string(), &input::text_file(path, findings)?, findings)?;
    // The table is printed even if it is no working scheme yet, so that it can be finished by hand.
    let mut of_scheme = Findings::default();
    scheme::read(&table, &mut of_scheme);
    findings.warnings.extend(of_scheme.problems.into_iter().chain(of_scheme.warnings));
    let json = |table: &Table| {
        let count =
            |kind: Kind| table.sheet.body().filter(|(_, row)| row.cell(Field::Kind as usize) == kind.word()).count();
        json!({ "table": table.sheet, "counts": object(Kind::ALL.map(|kind| (kind.word(), count(kind)))) })
    };
    Some(Report::new(table, |table| vec![delimited::write(&table.sheet)], json))
}
