//! Generating the states from elements.

use super::shapes;
use crate::findings::Findings;
use crate::sensors::read::Kind;
use crate::ui::intake::Wanted;
use crate::ui::sensors::session::SessionProps;
use crate::ui::tool::{TableCard, no_table};
use crate::ui::widgets::setting;
use crate::ui::widgets::{Button, Look, Note, Stepper, Tone};
use crate::words::figures;
use std::rc::Rc;
use yew::prelude::*;

/// Twelve elements that may all fail already fill a table.
const MOST_FAILURES: u8 = 12;

#[component]
pub fn Elements(SessionProps { session }: &SessionProps) -> Html {
    let inputs = &session.inputs;
    let preview =
        use_memo((inputs.elements.clone(), inputs.sensors().clone(), inputs.failures), |(elements, list, _)| {
            let mut findings = Findings::default();
            (
                inputs.generated(&mut findings),
                findings,
                elements.as_ref().map(|sheet| Rc::new(shapes::elements(sheet, list))),
            )
        });
    let (generated, findings, shape) = &*preview;
    let wanted = Wanted::Sensors(Kind::Elements);
    let (Some(sheet), Some(shape)) = (inputs.elements.clone(), shape.clone()) else {
        let on_start = session.edits(|inputs, ()| inputs.start_elements());
        return no_table(say!("elements-title"), say!("elements-pitch"), wanted, on_start);
    };
    let outcome = generated.as_ref().map(|generated| {
        let count = generated.signatures.body().len();
        let left_out = say!("left-out", chance = figures::percent(generated.left_out), failures = inputs.failures);
        let is_in_use = generated.signatures == *inputs.signatures();
        let editor = session.editor.clone();
        let on_press = move |()| {
            editor.announce(say!("generated-used", count = count), Vec::new(), |project| {
                Rc::make_mut(&mut project.sensors).use_generated()
            });
        };
        html! {
            <Note
                tone={if is_in_use { Tone::Right } else { Tone::Flagged }}
                text={say!("generated", count = count, left_out = left_out)}
            >
                <Button
                    label={if is_in_use { say!("generated-in-use") } else { say!("generated-use") }}
                    look={Look::Primary}
                    disabled={is_in_use}
                    {on_press}
                />
            </Note>
        }
    });
    let on_change = session.edits(|inputs, sheet| inputs.edit_elements(|inputs| inputs.elements = Some(sheet)));
    let on_failures = session.edits(|inputs, failures| inputs.edit_elements(|inputs| inputs.failures = failures));
    let stepper = |label| {
        html! { <Stepper {label} value={inputs.failures} least=1 most={MOST_FAILURES} on_change={on_failures} /> }
    };
    html! {
        <TableCard
            title={say!("elements-title")}
            label={say!("element-table")}
            hint={say!("elements-hint")}
            {sheet}
            {shape}
            problems={findings.problems.clone()}
            {on_change}
            {wanted}
            on_remove={session.edits(|inputs, ()| inputs.elements = None)}
        >
            { setting(say!("failures-label"), stepper) }
            { outcome }
        </TableCard>
    }
}
