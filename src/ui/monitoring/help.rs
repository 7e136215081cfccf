//! The tool's terms and its method.

use crate::ui::route::{MonitoringTab, Route};
use crate::ui::tool::{Help, Part, Term};

const PERIOD: Route = Route::Monitoring(MonitoringTab::Period);
const TEST: Route = Route::Monitoring(MonitoringTab::Test);
const COMPARE: Route = Route::Monitoring(MonitoringTab::Compare);
const CHECKS: Route = Route::Monitoring(MonitoringTab::Checks);

pub fn help() -> Help {
    let terms = vec![
        Term(say!("monitoring-validity"), say!("means-validity"), &[PERIOD, COMPARE, CHECKS]),
        Term(say!("term-hidden-fault"), say!("means-hidden-fault"), &[PERIOD, TEST, COMPARE]),
        Term(say!("monitoring-unit-coverage"), say!("means-unit-coverage"), &[PERIOD, COMPARE]),
        Term(say!("monitoring-test-coverage"), say!("means-test-coverage"), &[TEST, COMPARE]),
        Term(say!("monitoring-stimulus"), say!("means-stimulus"), &[TEST]),
        Term(say!("monitoring-right-verdict"), say!("means-right-verdict"), &[PERIOD]),
        Term(say!("term-bits"), say!("means-bits"), &[PERIOD, COMPARE, CHECKS]),
        Term(say!("term-rates"), say!("means-rates"), &[PERIOD]),
        Term(say!("formulas-published"), say!("means-published"), &[PERIOD, COMPARE]),
    ];
    let silence =
        &["P = e^{−λ t}", "G = P(p + g_n)", "K = p + g_0 a_3 + g_n a_4", "B = Q_0 (g_0 a_1 + g_n a_2) + Q_n K"];
    let exact = &[
        "H(t) = (g + b) h(n),  n = g/{g + b}",
        "g = (1 − u) G,  b = (1 − u) B + u K",
        "u = {(1 − C) B}/{1 − (1 − C)(K − B)}",
    ];
    let validity = &["V(t) = 1 − {H(t)}/{−∑_i P_i log_2 P_i}"];
    let method = vec![
        Part(say!("monitoring-validity"), say!("monitoring-method-validity"), validity),
        Part(say!("monitoring-method-between"), say!("monitoring-method-between-text"), silence),
        Part(say!("formulas-exact"), say!("monitoring-method-exact"), exact),
        Part(say!("formulas-published"), say!("monitoring-method-published"), &["H(t) = H_0 + α t"]),
        Part(say!("monitoring-tab-test"), say!("monitoring-method-test"), &["C = 1 − ∏_i (1 − d_i)"]),
        Part(say!("monitoring-tab-checks"), say!("monitoring-method-checks"), &[]),
    ];
    Help { terms, method, source: say!("monitoring-method-source") }
}
