//! The tool's terms and its method.

use crate::ui::route::{AvailabilityTab, Route};
use crate::ui::tool::{Help, Part, Term};

const ASSESS: Route = Route::Availability(AvailabilityTab::Assess);
const MAP: Route = Route::Availability(AvailabilityTab::Map);
const TERMS: Route = Route::Availability(AvailabilityTab::Terms);
const RULES: Route = Route::Availability(AvailabilityTab::Rules);
const FLEET: Route = Route::Availability(AvailabilityTab::Fleet);
const FIT: Route = Route::Availability(AvailabilityTab::Fit);

pub fn help() -> Help {
    let terms = vec![
        Term(say!("availability"), say!("means-availability"), &[ASSESS, MAP, FLEET]),
        Term(say!("term-heading"), say!("means-term"), &[ASSESS, MAP, TERMS, RULES, FIT]),
        Term(say!("degree"), say!("means-degree"), &[ASSESS, MAP, TERMS]),
        Term(say!("rule-heading"), say!("means-rule"), &[ASSESS, MAP, RULES]),
        Term(say!("centroid"), say!("means-centroid"), &[ASSESS, TERMS]),
        Term(say!("defuzzifier"), say!("means-defuzzifier"), &[TERMS]),
        Term(say!("implication"), say!("means-implication"), &[RULES]),
        Term(say!("aggregation"), say!("means-aggregation"), &[TERMS]),
        Term(say!("term-hedge"), say!("means-hedge"), &[RULES]),
        Term(say!("error-constant"), say!("means-constant"), &[ASSESS, FLEET, FIT]),
        Term(say!("standing-validated"), say!("means-validated"), &[FIT]),
    ];
    let result = &["μ(y) = max_r min(α_r, ν_r(y))", "y^∗ = {∫ y μ(y) d y}/{∫ μ(y) d y}"];
    let method = vec![
        Part(say!("method-degrees"), say!("method-degrees-text"), &["α_r = w_r min_i μ_{r, i}(x_i)"]),
        Part(say!("method-aggregate"), say!("method-aggregate-text"), result),
        Part(say!("method-cause"), say!("method-cause-text"), &[]),
        Part(say!("tab-fit"), say!("method-fit-text"), &[]),
    ];
    Help { terms, method, source: say!("method-fuzzy-source") }
}
