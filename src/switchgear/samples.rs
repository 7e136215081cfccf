//! What the tool opens with. Only the list of states is from a real source, and the log is simulated.

use super::inputs::{Inputs, Log};
use crate::files::delimited;
use crate::findings::Findings;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Sample {
    DoubleBus,
    FeederBay,
    PapersStates,
    PapersScheme,
}

macro_rules! sample_file {
    ($name:literal) => {
        ($name, include_str!(concat!("../../samples/switchgear/", $name)))
    };
}

impl Sample {
    pub const ALL: [Self; 4] = [Self::DoubleBus, Self::FeederBay, Self::PapersStates, Self::PapersScheme];

    /// Each opens on a contradiction.
    pub fn inputs(self) -> Inputs {
        let ((name, text), unusual): (_, &[(&str, bool)]) = match self {
            Self::DoubleBus => (sample_file!("double-bus.csv"), &[("Q4", false)]),
            Self::FeederBay => (sample_file!("feeder-bay.csv"), &[("QSG1", true)]),
            Self::PapersStates => (sample_file!("papers-states.csv"), &[("B1", false), ("B3", true), ("PV2", false)]),
            Self::PapersScheme => (sample_file!("papers-scheme.csv"), &[("B2", false)]),
        };
        let findings = &mut Findings::default();
        let table = delimited::read(name, text, findings).expect("a test reads every sample");
        let mut inputs = Inputs::blank();
        match self {
            Self::PapersStates => inputs.import_states(&table, findings),
            _ => inputs.import_scheme(&table, findings),
        };
        if self == Self::DoubleBus {
            let (name, text) = sample_file!("double-bus-simulated-log.csv");
            inputs.log = Some(Log { name: name.to_owned(), text: Some(text.into()), file: None });
            inputs.audit.settling = 2.0;
        }
        inputs.reading = unusual.iter().map(|&(name, bit)| (name.to_owned(), Some(bit))).collect();
        (inputs.sample, inputs.source) = (Some(self), String::new());
        inputs
    }
}
