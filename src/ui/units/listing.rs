//! Every block's figures as one table, for the report.

use crate::files::Sheet;
use crate::probability::lifetime::RateUnit;
use crate::ui::widgets::form::percent_text;
use crate::ui::widgets::paper::titled_table;
use crate::units::inputs::Inputs;
use crate::units::model::{Block, Checker, Health, Kind, Life};
use crate::units::wording;
use crate::words::{figures, word};
use yew::prelude::*;

fn figures_of(values: &[f64]) -> String {
    values.iter().map(|&value| figures::shown(value, 7)).collect::<Vec<_>>().join("; ")
}

fn rate_in(unit: RateUnit, rate: f64) -> String {
    Some(unit.figure(rate))
        .filter(|figure| figure.is_finite())
        .map_or_else(|| say!("life-never"), |figure| figures_of(&[figure]))
}

fn checker_cells(checker: Checker, unit: RateUnit) -> [String; 5] {
    let [health, self_check] = match checker.health {
        Health::Rate { failure_rate, self_check } => [rate_in(unit, failure_rate), percent_text(self_check)],
        Health::States(states) => [figures_of(&states), String::new()],
    };
    let [sound, announced, silent] = checker.detects.map(percent_text);
    [sound, health, self_check, announced, silent]
}

fn row(block: &Block, rate_unit: RateUnit) -> Vec<String> {
    let mut cells = vec![String::new(); 11];
    cells[0] = wording::name(block);
    match block {
        Block::Unit(unit) => {
            match unit.life {
                Life::Rate(rate) => cells[1] = rate_in(rate_unit, rate),
                Life::Works(works) => cells[2] = percent_text(works),
            }
            cells[3..8]
                .clone_from_slice(&unit.checker.map(|checker| checker_cells(checker, rate_unit)).unwrap_or_default());
            cells[8] = figures_of(unit.cost.as_slice());
            cells[9] = figures_of(unit.checker.and_then(|checker| checker.cost).as_slice());
        }
        Block::Group(Kind::Loop { recovery, .. }, _) => cells[10] = percent_text(*recovery),
        Block::Group(..) => {}
    }
    cells
}

pub fn on_paper(inputs: &Inputs) -> Html {
    let (percent, unit) = (|name: String| say!("form-in-percent", name = name), word(&inputs.rate_unit.name()));
    let header = [
        say!("name"),
        format!("{}, {unit}", say!("units-rate")),
        percent(say!("units-works-field")),
        percent(say!("units-detects-sound")),
        format!("{}, {unit}", say!("units-checker-rate")),
        percent(say!("units-self-check")),
        percent(say!("units-detects-announced")),
        percent(say!("units-detects-silent")),
        say!("cost"),
        say!("units-checker-cost"),
        percent(say!("units-recovery")),
    ];
    let rows = inputs.model.structure.blocks().map(|block| row(block, inputs.rate_unit));
    titled_table(say!("units-model"), &Sheet::of(header, rows))
}
