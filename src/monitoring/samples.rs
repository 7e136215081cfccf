//! What the tool opens with. The plants are invented, and their rates illustrative.

use super::inputs::Inputs;
use super::{System, format};
use crate::files::delimited;
use crate::findings::Findings;
use crate::probability::lifetime::RateUnit;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sample {
    Transformer,
    Relay,
    Blank,
}

macro_rules! sample_text {
    ($name:literal) => {
        include_str!(concat!("../../samples/monitoring/", $name))
    };
}

impl Sample {
    pub const ALL: [Self; 3] = [Self::Transformer, Self::Relay, Self::Blank];

    pub fn variants(self) -> Vec<Rc<System>> {
        let texts: &[&str] = match self {
            Self::Transformer => &[
                sample_text!("transformer.json"),
                sample_text!("transformer-better-checker.json"),
                sample_text!("transformer-longer-test.json"),
            ],
            Self::Relay => &[sample_text!("relay.json")],
            Self::Blank => &[sample_text!("blank.json")],
        };
        let read = |text: &&str| format::read("", text, &mut Findings::default()).expect("a test reads every sample");
        let named = |mut system: System| {
            if self == Self::Blank {
                system.name = say!("monitoring-new-system");
                system.states[0].name = Some(say!("monitoring-new-healthy"));
                system.states[1].name = Some(say!("monitoring-new-faulty"));
                system.stimuli[0].name = say!("monitoring-new-stimulus", number = 1u8);
            }
            Rc::new(system)
        };
        texts.iter().map(read).map(named).collect()
    }

    pub fn inputs(self) -> Inputs {
        let mut inputs = Inputs::of(self.variants());
        let findings = &mut Findings::default();
        match self {
            Self::Transformer => {
                let checks =
                    delimited::read("transformer-checks.csv", sample_text!("transformer-checks.csv"), findings);
                inputs.import_checks(&checks.expect("a test reads every sample"), findings);
            }
            Self::Relay => inputs.rate_unit = RateUnit::Fit,
            Self::Blank => {}
        }
        inputs
    }
}
