//! What each kind of table can use a column for.

use super::Wanted;
use crate::files::project::Project;
use crate::files::{Table, names};
use crate::findings::Findings;
use crate::fuzzy::{fleet, paper};
use crate::monitoring::{checks, lists};
use crate::probability::lifetime::RateUnit;
use crate::sensors::read::{Kind, elements, list, readings, signatures};
use crate::switchgear::audit::columns as log;
use crate::switchgear::read::{columns as scheme, states};
use crate::units::list as parts;

pub struct Role {
    /// What the reader knows it by.
    pub heading: String,
    pub title: String,
    /// The column that has it now.
    pub column: Option<usize>,
}

#[derive(Default)]
pub struct Roles {
    pub known: Vec<Role>,
    /// The columns that are sensors, in a table where each names its own.
    pub sensors: Option<Vec<usize>>,
}

impl Roles {
    fn add(&mut self, headings: &[&str], titles: &[String], columns: &[Option<usize>]) {
        for ((&heading, title), &column) in headings.iter().zip(titles).zip(columns) {
            self.known.push(Role { heading: heading.to_owned(), title: title.clone(), column });
        }
    }

    /// A role for each of the model's own names.
    fn add_named(&mut self, table: &Table, names: &mut dyn Iterator<Item = &str>) {
        let headings = names::Index::new(table.sheet.headings());
        names.for_each(|name| self.add(&[name], &[name.to_owned()], &[headings.find(name)]));
    }

    fn add_layout(&mut self, headings: [&str; 2], titles: [String; 2], layout: Option<signatures::Layout>) {
        let columns = layout.as_ref().map_or([None; 2], |layout| [Some(layout.name), layout.probability]);
        self.add(&headings, &titles, &columns);
        self.sensors = layout.map(|layout| layout.sensors);
    }

    pub fn of(wanted: Wanted, table: &Table, project: &Project) -> Self {
        let (mut roles, ignored) = (Self::default(), &mut Findings::default());
        match wanted {
            Wanted::Sensors(Kind::Signatures) | Wanted::States => {
                let headings = [signatures::STATE[0], signatures::PROBABILITY[0]];
                roles.add_layout(headings, signatures::titles(), signatures::Layout::of(table, ignored));
            }
            Wanted::Sensors(Kind::Elements) => {
                let headings = [elements::ELEMENT[0], elements::SOUND[0]];
                roles.add_layout(headings, elements::titles(), elements::layout(table, ignored));
            }
            Wanted::Sensors(Kind::List) => roles.add(&list::HEADINGS, &list::titles(), &list::columns(table)),
            Wanted::Channels => {
                roles.add(&states::CHANNEL_HEADINGS, &states::channel_titles(), &states::channel_columns(table))
            }
            Wanted::Sensors(Kind::Readings) => {
                roles.add(readings::TRUE_STATE, &[say!("true-state")], &[readings::label_column(table)]);
                roles.add_named(table, &mut project.sensors.sensors().body().map(|(_, row)| row.cell(0)));
            }
            Wanted::Scheme => roles.add(&scheme::HEADINGS, &scheme::titles(), &scheme::columns(table)),
            Wanted::Log => {
                let known = [log::TIME, log::DATE, log::SIGNAL, log::VALUE, log::QUALITY];
                let titles = [
                    say!("monitoring-time"),
                    say!("role-date"),
                    say!("channel"),
                    say!("role-value"),
                    say!("role-quality"),
                ];
                roles.add(&known.map(|headings| headings[0]), &titles, &known.map(|headings| table.column(headings)));
                let plant = project.switchgear.plant().model(ignored).filter(|_| !log::has_events(table));
                roles.add_named(table, &mut plant.iter().flat_map(|model| model.names()));
            }
            Wanted::Stimuli => {
                roles.add(&lists::STIMULUS_HEADINGS, &lists::stimulus_titles(), &lists::stimulus_columns(table))
            }
            Wanted::ObjectStates => {
                let headings = [signatures::STATE[0], signatures::PROBABILITY[0]];
                roles.add(&headings, &signatures::titles(), &lists::state_columns(table));
            }
            Wanted::Units => {
                roles.add(&parts::HEADINGS, &parts::titles(), &parts::columns(table));
                let rate = parts::rate_column(table);
                let columns = RateUnit::ALL.map(|unit| rate.filter(|&(_, own)| own == unit).map(|(column, _)| column));
                roles.add(&parts::RATE_HEADINGS, &RateUnit::ALL.map(parts::rate_title), &columns);
            }
            Wanted::Checks => roles.add(&checks::HEADINGS, &checks::titles(), &checks::columns(table)),
            Wanted::Fleet => {
                let system = project.availability.system();
                for (input, column) in system.inputs.iter().zip(fleet::columns(table, system)) {
                    roles.add(&[&input.name], std::slice::from_ref(&input.name), &[column]);
                }
                roles.add(&[paper::MEASURED], &[say!("measured")], &[table.column_with_unit(fleet::MEASURED)]);
            }
        }
        roles
    }
}
