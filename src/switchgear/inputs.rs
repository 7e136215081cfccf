//! Everything the user has given the tool, as typed. This is the tool's part of the project file.

use super::audit::{Learnt, Settings};
use super::edit::{self, Template};
use super::read::columns::{self, Field};
use super::read::states::{self, CHANNEL_HEADINGS};
use super::samples::Sample;
use super::{Model, read};
use crate::code::{Formulas, Reading};
use crate::files::stream::Source;
use crate::files::{Row, Sheet, Table, names};
use crate::findings::Findings;
use crate::sensors::inputs::{LEADING_COLUMNS, SIGNATURE_HEADINGS};
use crate::sensors::read::{list, signatures};
use crate::words::figures;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::rc::Rc;

/// Drops the three combinations that the paper drops.
const DROP_BELOW: f64 = 1e-4;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "lowercase")]
pub enum Tables {
    Scheme(Sheet),
    /// `channels` has one row for each channel of `states`, in the same order.
    List {
        states: Sheet,
        channels: Sheet,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Log {
    pub name: String,
    /// `None` if it is too large to keep.
    pub text: Option<Rc<str>>,
    /// A large log's file, for as long as the page is open.
    #[serde(skip)]
    pub file: Option<Source>,
}

impl Log {
    pub fn source(&self) -> Option<Source> {
        self.text.clone().map(Source::Text).or_else(|| self.file.clone())
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Inputs {
    /// The file that the plant came from, if any.
    pub source: String,
    /// The sample that this is, until its tables or its log are changed.
    pub sample: Option<Sample>,
    plant: Tables,
    /// What was amiss in an imported SCL file, until the user dismisses it.
    pub notes: Vec<String>,
    /// By channel name, with `None` for unknown. The others show what they usually do.
    pub reading: BTreeMap<String, Option<bool>>,
    pub formulas: Formulas,
    /// The probability below which the reduction drops a contradictory combination.
    pub drop_below: f64,
    pub log: Option<Log>,
    pub audit: Settings,
}

impl Default for Inputs {
    fn default() -> Self {
        Sample::DoubleBus.inputs()
    }
}

fn channel_names(states: &Sheet) -> impl Iterator<Item = &str> {
    states.headings().skip(LEADING_COLUMNS)
}

impl Tables {
    pub fn model(&self, findings: &mut Findings) -> Option<Model> {
        match self {
            Self::Scheme(sheet) => {
                read::scheme::read(&Table::titled(&say!("equipment-table"), sheet, &columns::titles()), findings)
            }
            Self::List { states, channels } => states::read(
                &Table::titled(&say!("state-table"), states, &signatures::titles()),
                Some(&Table::titled(&say!("channel-list"), channels, &states::channel_titles())),
                findings,
            ),
        }
    }
}

impl Inputs {
    pub fn of(plant: Tables, source: &str) -> Self {
        Self {
            source: source.to_owned(),
            sample: None,
            plant,
            notes: Vec::new(),
            reading: BTreeMap::new(),
            formulas: Formulas::default(),
            drop_below: DROP_BELOW,
            log: None,
            audit: Settings::default(),
        }
    }

    /// One busbar with one incomer.
    pub fn blank() -> Self {
        let mut sheet: Sheet = [Row::from_iter(columns::HEADINGS)].into_iter().collect();
        let busbar = edit::unused_busbar(&sheet, "");
        edit::add_bay(&mut sheet, Template::Incomer, &busbar, None);
        Self::of(Tables::Scheme(sheet), "")
    }

    /// Whether the parts fit together as the page leaves them, which a file edited elsewhere may not.
    pub fn is_well_formed(&self) -> bool {
        let tables_fit = match &self.plant {
            Tables::Scheme(sheet) => sheet.headings().eq(columns::HEADINGS) && sheet.fits_its_header(),
            Tables::List { states, channels } => {
                states.headings().take(LEADING_COLUMNS).eq(SIGNATURE_HEADINGS)
                    && channels.headings().eq(CHANNEL_HEADINGS)
                    && channels.body().map(|(_, row)| row.cell(0)).eq(channel_names(states))
                    && states.fits_its_header()
                    && channels.fits_its_header()
            }
        };
        let thresholds = [self.audit.voltage_threshold, self.audit.current_threshold];
        tables_fit && self.audit.settling >= 0.0 && thresholds.into_iter().flatten().all(|threshold| threshold > 0.0)
    }

    pub fn plant(&self) -> &Tables {
        &self.plant
    }

    /// Does nothing to a list of states.
    pub fn edit_scheme(&mut self, change: impl FnOnce(&mut Sheet)) {
        if let Tables::Scheme(sheet) = &mut self.plant {
            let before = sheet.clone();
            change(sheet);
            let [old, new]: [Vec<&str>; 2] =
                [&before, sheet].map(|sheet| sheet.body().map(|(_, row)| row.cell(0)).collect());
            names::renamings(&old, &new).into_iter().for_each(|renaming| names::rekey(&mut self.reading, renaming));
            self.sample = None;
        }
    }

    /// Keeps the channel list in step.
    pub fn set_states(&mut self, sheet: Sheet) {
        if let Tables::List { states, channels } = &mut self.plant {
            let [old, new]: [Vec<&str>; 2] = [&*states, &sheet].map(|states| channel_names(states).collect());
            names::renamings(&old, &new).into_iter().for_each(|renaming| names::rekey(&mut self.reading, renaming));
            let rows = list::following(channels, &new, states.height() > 0);
            *channels = [Row::from_iter(CHANNEL_HEADINGS)].into_iter().chain(rows).collect();
            (*states, self.sample) = (sheet, None);
        }
    }

    /// Its rows and names must be those of the present list.
    pub fn set_channels(&mut self, sheet: Sheet) {
        if let Tables::List { channels, .. } = &mut self.plant {
            (*channels, self.sample) = (sheet, None);
        }
    }

    pub fn set_log(&mut self, log: Option<Log>) {
        // How one file writes its digits and dates says nothing of the next.
        (self.log, self.audit.coding, self.audit.dates, self.sample) = (log, None, None, None);
    }

    /// Without one, the usual state is shown, which says nothing about the plant.
    pub fn has_reading(&self) -> bool {
        !self.reading.is_empty()
    }

    pub fn reading_of(&self, model: &Model) -> Reading {
        let mut reading = model.usual_reading();
        for (channel, name) in model.names().enumerate() {
            self.reading.get(name).into_iter().for_each(|&value| reading.set(channel, value));
        }
        reading
    }

    pub fn set_reading(&mut self, model: &Model, reading: &Reading) {
        self.reading =
            model.names().enumerate().map(|(channel, name)| (name.to_owned(), reading.get(channel))).collect();
    }

    /// Takes a log's estimates into the tables that `model` was read from.
    pub fn accept(&mut self, model: &Model, estimates: &[Learnt]) {
        // A share just short of 1 must not be rounded to certainty.
        let written =
            |chance: f64| figures::ungrouped(chance, 2 + (-(1.0 - chance).log10()).clamp(0.0, 12.0) as usize + 1);
        let write = |sheet: &mut Sheet, row: usize, column: usize, chance: Option<f64>| {
            chance.into_iter().for_each(|chance| sheet.set(row + 1, column, &written(chance)));
        };
        match (&mut self.plant, model.scheme()) {
            (Tables::Scheme(sheet), Some(scheme)) => {
                for (item, learnt) in scheme.signalling().zip(estimates) {
                    write(sheet, item, Field::Error as usize, learnt.usable_error());
                    write(sheet, item, Field::Probability as usize, learnt.closed);
                }
            }
            (Tables::List { channels, .. }, None) => {
                for (channel, learnt) in estimates.iter().enumerate() {
                    (1..=2).for_each(|column| write(channels, channel, column, learnt.usable_error()));
                }
            }
            _ => {}
        }
        self.sample = None;
    }

    /// As for the other imports, `true` means that any problems can be mended in a grid.
    pub fn import_scheme(&mut self, table: &Table, findings: &mut Findings) -> bool {
        read::scheme::read(table, findings);
        self.replace(Tables::Scheme(columns::tidied(table)), &table.name);
        read::scheme::fits_the_grid(table)
    }

    pub fn import_states(&mut self, table: &Table, findings: &mut Findings) -> bool {
        states::read(table, None, findings);
        let Some(layout) = signatures::Layout::of(table, &mut Findings::default()) else { return false };
        let channels = match &self.plant {
            Tables::List { channels, .. } if self.is_from(&table.name) => channels.clone(),
            _ => Sheet::default(),
        };
        self.replace(Tables::List { states: Sheet::default(), channels }, &table.name);
        self.set_states(layout.tidied(table, SIGNATURE_HEADINGS));
        true
    }

    pub fn import_channels(&mut self, table: &Table, findings: &mut Findings) -> bool {
        let Tables::List { states, .. } = &self.plant else {
            findings.refuse(table.whole(), message!("channel-list-unused"));
            return false;
        };
        let is_sound =
            states::read(&Table::titled(&say!("state-table"), states, &signatures::titles()), Some(table), findings)
                .is_some();
        self.set_channels(states::tidied_channels(table, &channel_names(states).collect::<Vec<_>>()));
        is_sound
    }

    fn is_from(&self, source: &str) -> bool {
        self.sample.is_none() && self.source == source
    }

    /// A new version of the user's own file keeps the log and the settings. Another plant starts afresh.
    fn replace(&mut self, plant: Tables, source: &str) {
        if self.is_from(source) {
            self.plant = plant;
        } else {
            *self = Self::of(plant, source);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::table;

    fn model(inputs: &Inputs) -> Model {
        inputs.plant().model(&mut Findings::default()).unwrap()
    }

    #[test]
    fn a_new_version_of_a_list_of_states_keeps_its_channels_settings() {
        let (mut inputs, findings) = (Inputs::default(), &mut Findings::default());
        inputs.import_states(&table("state,a,b\nA,0,1\nB,1,0"), findings);
        inputs.import_channels(&table("channel,weight\nb,7"), findings);
        inputs.import_states(&table("state,b,c\nA,0,1\nB,1,0"), findings);
        assert_eq!(model(&inputs).signals.iter().map(|signal| signal.weight).collect::<Vec<_>>(), [7.0, 1.0]);
    }

    #[test]
    fn a_renamed_channel_keeps_its_reading() {
        let mut inputs = Inputs::default();
        let before = model(&inputs);
        let (reading, scheme) = (inputs.reading_of(&before), before.scheme().unwrap());
        let breaker = scheme.items.iter().position(|item| item.name == "Q4").unwrap();
        inputs.edit_scheme(|sheet| edit::rename(sheet, scheme, breaker, "Q4x"));
        assert!(reading != before.usual_reading() && inputs.reading_of(&model(&inputs)) == reading);
    }
}
