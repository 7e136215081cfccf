//! The tool's terms and its method.

use crate::ui::route::{Route, SensorsTab};
use crate::ui::tool::{Help, Part, Term};

const DESCRIBE: Route = Route::Sensors(SensorsTab::Describe);
const CHOOSE: Route = Route::Sensors(SensorsTab::Choose);
const EXPLORE: Route = Route::Sensors(SensorsTab::Explore);
const DIAGNOSE: Route = Route::Sensors(SensorsTab::Diagnose);

pub fn help() -> Help {
    let terms = vec![
        Term(say!("term-signature"), say!("means-signature"), &[DESCRIBE, EXPLORE]),
        Term(say!("distance"), say!("means-distance"), &[CHOOSE, EXPLORE, DIAGNOSE]),
        Term(say!("tolerance-label"), say!("means-tolerance"), &[DESCRIBE, CHOOSE, EXPLORE, DIAGNOSE]),
        Term(say!("term-copies"), say!("means-copies"), &[DESCRIBE, CHOOSE, EXPLORE]),
        Term(say!("one-as-zero"), say!("means-one-as-zero"), &[DESCRIBE]),
        Term(say!("wrong-diagnosis"), say!("means-wrong-diagnosis"), &[CHOOSE, EXPLORE, DIAGNOSE]),
        Term(say!("reliability"), say!("means-reliability"), &[CHOOSE, EXPLORE]),
        Term(say!("standing-proved"), say!("means-proved"), &[DESCRIBE, CHOOSE]),
        Term(say!("nearest-state"), say!("means-nearest"), &[EXPLORE, DIAGNOSE]),
        Term(say!("term-bits"), say!("means-bits"), &[EXPLORE, DIAGNOSE]),
    ];
    let posterior = &["P(a | y) ∝ w(a)  ∏_{a_t ≠ y_t} e(t, a_t)  ∏_{a_t = y_t} (1 − e(t, a_t))"];
    let method = vec![
        Part(say!("distance"), say!("method-distance"), &["d(a, b) = ∑_{a_t ≠ b_t} c(t) ≥ 2h + 1"]),
        Part(say!("reliability"), say!("method-reliability"), &["R = ∑_a w(a) ∏_t {(1 − e(t, a_t))}^{c(t)}"]),
        Part(say!("tab-choose"), say!("method-search"), &[]),
        Part(say!("tab-diagnose"), say!("method-posterior"), posterior),
        Part(say!("wrong-diagnosis"), say!("method-assessment"), &["1 − ∑_y max_s P(s, y)"]),
    ];
    Help { terms, method, source: say!("method-source") }
}
