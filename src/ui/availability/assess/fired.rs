//! The rules that fire, strongest first, each with its cut output term.

use crate::engine::Explain;
use crate::fuzzy::explain;
use crate::fuzzy::model::{Condition, Hedge, Subject, System};
use crate::fuzzy::wording;
use crate::ui::availability::membership;
use crate::ui::availability::membership::colour;
use crate::ui::charts::{Plot, circle, line, svg};
use crate::ui::widgets::{Card, ShowMore};
use crate::ui::worker::Answered;
use std::rc::Rc;
use yew::prelude::*;

const THUMBNAIL: [f64; 2] = [104.0, 38.0];

#[derive(PartialEq, Properties)]
pub struct FiredProps {
    pub explanation: Rc<Answered<Explain>>,
}

#[component]
pub fn Fired(FiredProps { explanation }: &FiredProps) -> Html {
    let (count, rules) = (explanation.answer.fired.len(), explanation.question.evaluator.system.rules.len());
    let explanation = explanation.clone();
    html! {
        <Card title={say!("fired-title", count = count, rules = rules)}>
            <ShowMore
                class="fired"
                {count}
                first=6
                item={move |index: usize| rule(&explanation.question, &explanation.answer.fired[index])}
            />
        </Card>
    }
}

fn rule(Explain { evaluator, .. }: &Explain, fired: &explain::Fired) -> Html {
    let (system, variable) = (&evaluator.system, &evaluator.target().variable);
    let rule = &system.rules[fired.rule];
    let conclusion = rule
        .conclusions
        .iter()
        .find(|each| each.subject == Subject::Output(evaluator.output) && each.term == Some(fired.term));
    let (shape, hedges) =
        (&variable.terms[fired.term].shape, conclusion.map_or(&[][..], |conclusion| &conclusion.hedges));
    let term = conclusion.map(|conclusion| wording::hedged_term(system, conclusion)).unwrap_or_default();
    // fuzzylite has already put the hedge into the strength.
    let hedges = if evaluator.sampling == crate::fuzzy::infer::Sampling::Fuzzylite { &[] } else { hedges };

    let plot = Plot::new(THUMBNAIL, [4.0; 4], variable.range, [0.0, 1.0]);
    let [[left, _], [right, floor]] = plot.frame();
    let picture = match fired.number {
        Some(number) => html! {
            <>
                { plot.curve([[number, 0.0], [number, fired.strength]], "term hued") }
                { circle(plot.at([number, fired.strength]), 3.5, "solid") }
            </>
        },
        None => {
            let cut =
                |degree: f64| system.blocks[rule.block].implication.of(fired.strength, Hedge::all(hedges, degree));
            html! {
                <>
                    { plot.area(&membership::points(shape, variable.range, Some(&cut)), "solid") }
                    { plot.curve(
                        membership::points(shape, variable.range, Some(&|degree| Hedge::all(hedges, degree))),
                        "term hued idle",
                    ) }
                </>
            }
        }
    };
    let strength = if fired.strength < 0.005 { "<0.01".to_owned() } else { format!("{:.2}", fired.strength) };
    let strength = crate::words::figures::local(&strength);
    html! {
        <li class={colour(fired.term)}>
            <b class="strength">{ strength }</b>
            <span>
                { condition(system, &rule.condition) }
                { " → " }
                <b class="concluded">{ &term }</b>
                if let Some(number) = fired.number { { format!(" ({})", wording::value(variable, number)) } }
                <span class="hint">{ " · " }{ say!("rule-number", number = fired.rule + 1) }</span>
            </span>
            { svg(THUMBNAIL, &term, html! { <>{ line([left, floor], [right, floor], "edge") }{ picture }</> }) }
        </li>
    }
}

/// A plain AND is its variables with their terms picked out, which stays readable with many inputs.
fn condition(system: &System, condition: &Condition) -> Html {
    if !matches!(condition, Condition::And(parts) if !parts.is_empty()) || condition.depth() > 1 {
        return html! { wording::condition(system, condition) };
    }
    let parts = condition.propositions().into_iter().enumerate().map(|(index, each)| {
        html! {
            <>
                { (index > 0).then_some(", ") }
                <span class="hint">{ &system.variable(each.subject).name }</span>
                { format!("\u{a0}{}", wording::hedged_term(system, each)) }
            </>
        }
    });
    parts.collect()
}
