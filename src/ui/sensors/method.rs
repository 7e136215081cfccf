use crate::ui::widgets::Fold;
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
    // What follows a caret, up to the next space before a dot, is an exponent.
    let raised = |formula: &'static str| {
        let factors = formula.split_inclusive(" · ").map(|factor| match factor.split_once('^') {
            Some((base, rest)) => {
                let exponent = rest.trim_end_matches(" · ");
                html! { <>{ base }<sup>{ exponent }</sup>{ &rest[exponent.len()..] }</> }
            }
            None => html! { factor },
        });
        factors.collect::<Html>()
    };
    html! {
        <Fold title={say!("how-calculated")}>
            <dl class="method">
                for (term, meaning, formula) in parts {
                    <dt>{ term }</dt>
                    <dd>{ meaning }if !formula.is_empty() { <p class="formula">{ raised(formula) }</p> }</dd>
                }
            </dl>
            <p class="hint">{ say!("method-source") }</p>
        </Fold>
    }
}
