//! The rules for each combination of two inputs' terms, painted with the output's.

use crate::fuzzy::model::{System, Variable};
use crate::ui::availability::membership::colour;
use crate::ui::availability::names;
use crate::ui::availability::session::SessionProps;
use crate::ui::widgets::ShowMore;
use std::collections::{BTreeMap, HashMap};
use yew::prelude::*;

/// Terms beyond so many on an axis are left to the list.
const MOST_ON_AXIS: usize = 30;

type Combination = Vec<Option<usize>>;

/// What the plain rules conclude for each combination, and how many of the output's rules are not plain.
fn conclusions(system: &System, output: usize) -> (HashMap<Combination, Vec<usize>>, usize) {
    let (mut cells, mut others) = (HashMap::<_, Vec<_>>::new(), 0);
    for (rule, conclusion) in system.rules.iter().filter_map(|rule| Some((rule, rule.conclusion(output)?))) {
        match rule.combination(system.inputs.len()).filter(|_| conclusion.hedges.is_empty()) {
            Some(combination) => cells.entry(combination).or_default().extend(conclusion.term),
            None => others += 1,
        }
    }
    (cells, others)
}

fn term_name(variable: &Variable, term: Option<usize>) -> String {
    term.map_or_else(|| say!("any-term"), |term| variable.terms[term].name.clone())
}

#[component]
pub fn Matrix(SessionProps { session }: &SessionProps) -> Html {
    let (system, output) = (session.system(), session.inputs.evaluator().output);
    let (inputs, target) = (&system.inputs, &system.outputs[output].variable);
    let found = use_memo((system.clone(), output), |(system, output)| conclusions(system, *output));
    let (cells, others) = &*found;
    let wanted_axes = use_state_eq(|| [0, 1]);
    let wanted_slices = use_state_eq(BTreeMap::<usize, Option<usize>>::new);
    let wanted_brush = use_state_eq(|| Some(0));

    let axes = if wanted_axes.iter().all(|&axis| axis < inputs.len()) { *wanted_axes } else { [0, 1] };
    let brush = wanted_brush.filter(|&term| term < target.terms.len());
    // Until the user chooses, the other inputs stand as in the first rule that the matrix can show.
    let first =
        system.rules.iter().find_map(|rule| rule.combination(inputs.len())).unwrap_or_else(|| vec![None; inputs.len()]);
    let slice: Combination = (0..inputs.len())
        .map(|input| {
            wanted_slices.get(&input).copied().unwrap_or(first[input]).filter(|&term| term < inputs[input].terms.len())
        })
        .collect();
    // An axis has a line for "any" only if a rule needs it.
    let lines = |axis: usize| -> Vec<Option<usize>> {
        let Some(input) = inputs.get(axes[axis]) else { return vec![None] };
        let has_any = cells.keys().any(|combination| combination[axes[axis]].is_none());
        input.order().into_iter().take(MOST_ON_AXIS).map(Some).chain(has_any.then_some(None)).collect()
    };
    let heading = |axis: usize, term: Option<usize>| {
        inputs.get(axes[axis]).map_or_else(|| target.name.clone(), |input| term_name(input, term))
    };

    let on_paint =
        session.changes(move |system, combination: Combination| system.conclude(&combination, output, brush));
    let cell = |terms: [Option<usize>; 2]| {
        let mut combination = slice.clone();
        axes.into_iter()
            .zip(terms)
            .filter(|&(axis, _)| axis < inputs.len())
            .for_each(|(axis, term)| combination[axis] = term);
        let concluded = cells.get(&combination).map_or(&[][..], Vec::as_slice);
        let text = concluded.iter().map(|&term| term_name(target, Some(term))).collect::<Vec<_>>().join(" + ");
        let label = say!(
            "cell-label",
            down = heading(0, terms[0]),
            across = heading(1, terms[1]),
            term = if text.is_empty() { say!("no-rule") } else { text.clone() }
        );
        html! {
            <td>
                <button
                    type="button"
                    class={concluded.first().map(|&term| classes!("painted", colour(term)))}
                    aria-label={label}
                    onclick={on_paint.reform(move |_| combination.clone())}
                >
                    { text }
                </button>
            </td>
        }
    };

    let axis_choice = |label: String, axis: usize| {
        let wanted = wanted_axes.clone();
        names::input_choice(label, system, axes, axis, Callback::from(move |axes| wanted.set(axes)))
    };
    let slice_choices = (0..inputs.len()).filter(|input| !axes.contains(input)).map(|input| {
        let wanted = wanted_slices.clone();
        let on_choose = Callback::from(move |term| {
            wanted.set(wanted.iter().map(|(&input, &term)| (input, term)).chain([(input, term)]).collect())
        });
        let terms = (0..inputs[input].terms.len()).map(Some).chain([None]).collect();
        names::choice(
            say!("where-input-is", name = &inputs[input].name),
            terms,
            |term| term_name(&inputs[input], term),
            slice[input],
            on_choose,
        )
    });
    let brushes: Vec<(Option<usize>, String)> = target
        .order()
        .into_iter()
        .map(|term| (Some(term), target.terms[term].name.clone()))
        .chain([(None, say!("no-rule"))])
        .collect();
    let count = brushes.len();
    let item = move |index: usize| {
        let ((term, name), wanted) = (brushes[index].clone(), wanted_brush.clone());
        html! {
            <li>
                <button
                    type="button"
                    class={classes!("swatch", term.map_or("hue-none", colour))}
                    aria-pressed={(term == brush).to_string()}
                    onclick={move |_| wanted.set(term)}
                >
                    { name }
                </button>
            </li>
        }
    };
    let columns = lines(1);
    html! {
        <>
            if inputs.len() > 1 {
                <div class="fields">
                    { axis_choice(say!("down"), 0) }
                    { axis_choice(say!("across"), 1) }
                    { for slice_choices }
                </div>
            }
            <p
                class="hint"
            >
                { say!("matrix-hint", name = &target.name) }
            </p>
            <ShowMore class="chips brushes" {count} first=16 {item} />
            <div class="rule-matrix" tabindex="0" role="group" aria-label={say!("view-matrix")}>
                <table>
                    <tr>
                        <td class="hint">
                            { format!("↓ {}", inputs[axes[0]].name) }
                            <br />
                            { inputs.get(axes[1]).map(|input| format!("→ {}", input.name)) }
                        </td>
                        for &term in &columns { <th scope="col">{ heading(1, term) }</th> }
                    </tr>
                    for down in lines(0) {
                        <tr>
                            <th scope="row">{ heading(0, down) }</th>
                            { for columns.iter().map(|&across| cell([down, across])) }
                        </tr>
                    }
                </table>
            </div>
            if *others > 0 { <p class="hint">{ say!("matrix-others", count = *others) }</p> }
        </>
    }
}
