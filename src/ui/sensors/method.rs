use crate::ui::widgets::method;
use yew::prelude::*;

#[component]
pub fn Method() -> Html {
    let parts = [
        (say!("distance"), say!("method-distance"), "d(a, b) = Σ c(t) · [a(t) ≠ b(t)] ≥ 2h + 1"),
        (say!("reliability"), say!("method-reliability"), "R = Σ w(a) · Π (1 − e(t, a(t)))^c(t)"),
        (say!("tab-choose"), say!("method-search"), ""),
        (
            say!("tab-diagnose"),
            say!("method-posterior"),
            "P(a | y) ∝ w(a) · Π e(t, a(t))^[a(t) ≠ y(t)] · (1 − e(t, a(t)))^[a(t) = y(t)]",
        ),
        (say!("wrong-diagnosis"), say!("method-assessment"), "1 − Σ max P(s, y)"),
    ];
    method(parts, say!("method-source"))
}
