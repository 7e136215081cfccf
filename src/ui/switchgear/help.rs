//! The tool's terms and its method.

use crate::ui::route::{Route, SwitchgearTab};
use crate::ui::tool::{Help, Part, Term};

const SCHEME: Route = Route::Switchgear(SwitchgearTab::Scheme);
const LOCATE: Route = Route::Switchgear(SwitchgearTab::Locate);
const ASSESS: Route = Route::Switchgear(SwitchgearTab::Assess);
const AUDIT: Route = Route::Switchgear(SwitchgearTab::Audit);

pub fn help() -> Help {
    let terms = vec![
        Term(say!("channel"), say!("means-channel"), &[SCHEME, LOCATE, ASSESS, AUDIT]),
        Term(say!("term-contradiction"), say!("means-contradiction"), &[SCHEME, LOCATE, ASSESS, AUDIT]),
        Term(say!("node"), say!("means-node"), &[SCHEME]),
        Term(say!("field-weight"), say!("means-weight"), &[SCHEME, LOCATE]),
        Term(say!("explanations"), say!("means-explanation"), &[LOCATE, AUDIT]),
        Term(say!("term-unchecked"), say!("means-unchecked"), &[LOCATE]),
        Term(say!("term-false-calm"), say!("means-false-calm"), &[ASSESS]),
        Term(say!("method-efficiency"), say!("means-efficiency"), &[ASSESS]),
        Term(say!("blind-spots"), say!("means-blind-spot"), &[ASSESS]),
        Term(say!("formulas-published"), say!("means-published"), &[LOCATE, ASSESS]),
        Term(say!("episode"), say!("means-episode"), &[AUDIT]),
        Term(say!("settling-time"), say!("means-settling"), &[AUDIT]),
    ];
    let scores = &["P(A | X) ∝ P^∗(A) T(A → X)", "T(A → X) = ∏_{A_i ≠ X_i} q_i ∏_{A_i = X_i} (1 − q_i)"];
    let efficiencies = &["E_1 = M/{M + T}", "E_2 = {∑ Q(B)}/{∑ Q(B) + ∑ Q(C)}"];
    let method = vec![
        Part(say!("method-consistent"), say!("method-consistent-text"), &[]),
        Part(say!("method-explanations"), say!("method-explanations-text"), scores),
        Part(say!("method-efficiency"), say!("method-efficiency-text"), efficiencies),
        Part(say!("method-large"), say!("method-large-text"), &[]),
        Part(say!("method-logs"), say!("method-logs-text"), &[]),
    ];
    Help { terms, method, source: say!("switchgear-source") }
}
