//! Describe: the signature table, the sensor list, and two ways to fill them.

mod elements;
mod learn;
pub mod shapes;

use super::choose::SearchAnswer;
use super::session::SessionProps;
use crate::sensors::inputs::Inputs;
use crate::sensors::read::Kind;
use crate::ui::intake::Wanted;
use crate::ui::tool::{TableCard, about};
use yew::prelude::*;

#[component]
pub fn Describe(SessionProps { session }: &SessionProps) -> Html {
    let (signatures, sensors) = (session.inputs.signatures().clone(), session.inputs.sensors().clone());
    let signature_shape = use_memo((signatures.clone(), sensors.clone()), |(signatures, sensors)| {
        shapes::signatures(signatures, sensors)
    });
    let list_shape = use_memo((), |()| shapes::list());
    let (table, list) = (say!("signature-table"), say!("sensor-list"));
    // With readings at hand, the offer to learn from them comes first.
    let has_readings = session.inputs.readings.is_some();
    html! {
        <div class="stack">
            <div class="pinned screen-only"><SearchAnswer session={session.clone()} /></div>
            if has_readings { <learn::Learn session={session.clone()} /> }
            <TableCard
                title={table.clone()}
                hint={say!("signature-hint")}
                sheet={signatures}
                shape={signature_shape}
                problems={about(&table, &session.findings.problems)}
                warnings={about(&table, &session.findings.warnings)}
                on_change={session.edits(Inputs::set_signatures)}
                wanted={Wanted::Sensors(Kind::Signatures)}
            />
            <TableCard
                title={list.clone()}
                hint={say!("list-hint")}
                sheet={sensors}
                shape={list_shape}
                problems={about(&list, &session.findings.problems)}
                warnings={about(&list, &session.findings.warnings)}
                on_change={session.edits(Inputs::set_sensors)}
                wanted={Wanted::Sensors(Kind::List)}
            />
            if !has_readings { <learn::Learn session={session.clone()} /> }
            <elements::Elements session={session.clone()} />
        </div>
    }
}
