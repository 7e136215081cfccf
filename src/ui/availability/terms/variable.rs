//! A variable's name and range, and how an output is worked out.

use super::{VariableProps, name_field, system_number};
use crate::fuzzy::formats::vocabulary::{DEFUZZIFIERS, S_NORMS};
use crate::fuzzy::model::{Subject, System, check_range};
use crate::ui::availability::names;
use crate::ui::availability::session::Session;
use crate::ui::widgets::{Button, Card, Icon, Look, Toggle, labelled, optional_number_field};
use yew::prelude::*;

fn is_used(system: &System, subject: Subject) -> bool {
    system.rules.iter().flat_map(|rule| rule.propositions()).any(|proposition| proposition.subject == subject)
}

#[component]
pub fn VariableEditor(&VariableProps { ref session, subject }: &VariableProps) -> Html {
    let system = session.system();
    let variable = system.variable(subject);
    let stretches = !is_used(system, subject);
    let end = |label: String, side: usize| {
        system_number(session, label, variable.range[side], move |system, value| {
            let variable = system.variable_mut(subject);
            let mut range = variable.range;
            range[side] = value;
            if stretches && check_range(range).is_ok() { variable.stretch(range) } else { variable.range = range }
        })
    };
    let is_last_output = matches!(subject, Subject::Output(_)) && system.outputs.len() == 1;
    let (editor, text) = (session.editor.clone(), say!("variable-removed", name = &variable.name));
    let on_press = move |()| {
        editor.announce(text.clone(), Vec::new(), move |project| {
            std::rc::Rc::make_mut(&mut project.availability).remove_variable(subject)
        })
    };
    let actions = html! {
        <Button
            label={say!("remove-variable")}
            icon={Icon::Minus}
            look={Look::Quiet}
            disabled={is_last_output}
            {on_press}
        />
    };
    html! {
        <Card
            title={say!("variable")}
            hint={if stretches { say!("range-stretches") } else { say!("range-leaves-terms") }}
            {actions}
        >
            <div class="fields">
                { name_field(session, say!("variable-name"), &variable.name, move |system, name| {
                    system.variable_mut(subject).name = name
                }) }
                { end(say!("range-from"), 0) }
                { end(say!("range-to"), 1) }
                <Toggle
                    label={say!("clamped")}
                    is_on={variable.clamped}
                    on_change={session.changes(move |system, is_on| system.variable_mut(subject).clamped = is_on)}
                />
            </div>
            if let Subject::Output(output) = subject { { output_fields(session, output) } }
        </Card>
    }
}

fn output_fields(session: &Session, index: usize) -> Html {
    let output = &session.system().outputs[index];
    let on_default =
        session.tries(Some("default".to_owned()), move |system, default| system.outputs[index].default = default);
    let on_defuzzifier = session.changes(move |system, defuzzifier| system.set_defuzzifier(index, defuzzifier));
    let on_aggregation = session.changes(move |system, norm| system.outputs[index].aggregation = norm);
    html! {
        <div class="fields">
            { names::choice(
                say!("defuzzifier"),
                names::all(&DEFUZZIFIERS),
                names::defuzzifier,
                output.defuzzifier,
                on_defuzzifier,
            ) }
            { names::choice(
                say!("aggregation"),
                names::all(&S_NORMS),
                names::s_norm,
                output.aggregation,
                on_aggregation,
            ) }
            { labelled(
                say!("default-when-silent"),
                |label| optional_number_field(label, output.default, on_default),
            ) }
            <Toggle
                label={say!("keeps-last")}
                is_on={output.keeps_last}
                on_change={session.changes(move |system, is_on| system.outputs[index].keeps_last = is_on)}
            />
        </div>
    }
}
