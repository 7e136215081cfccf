//! What the tool opens with. The plants are invented, and their rates illustrative.

use super::model::Block;
use super::{Model, format};
use crate::findings::Findings;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sample {
    Channel,
    Controller,
    Trip,
    Blank,
}

impl Sample {
    pub const ALL: [Self; 4] = [Self::Channel, Self::Controller, Self::Trip, Self::Blank];

    pub fn model(self) -> Model {
        let text = match self {
            Self::Channel => include_str!("../../samples/units/vibration-channel.json"),
            Self::Controller => include_str!("../../samples/units/test-controller.json"),
            Self::Trip => include_str!("../../samples/units/trip.json"),
            Self::Blank => include_str!("../../samples/units/blank.json"),
        };
        let mut model = format::read("", text, &mut Findings::default()).expect("a test reads every sample");
        if let (Self::Blank, Block::Unit(unit)) = (self, &mut model.structure) {
            (model.name, unit.name) = (say!("units-new-model"), say!("units-new-unit", number = 1u8));
        }
        model
    }
}
