//! Describe: the signature table, the sensor list, and two ways to fill them.

mod elements;
mod learn;
pub mod shapes;

use super::choose::SearchAnswer;
use super::session::SessionProps;
use crate::findings::Finding;
use crate::sensors::inputs::Inputs;
use crate::sensors::read::Kind;
use crate::ui::intake::{TemplateButton, Wanted, use_intake};
use crate::ui::widgets::grid::Grid;
use crate::ui::widgets::{Card, CsvButton, FileButton, FindingList, Look, Tone};
use yew::prelude::*;

fn about(table: &str, findings: &[Finding]) -> Vec<Finding> {
    findings.iter().filter(|finding| finding.place.source == table).cloned().collect()
}

#[component]
pub fn Describe(SessionProps { session }: &SessionProps) -> Html {
    let intake = use_intake();
    let (signatures, sensors) = (session.inputs.signatures().clone(), session.inputs.sensors().clone());
    let signature_shape = use_memo((signatures.clone(), sensors.clone()), |(signatures, sensors)| {
        shapes::signatures(signatures, sensors)
    });
    let list_shape = use_memo((), |()| shapes::list());
    let (table, list) = (say!("signature-table"), say!("sensor-list"));
    // With readings at hand, the offer to learn from them comes first.
    let has_readings = session.inputs.readings.is_some();
    let actions = |kind: Kind, stem: &'static str, sheet: crate::files::Sheet| {
        html! {
            <>
                <FileButton
                    label={say!("open")}
                    look={Look::Quiet}
                    on_files={intake.files(Some(Wanted::Sensors(kind)))}
                />
                <TemplateButton wanted={Wanted::Sensors(kind)} />
                <CsvButton {stem} sheet={move |()| sheet.clone()} />
            </>
        }
    };
    html! {
        <div class="stack">
            <div class="pinned"><SearchAnswer session={session.clone()} /></div>
            if has_readings { <learn::Learn session={session.clone()} /> }
            <Card
                title={table.clone()}
                hint={say!("signature-hint")}
                actions={actions(Kind::Signatures, "signatures", signatures.clone())}
            >
                <Grid
                    label={table.clone()}
                    sheet={signatures}
                    shape={signature_shape}
                    problems={about(&table, &session.findings.problems)}
                    on_change={session.edits(Inputs::set_signatures)}
                />
                <FindingList findings={about(&table, &session.findings.warnings)} tone={Tone::Flagged} />
            </Card>
            <Card
                title={list.clone()}
                hint={say!("list-hint")}
                actions={actions(Kind::List, "sensors", sensors.clone())}
            >
                <Grid
                    label={list.clone()}
                    sheet={sensors}
                    shape={list_shape}
                    problems={about(&list, &session.findings.problems)}
                    on_change={session.edits(Inputs::set_sensors)}
                />
                <FindingList findings={about(&list, &session.findings.warnings)} tone={Tone::Flagged} />
            </Card>
            if !has_readings { <learn::Learn session={session.clone()} /> }
            <elements::Elements session={session.clone()} />
        </div>
    }
}
