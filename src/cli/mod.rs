//! The `telltale` command: reads files, asks the engine, prints the answer.

mod entropy;
mod fuzzy;
mod input;
mod output;
mod sensors;
mod switchgear;
mod units;

use crate::findings::Findings;
use clap::{Parser, Subcommand};
use std::process::ExitCode;

const REFUSED: u8 = 2;

#[derive(Parser)]
#[command(name = "telltale", version, about = say!("help-telltale"))]
struct Arguments {
    #[command(subcommand)]
    tool: Tool,
    #[arg(long, global = true, help = say!("help-json"))]
    json: bool,
    #[arg(long, global = true, value_name = "NAME", value_parser = input::code_page, help = say!("help-encoding"))]
    encoding: Option<&'static str>,
}

#[derive(Subcommand)]
enum Tool {
    #[command(subcommand, about = say!("help-sensors"))]
    Sensors(sensors::Command),
    #[command(subcommand, about = say!("help-switchgear"))]
    Switchgear(switchgear::Command),
    #[command(subcommand, about = say!("help-fuzzy"))]
    Fuzzy(fuzzy::Command),
    #[command(about = say!("help-entropy"))]
    Entropy(entropy::Command),
    #[command(about = say!("help-units"))]
    Units(units::Command),
}

/// Exits with 0 for any answer, and with 2 for refused input.
pub fn run_command_line() -> ExitCode {
    let Arguments { tool, json, encoding } = Arguments::parse();
    encoding.map(|encoding| input::CODE_PAGE.set(encoding));
    let mut findings = Findings::default();
    let report = match tool {
        Tool::Sensors(command) => command.run(&mut findings),
        Tool::Switchgear(command) => command.run(&mut findings),
        Tool::Fuzzy(command) => command.run(&mut findings),
        Tool::Entropy(command) => command.run(&mut findings),
        Tool::Units(command) => command.run(&mut findings),
    };
    match report {
        Some(report) => report.print(json, &findings),
        None => {
            output::print_refusal(&findings);
            ExitCode::from(REFUSED)
        }
    }
}
