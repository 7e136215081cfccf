//! What the tool opens with. The plants are invented, and the readings simulated.

use super::inputs::{Entry, Inputs};
use super::read::Kind;
use crate::files::{Named, Table, delimited};
use crate::findings::Findings;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Sample {
    Pump,
    Transformer,
    OilSystem,
}

macro_rules! sample_table {
    ($name:literal) => {
        table($name, include_str!(concat!("../../samples/sensors/", $name)))
    };
}

fn table(name: &str, text: &str) -> Table {
    delimited::read(name, text, &mut Findings::default()).expect("a test reads every sample")
}

impl Sample {
    pub const ALL: [Self; 3] = [Self::Pump, Self::Transformer, Self::OilSystem];

    pub fn inputs(self) -> Inputs {
        let mut inputs = Inputs::blank();
        let mut import = |kind, table: Table| inputs.import(kind, &table, &mut Findings::default());
        match self {
            Self::Pump => {
                import(Kind::Signatures, sample_table!("pump.csv"));
                import(Kind::List, sample_table!("pump-sensors.csv"));
                // Cavitation, with one of the discharge gauges wrong.
                inputs.reading = Entry::of_row(4).with_bit("discharge#2", true);
            }
            Self::Transformer => {
                import(Kind::Signatures, sample_table!("transformer.csv"));
                import(Kind::List, sample_table!("transformer-sensors.csv"));
                let Table { name, sheet, .. } = sample_table!("transformer-simulated-log.csv");
                inputs.readings = Some(Named { name, sheet });
            }
            Self::OilSystem => {
                import(Kind::Elements, sample_table!("oil-system-elements.csv"));
                inputs.failures = 2;
                inputs.use_generated();
            }
        }
        (inputs.sample, inputs.source, inputs.tolerance) = (Some(self), String::new(), 1);
        inputs
    }
}
