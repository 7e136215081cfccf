//! An example of each kind of table to fill in, with the project's own names in it.

use super::roles::Roles;
use super::{Wanted, use_intake};
use crate::files::project::Project;
use crate::files::{Row, Sheet, Table};
use crate::findings::Findings;
use crate::monitoring::{checks, lists};
use crate::probability::lifetime::RateUnit;
use crate::sensors::inputs::{Inputs, LEADING_COLUMNS, SIGNATURE_HEADINGS};
use crate::sensors::read::{Kind, list, readings};
use crate::switchgear::inputs::Tables;
use crate::switchgear::read::{columns, states};
use crate::ui::widgets::{Button, Icon, Look};
use crate::units::list as parts;
use crate::words::Language;
use crate::{switchgear, ui::download};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct TemplateProps {
    pub wanted: Wanted,
}

#[component]
pub fn TemplateButton(&TemplateProps { wanted }: &TemplateProps) -> Html {
    let store = use_intake().store;
    let on_press = move |()| {
        download::csv(&format!("{}-template", wanted.stem()), &template(wanted, &store.borrow().project));
    };
    html! { <Button label={say!("template")} icon={Icon::Page} look={Look::Quiet} {on_press} /> }
}

/// The readers know their headings in every language.
pub fn template(wanted: Wanted, project: &Project) -> Sheet {
    let mut sheet = example(wanted, project);
    if Language::current() != Language::English {
        for role in Roles::of(wanted, &Table::new("", sheet.clone()), project).known {
            role.column.into_iter().for_each(|column| sheet.set(0, column, &role.title));
        }
    }
    sheet
}

fn sheet(rows: &[Vec<&str>]) -> Sheet {
    rows.iter().map(Row::from_iter).collect()
}

fn for_each_sensor(headings: &[&str], table: &Sheet, usual: &[&str]) -> Sheet {
    let rows = table.headings().skip(LEADING_COLUMNS).map(|name| [&[name], usual].concat());
    sheet(&[headings.to_vec()].into_iter().chain(rows).collect::<Vec<_>>())
}

fn with_spoken_kinds(mut scheme: Sheet) -> Sheet {
    let (column, spoken) = (columns::Field::Kind as usize, columns::spoken_kinds());
    for row in 1..scheme.height() {
        columns::kind(scheme.cell(row, column))
            .into_iter()
            .for_each(|(kind, _)| scheme.set(row, column, &spoken[kind as usize]));
    }
    scheme
}

fn example(wanted: Wanted, project: &Project) -> Sheet {
    let signatures = project.sensors.signatures();
    match wanted {
        Wanted::Sensors(Kind::Signatures) | Wanted::States => {
            let [first, second] = [1u8, 2].map(|number| say!("new-sensor", number = number));
            let [one, other] = [1u8, 2].map(|number| say!("new-state", number = number));
            sheet(&[
                [&SIGNATURE_HEADINGS[..], &[&first, &second]].concat(),
                vec![&say!("new-healthy"), "0.9", "1", "1"],
                vec![&one, "0.06", "0", "1"],
                vec![&other, "0.04", "1", "0"],
            ])
        }
        Wanted::Sensors(Kind::List) => for_each_sensor(&list::HEADINGS, signatures, &["0.01", "0.01", "1", "0", "1"]),
        Wanted::Sensors(Kind::Elements) => {
            let mut inputs = Inputs::clone(&project.sensors);
            inputs.start_elements();
            inputs.elements.unwrap_or_default()
        }
        Wanted::Sensors(Kind::Readings) => {
            let mut readings: Sheet = signatures.rows().iter().take(3).cloned().collect();
            readings.remove_column(1);
            readings.set(0, 0, readings::TRUE_STATE[0]);
            readings
        }
        Wanted::Scheme => match switchgear::inputs::Inputs::blank().plant() {
            Tables::Scheme(sheet) | Tables::List { states: sheet, .. } => with_spoken_kinds(sheet.clone()),
        },
        Wanted::Stimuli => {
            let [first, second] = [1u8, 2].map(|number| say!("monitoring-new-stimulus", number = number));
            Sheet::of(lists::stimulus_titles(), [[&*first, "60", "5"], [&*second, "25", "1.5"]])
        }
        Wanted::ObjectStates => {
            Sheet::of(SIGNATURE_HEADINGS, [[&*say!("new-healthy"), "0.9"], [&*say!("new-state", number = 1u8), "0.1"]])
        }
        Wanted::Units => {
            let ([name, coverage, cost], rate) = (parts::titles(), parts::rate_title(RateUnit::Fit));
            let [first, second] = [1u8, 2].map(|number| say!("units-new-unit", number = number));
            Sheet::of([name, rate, coverage, cost], [[&*first, "600", "", "900"], [&*second, "120", "", "150"]])
        }
        Wanted::Channels => {
            let table = match project.switchgear.plant() {
                Tables::List { states, .. } => states.clone(),
                Tables::Scheme(_) => example(Wanted::States, project),
            };
            for_each_sensor(&states::CHANNEL_HEADINGS, &table, &["0.01", "0.01", "1"])
        }
        Wanted::Log => {
            let (mut header, mut row) = (vec!["time"], vec!["2026-01-31 09:00:00"]);
            let plant = project.switchgear.plant().model(&mut Findings::default());
            if let Some(model) = &plant {
                header.extend(model.names());
                row.extend(model.usual_reading().text().chars().map(|bit| if bit == '1' { "1" } else { "0" }));
            }
            sheet(&[header, row])
        }
        Wanted::Checks => {
            sheet(&[checks::HEADINGS.to_vec(), vec!["2026-01-15", "1", "0.01"], vec!["2026-02-15", "1", "0.02"]])
        }
        Wanted::Fleet => project.availability.first_fleet().sheet,
    }
}
