//! A model's terms and rules as tables: the data behind its plots, and its inputs in the report.

use super::names;
use crate::files::Sheet;
use crate::fuzzy::model::System;
use crate::fuzzy::wording;
use crate::ui::widgets::Fold;
use crate::ui::widgets::grid::Results;
use crate::ui::widgets::paper::titled_table;
use crate::words::figures;
use std::rc::Rc;
use yew::prelude::*;

fn terms(system: &System) -> Sheet {
    let variables = system.subjects().map(|subject| system.variable(subject));
    let rows = variables.flat_map(|variable| {
        variable.terms.iter().map(|term| {
            let height = (term.shape.height != 1.0)
                .then(|| format!("{} {}", say!("height"), figures::shown(term.shape.height, 10)));
            let parameters: Vec<String> =
                term.shape.parameters.iter().map(|&value| figures::shown(value, 10)).chain(height).collect();
            let [low, high] = variable.range.map(|end| figures::shown(end, 10));
            [variable.name.clone(), low, high, term.name.clone(), names::kind(term.shape.kind), parameters.join("; ")]
        })
    });
    let header = [
        say!("variable"),
        say!("range-from"),
        say!("range-to"),
        say!("term-heading"),
        say!("shape"),
        say!("parameters"),
    ];
    Sheet::of(header, rows)
}

fn block_operators(system: &System) -> Sheet {
    let rows = system.blocks.iter().zip(1u32..).map(|(block, number)| {
        let name = if block.name.is_empty() { number.to_string() } else { block.name.clone() };
        [name, names::t_norm(block.and), names::s_norm(block.or), names::t_norm(block.implication)]
    });
    Sheet::of([say!("tab-rules"), say!("and-operator"), say!("or-operator"), say!("implication")], rows)
}

fn output_operators(system: &System) -> Sheet {
    let rows = system.outputs.iter().map(|output| {
        [output.variable.name.clone(), names::s_norm(output.aggregation), names::defuzzifier(output.defuzzifier)]
    });
    Sheet::of([say!("variable"), say!("aggregation"), say!("defuzzifier")], rows)
}

#[derive(PartialEq, Properties)]
pub struct ListingProps {
    pub system: Rc<System>,
}

#[component]
fn Terms(ListingProps { system }: &ListingProps) -> Html {
    html! { <Results label={say!("tab-terms")} stem="terms" sheet={terms(system)} /> }
}

pub fn on_screen(system: &Rc<System>) -> Html {
    html! { <Fold title={say!("terms-as-table")}><Terms system={system.clone()} /></Fold> }
}

pub fn on_paper(system: &System) -> Html {
    let rules =
        system.rules.iter().enumerate().map(|(index, rule)| [(index + 1).to_string(), wording::rule(system, rule)]);
    html! {
        <>
            { titled_table(say!("tab-terms"), &terms(system)) }
            { titled_table(say!("tab-rules"), &Sheet::of([say!("number-sign"), say!("rule-heading")], rules)) }
            { titled_table(say!("operators"), &block_operators(system)) }
            { titled_table(say!("outputs"), &output_operators(system)) }
        </>
    }
}
