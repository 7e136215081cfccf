//! Terms: the variables, and the shapes of their terms.

mod plot;
mod term;
mod variable;

use super::rules::Checks;
use super::session::{Session, SessionProps};
use super::verdict::PinnedVerdict;
use crate::fuzzy::model::{Subject, System};
use crate::limits;
use crate::ui::widgets::{Button, Icon, Look, form, labelled, number_field};
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct VariableProps {
    session: Session,
    subject: Subject,
}

#[component]
pub fn Terms(SessionProps { session }: &SessionProps) -> Html {
    let wanted = use_state_eq(|| Subject::Input(0));
    let system = session.system();
    let subject = system
        .subjects()
        .find(|subject| *subject == *wanted)
        .or_else(|| system.subjects().next())
        .unwrap_or(Subject::Output(0));
    let list = |title: String, subject_of: fn(usize) -> Subject, count: usize, adds: String, add: fn(&mut System)| {
        let items = (0..count).map(subject_of).map(|each| {
            let wanted = wanted.clone();
            html! {
                <li>
                    <button
                        type="button"
                        aria-pressed={(each == subject).to_string()}
                        onclick={move |_| wanted.set(each)}
                    >
                        { &system.variable(each).name }
                    </button>
                </li>
            }
        });
        let wanted = wanted.clone();
        let on_press = session.changes(move |system, ()| add(system)).reform(move |()| wanted.set(subject_of(count)));
        html! {
            <div>
                <h2>{ title }</h2>
                <ul class="variables">{ for items }</ul>
                <Button
                    label={adds}
                    icon={Icon::Plus}
                    look={Look::Quiet}
                    disabled={system.subjects().count() >= limits::VARIABLES}
                    {on_press}
                />
            </div>
        }
    };
    // Another variable is another form, with no half-typed text of the last one's.
    let key = system.subjects().position(|each| each == subject).unwrap_or(0);
    html! {
        <div class="stack">
            <PinnedVerdict session={session.clone()} />
            <div class="split terms">
                <section class="card" aria-label={say!("variables")}>
                    { list(say!("inputs"), Subject::Input, system.inputs.len(), say!("add-input"), System::add_input) }
                    { list(
                        say!("outputs"),
                        Subject::Output,
                        system.outputs.len(),
                        say!("add-output"),
                        System::add_output,
                    ) }
                </section>
                <div class="stack">
                    <term::TermEditor key={format!("terms {key}")} session={session.clone()} {subject} />
                    <variable::VariableEditor key={format!("variable {key}")} session={session.clone()} {subject} />
                </div>
            </div>
            <Checks system={system.clone()} />
        </div>
    }
}

/// A field for a name. The gesture is the field's label.
fn name_field(session: &Session, label: String, name: &str, rename: impl Fn(&mut System, String) + 'static) -> Html {
    let tries = session.tries(Some(label.clone()), rename);
    let accept = move |text: String| {
        if text.trim().is_empty() { Err(message!("name-blank")) } else { tries.emit(text.trim().to_owned()) }
    };
    form::text(label, name, accept.into())
}

/// A labelled field for one of the system's numbers.
pub fn system_number(
    session: &Session,
    label: String,
    value: f64,
    change: impl Fn(&mut System, f64) + 'static,
) -> Html {
    let accept = session.tries(Some(label.clone()), change);
    labelled(label, |label| number_field(label, value, accept))
}
