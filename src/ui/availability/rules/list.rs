//! All the rules in words. One at a time opens for editing.

use super::editor;
use crate::fuzzy::model::{Condition, Proposition, Rule, Subject, System};
use crate::fuzzy::wording;
use crate::ui::availability::membership::colour;
use crate::ui::availability::session::SessionProps;
use crate::ui::widgets::{Button, Icon, ShowMore};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// Each input's first term, and the output's; `None` if the output has no term yet.
fn first_rule(system: &System, output: usize) -> Option<Rule> {
    let first = |subject: Subject| (!system.variable(subject).terms.is_empty()).then(|| Proposition::plain(subject, 0));
    let parts = (0..system.inputs.len()).filter_map(|input| first(Subject::Input(input))).map(Condition::Is);
    Some(Rule::new(Condition::And(parts.collect()), vec![first(Subject::Output(output))?]))
}

#[component]
pub fn List(SessionProps { session }: &SessionProps) -> Html {
    let (system, output) = (session.system(), session.inputs.evaluator().output);
    let filter = use_state(String::new);
    // The open rule, and whether it was just added and so stands first.
    let open = use_state_eq(|| None::<(usize, bool)>);
    let matching = use_memo((system.clone(), filter.to_lowercase()), |(system, wanted)| {
        let matches = |&rule: &usize| {
            let text = (!wanted.is_empty())
                .then(|| format!("{} {}", rule + 1, wording::rule(system, &system.rules[rule])).to_lowercase());
            text.is_none_or(|text| wanted.split_whitespace().all(|word| text.contains(word)))
        };
        (0..system.rules.len()).filter(matches).collect::<Vec<_>>()
    });
    let opened = open.filter(|&(rule, _)| rule < system.rules.len());
    let mut listed = (*matching).clone();
    // An edit must not make the open rule vanish from the search.
    if let Some((rule, is_new)) = opened.filter(|(rule, is_new)| *is_new || !listed.contains(rule)) {
        listed.retain(|&other| other != rule);
        listed.insert(if is_new { 0 } else { listed.partition_point(|&other| other < rule) }, rule);
    }

    let (count, next) = (listed.len(), system.rules.len());
    let on_open = Callback::from(move |rule| open.set(rule));
    let opens = on_open.clone();
    let on_add = session
        .changes(move |system, ()| system.rules.extend(first_rule(system, output)))
        .reform(move |()| opens.emit(Some((next, true))));
    let item = {
        let session = session.clone();
        move |index: usize| {
            let (number, system) = (listed[index], session.system());
            let (rule, is_open) = (&system.rules[number], opened.is_some_and(|(open, _)| open == number));
            let hue = rule.conclusion(output).and_then(|conclusion| conclusion.term).map_or("hue-none", colour);
            html! {
                <li key={number}>
                    <button
                        type="button"
                        aria-expanded={is_open.to_string()}
                        onclick={on_open.reform(move |_| (!is_open).then_some((number, false)))}
                    >
                        <span class={classes!("state-badge", hue)}>{ number + 1 }</span>
                        { " " }
                        <span class="members">{ wording::rule(system, rule) }</span>
                        { Icon::Chevron.html() }
                    </button>
                    if is_open { { editor::form(&session, number, on_open.reform(|()| None)) } }
                </li>
            }
        }
    };
    let value = (*filter).clone();
    let oninput = move |event: InputEvent| filter.set(event.target_unchecked_into::<HtmlInputElement>().value());
    html! {
        <>
            <div class="actions">
                <Button
                    label={say!("add-rule")}
                    icon={Icon::Plus}
                    disabled={first_rule(system, output).is_none()}
                    on_press={on_add}
                />
                <input type="text" placeholder={say!("find-rule")} aria-label={say!("find-rule")} {value} {oninput} />
            </div>
            <ShowMore class="ranking rule-list" {count} first=20 {item} />
        </>
    }
}
