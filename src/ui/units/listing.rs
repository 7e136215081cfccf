//! Every block's figures as one table, for the report.

use crate::files::Sheet;
use crate::ui::widgets::paper::titled_table;
use crate::units::model::{Block, Checker, Health, Kind, Life};
use crate::units::{Model, wording};
use crate::words::figures;
use yew::prelude::*;

fn figures_of(values: &[f64]) -> String {
    values.iter().map(|&value| figures::shown(value, 7)).collect::<Vec<_>>().join("; ")
}

fn per_hour(rate: f64) -> String {
    say!("per-hour-figure", value = figures_of(&[rate]))
}

fn checker_cells(checker: Checker) -> [String; 3] {
    let [health, self_check] = match checker.health {
        Health::Rate { failure_rate, self_check } => [per_hour(failure_rate), figures_of(&[self_check.get()])],
        Health::States(states) => [figures_of(&states), String::new()],
    };
    [figures_of(&checker.detects.map(|chance| chance.get())), health, self_check]
}

fn row(block: &Block) -> Vec<String> {
    let mut cells = vec![String::new(); 8];
    cells[0] = wording::name(block);
    match block {
        Block::Unit(unit) => {
            match unit.life {
                Life::Rate(rate) => cells[1] = per_hour(rate),
                Life::Works(works) => cells[2] = figures_of(&[works.get()]),
            }
            cells[3..6].clone_from_slice(&unit.checker.map(checker_cells).unwrap_or_default());
            cells[6] = figures_of(
                &[unit.cost, unit.checker.and_then(|checker| checker.cost)].into_iter().flatten().collect::<Vec<_>>(),
            );
        }
        Block::Group(Kind::Loop { recovery, .. }, _) => cells[7] = figures_of(&[recovery.get()]),
        Block::Group(..) => {}
    }
    cells
}

pub fn on_paper(model: &Model) -> Html {
    let header = [
        say!("name"),
        say!("units-rate"),
        say!("units-works-field"),
        say!("units-detects-sound"),
        say!("units-checker-rate"),
        say!("units-self-check"),
        say!("cost"),
        say!("units-recovery"),
    ];
    titled_table(say!("units-model"), &Sheet::of(header, model.structure.blocks().map(row)))
}
