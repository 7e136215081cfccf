//! A variable's terms: pick one, then drag its corners or type them.

use super::plot::TermPlot;
use super::{VariableProps, name_field, system_number};
use crate::fuzzy::formats::vocabulary::KINDS;
use crate::fuzzy::model::{Kind, Subject};
use crate::ui::availability::membership::colour;
use crate::ui::availability::names;
use crate::ui::availability::session::Session;
use crate::ui::widgets::{Button, Card, Icon, Look, ShowMore};
use std::rc::Rc;
use yew::prelude::*;

/// A longer list of points is edited by dragging, or in its file.
const MOST_FIELDS: usize = 80;

#[component]
pub fn TermEditor(&VariableProps { ref session, subject }: &VariableProps) -> Html {
    let wanted = use_state_eq(|| 0);
    let variable = session.system().variable(subject);
    let count = variable.terms.len();
    let term = count.checked_sub(1).map(|last| last.min(*wanted));
    let on_pick = Callback::from(move |term| wanted.set(term));
    let item = {
        let (system, on_pick) = (session.system().clone(), on_pick.clone());
        move |index: usize| {
            html! {
                <li>
                    <button
                        type="button"
                        class={classes!("swatch", colour(index))}
                        aria-pressed={(Some(index) == term).to_string()}
                        onclick={on_pick.reform(move |_| index)}
                    >
                        { &system.variable(subject).terms[index].name }
                    </button>
                </li>
            }
        }
    };
    let picks = on_pick.clone();
    let on_add = session.changes(move |system, ()| system.add_term(subject)).reform(move |()| picks.emit(count));
    let actions = html! { <Button label={say!("add-term")} icon={Icon::Plus} look={Look::Quiet} on_press={on_add} /> };
    html! {
        <Card title={say!("terms-of", name = &variable.name)} hint={say!("terms-hint")} {actions}>
            if let Some(term) = term {
                <TermPlot session={session.clone()} {subject} {term} {on_pick} />
                <ShowMore class="chips" {count} first=24 {item} />
                <div class="stack">{ for [fields(session, subject, term)] }</div>
            }
        </Card>
    }
}

fn fields(session: &Session, subject: Subject, index: usize) -> Html {
    let system = session.system();
    let term = &system.variable(subject).terms[index];
    let (shape, inputs) = (&term.shape, system.inputs.len());
    let kinds = names::all(&KINDS).into_iter().filter(|&kind| system.allows(subject, kind)).collect();
    let on_kind = session.changes(move |system, kind| system.variable_mut(subject).reshape(index, kind, inputs));
    let parameters = shape.parameters.iter().enumerate().take(MOST_FIELDS).map(|(parameter, &value)| {
        system_number(session, names::parameter(system, shape, parameter), value, move |system, value| {
            system.variable_mut(subject).terms[index].shape.parameters[parameter] = value;
        })
    });
    let resizes = |label: String, icon: Icon, length: usize| {
        let on_press = session.changes(move |system, ()| {
            let points = &mut system.variable_mut(subject).terms[index].shape.parameters;
            points.extend_from_within(points.len() - 2..);
            points.truncate(length);
        });
        html! { <Button {label} {icon} look={Look::Quiet} disabled={length == 0} {on_press} /> }
    };
    let (editor, inputs, name) = (session.editor.clone(), session.inputs.clone(), term.name.clone());
    let on_remove = move |()| {
        let Ok(system) = inputs.changed(|system| system.remove_term(subject, index)) else { return };
        let text = say!("term-removed", name = &name, rules = inputs.system().rules.len() - system.rules.len());
        editor.announce(text, Vec::new(), move |project| Rc::make_mut(&mut project.availability).set_system(system));
    };
    // The key gives each term fields of its own, with no half-typed text of another's.
    html! {
        <div key={index} class="stack tight">
            <div class="fields">
                { name_field(session, say!("term-name"), &term.name, move |system, name| {
                    system.variable_mut(subject).terms[index].name = name
                }) }
                { names::choice(say!("shape"), kinds, names::kind, shape.kind, on_kind) }
                <Button label={say!("remove-term")} icon={Icon::Minus} look={Look::Quiet} on_press={on_remove} />
            </div>
            <div class="fields">
                { for parameters }
                if !shape.kind.is_crisp() {
                    { system_number(session, say!("height"), shape.height, move |system, height| {
                        system.variable_mut(subject).terms[index].shape.height = height
                    }) }
                }
                if shape.kind == Kind::Points {
                    { resizes(say!("add-point"), Icon::Plus, shape.parameters.len() + 2) }
                    { resizes(say!("remove-point"), Icon::Minus, shape.parameters.len() - 2) }
                }
            </div>
        </div>
    }
}
