//! Which files are Switchgear's, and what opening them does.

use super::plan::{Plan, Source, Wanted};
use crate::files::{Table, delimited};
use crate::findings::Findings;
use crate::order::Order as _;
use crate::switchgear::audit::columns::{has_times, is_log_of};
use crate::switchgear::inputs::{Inputs, Log};
use crate::switchgear::read::{columns, scl, states};
use crate::ui::route::{Route, SwitchgearTab};

const ROWS_LOOKED_AT: usize = 200;

/// In the order in which they are taken in.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    Scl,
    Scheme,
    States,
    Channels,
    Log,
}

impl Part {
    /// A table of states, and a log of other channels, are taken only from someone `at_tool`.
    pub fn of(text: &str, wanted: Option<Wanted>, at_tool: bool, inputs: &Inputs) -> Option<Self> {
        if scl::is_scl(text) {
            return Some(Self::Scl);
        }
        let ignored = &mut Findings::default();
        let table = Table::new("", delimited::start("", text, ROWS_LOOKED_AT, ignored)?.sheet);
        let mut is_own_log = || inputs.plant().model(ignored).is_some_and(|model| is_log_of(&table, &model));
        match wanted {
            Some(wanted) => (wanted == Wanted::Log).then_some(Self::Log),
            None if crate::monitoring::is_checks(&table) => None,
            None if columns::is_scheme(&table) => Some(Self::Scheme),
            None if has_times(&table) && (at_tool || is_own_log()) => Some(Self::Log),
            None if at_tool && states::is_channel_list(&table) => Some(Self::Channels),
            None => at_tool.then_some(Self::States),
        }
    }

    pub fn is_drawn(self) -> bool {
        matches!(self, Self::Scl | Self::Scheme)
    }
}

impl Plan {
    pub(super) fn import_switchgear(&mut self, inputs: &mut Inputs, mut parts: Vec<(Part, &Source)>) -> bool {
        parts.order_by_key(|&(part, _)| part);
        let role = |part: Part| part.max(Part::States);
        if let Some([_, (_, second)]) = parts.windows(2).find(|pair| role(pair[0].0) == role(pair[1].0)) {
            self.findings.refuse(crate::findings::Place::whole(&second.name), message!("two-of-a-kind"));
            return false;
        }
        let is_taken = parts.into_iter().all(|(part, source)| self.import_part(inputs, part, source).is_some());
        if !self.findings.is_clean() {
            self.route = Route::Switchgear(SwitchgearTab::Scheme);
        }
        is_taken
    }

    fn import_part(&mut self, inputs: &mut Inputs, part: Part, Source { name, text, file }: &Source) -> Option<()> {
        let findings = &mut self.findings;
        let mut table = || delimited::read(name, text, findings);
        let (is_taken, summary, tab) = match part {
            Part::Scl => {
                let mut of_file = Findings::default();
                let table = scl::read(name, text, &mut of_file);
                // There can be too many for a passing notice, so they stay with the scheme.
                let notes = std::mem::take(&mut of_file.warnings).iter().map(crate::words::finding).collect();
                findings.absorb(of_file);
                let is_taken = inputs.import_scheme(&table?, findings);
                inputs.notes = notes;
                (is_taken, say!("opened-scheme", name = name), SwitchgearTab::Scheme)
            }
            Part::Scheme => {
                (inputs.import_scheme(&table()?, findings), say!("opened-scheme", name = name), SwitchgearTab::Scheme)
            }
            Part::States => {
                (inputs.import_states(&table()?, findings), say!("opened-states", name = name), SwitchgearTab::Scheme)
            }
            Part::Channels => (
                inputs.import_channels(&table()?, findings),
                say!("opened-channels", name = name),
                SwitchgearTab::Scheme,
            ),
            Part::Log => {
                let text = file.is_none().then(|| text.as_str().into());
                inputs.set_log(Some(Log { name: name.clone(), text, file: file.clone() }));
                (true, say!("opened-log", name = name), SwitchgearTab::Audit)
            }
        };
        self.summary.push(summary);
        self.route = Route::Switchgear(tab);
        is_taken.then_some(())
    }
}
