//! A monitoring system with some of its figures from another tool.

use crate::code::Code;
use crate::files::json;
use crate::monitoring::system::{Part, State, System};
use crate::probability::Probability;
use crate::probability::lifetime::rate_of;
use crate::units::model::{Checker, Health, Life, Unit};
use crate::words::figures;

/// The table's states as the object's. A state with several signatures has the sum of their probabilities.
pub fn with_states(system: &System, code: &Code) -> System {
    let state = |(name, weight): (&String, f64)| State { name: json::check_name(name).ok(), weight: tidy(weight) };
    System { states: code.states().iter().zip(code.priors()).map(state).collect(), ..system.clone() }
}

/// The unit and its checker as the monitoring's. A chance given directly becomes the rate that gives it in `hours`.
pub fn with_unit(system: &System, unit: &Unit, hours: f64) -> System {
    let Checker { health, detects, .. } = unit.checker.unwrap_or(Checker::ABSENT);
    let failure_rate = match unit.life {
        Life::Rate(rate) => rate,
        Life::Works(works) => rate_of(works.complement(), hours),
    };
    let checker = match health {
        Health::Rate { failure_rate, self_check } => Part { failure_rate, coverage: self_check },
        Health::States(states) => {
            let (failure_rate, coverage) = Health::rate_giving(states, hours);
            Part { failure_rate, coverage }
        }
    };
    // A failed checker of a checked unit is as likely to miss one of its faults as another.
    let [announced, silent] = [detects[1], detects[2]].map(|caught| Probability::clamped(tidy(caught.complement())));
    System {
        unit: Part { failure_rate, coverage: detects[0] },
        checker,
        masking: [announced, silent, announced, silent],
        ..system.clone()
    }
}

/// Without the last digits that arithmetic leaves, since these figures are shown in fields.
fn tidy(value: f64) -> f64 {
    figures::rounded(value, 12)
}
