//! The tool's terms and its method.

use crate::ui::route::{Route, UnitsTab};
use crate::ui::tool::{Help, Part, Term};

const DIAGRAM: Route = Route::Units(UnitsTab::Diagram);
const TIME: Route = Route::Units(UnitsTab::Time);
const WEAK: Route = Route::Units(UnitsTab::WeakPoints);
const UNIT: Route = Route::Units(UnitsTab::Unit);

pub fn help() -> Help {
    let terms = vec![
        Term(say!("units-unnoticed"), say!("means-unnoticed"), &[DIAGRAM, TIME, WEAK, UNIT]),
        Term(say!("units-flagged"), say!("means-flagged"), &[DIAGRAM, TIME, UNIT]),
        Term(say!("units-trust"), say!("means-trust"), &[DIAGRAM, TIME]),
        Term(say!("monitoring-checker"), say!("means-checker"), &[DIAGRAM, WEAK, UNIT]),
        Term(say!("units-time"), say!("means-time"), &[DIAGRAM, TIME, WEAK]),
        Term(say!("term-rates"), say!("means-rates"), &[DIAGRAM, UNIT]),
        Term(say!("units-duplicated"), say!("means-duplication"), &[UNIT]),
    ];
    let unit = &[
        "s = e^{−λ t},  d = k_1 l_1 + k_2 l_2 + k_3 l_3",
        "M =  [s(k_1 + k_3) & (1 − s) d + s k_2 & (1 − s)(1 − d); 0 & 1 & 0; 0 & d & 1 − d]",
    ];
    let method = vec![
        Part(say!("units-method-conditions"), say!("units-method-conditions-text"), &[]),
        Part(say!("units-tab-unit"), say!("units-method-unit"), unit),
        Part(say!("units-method-groups"), say!("units-method-groups-text"), &["M = M_1 M_2 ⋯ M_n"]),
        Part(say!("units-loop"), say!("units-method-loop"), &["{(M R)}^{n − 1} M"]),
        Part(say!("units-tab-weak"), say!("units-method-weak"), &[]),
    ];
    Help { terms, method, source: say!("units-method-source") }
}
