//! Generating the states from elements.

use super::shapes;
use crate::findings::Findings;
use crate::sensors::inputs::Inputs;
use crate::sensors::read::Kind;
use crate::ui::intake::{TemplateButton, Wanted, use_intake};
use crate::ui::sensors::session::SessionProps;
use crate::ui::widgets::grid::Grid;
use crate::ui::widgets::{Button, Card, CsvButton, FileButton, Icon, Look, Note, Stepper, Tone};
use crate::words::figures;
use std::rc::Rc;
use yew::prelude::*;

/// Twelve elements that may all fail already fill a table.
const MOST_FAILURES: u8 = 12;

#[component]
pub fn Elements(SessionProps { session }: &SessionProps) -> Html {
    let intake = use_intake();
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
    let open = html! {
        <>
            <FileButton label={say!("open")} look={Look::Quiet} on_files={intake.files(Some(wanted))} />
            <TemplateButton {wanted} />
        </>
    };
    let (Some(sheet), Some(shape)) = (inputs.elements.clone(), shape.clone()) else {
        return html! {
            <Card title={say!("elements-title")} hint={say!("elements-pitch")} actions={open}>
                <Button
                    label={say!("elements-start")}
                    icon={Icon::Plus}
                    on_press={session.edits(|inputs, ()| inputs.start_elements())}
                />
            </Card>
        };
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
    let exported = sheet.clone();
    let actions = html! {
        <>
            { open }
            <CsvButton stem="elements" sheet={move |()| exported.clone()} />
            <Button
                label={say!("elements-remove")}
                icon={Icon::Close}
                look={Look::IconOnly}
                on_press={session.edits(|inputs, ()| inputs.elements = None)}
            />
        </>
    };
    html! {
        <Card title={say!("elements-title")} hint={say!("elements-hint")} {actions}>
            <Grid
                label={say!("element-table")}
                {sheet}
                {shape}
                problems={findings.problems.clone()}
                on_change={session.edits(|inputs: &mut Inputs, sheet| {
                    inputs.edit_elements(|inputs| inputs.elements = Some(sheet))
                })}
            />
            <div class="setting">
                <span>{ say!("failures-label") }</span>
                <Stepper
                    label={say!("failures-label")}
                    value={inputs.failures}
                    least=1
                    most={MOST_FAILURES}
                    on_change={session.edits(|inputs, failures| inputs.edit_elements(|inputs| inputs.failures = failures))}
                />
            </div>
            { outcome }
        </Card>
    }
}
