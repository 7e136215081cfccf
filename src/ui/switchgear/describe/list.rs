//! The two tables of a plant that is given as a plain list of states.

use crate::files::Sheet;
use crate::findings::Finding;
use crate::switchgear::DEFAULT_ERROR;
use crate::switchgear::inputs::Inputs;
use crate::ui::intake::{TemplateButton, Wanted};
use crate::ui::sensors::signature_shape;
use crate::ui::switchgear::session::Session;
use crate::ui::widgets::grid::{Column, Grid, Kind, Shape};
use crate::ui::widgets::{Card, CsvButton, FindingList, Tone};
use std::rc::Rc;
use yew::prelude::*;

pub fn tables(session: &Session, states: &Sheet, channels: &Sheet) -> Html {
    let table = |[title, hint]: [String; 2],
                 (stem, wanted): (&'static str, Wanted),
                 sheet: &Sheet,
                 shape: Shape,
                 set: fn(&mut Inputs, Sheet)| {
        let about = |findings: &[Finding]| {
            findings.iter().filter(|finding| finding.place.source == title).cloned().collect::<Vec<_>>()
        };
        let (problems, warnings, exported) =
            (about(&session.findings.problems), about(&session.findings.warnings), sheet.clone());
        let actions = html! { <><TemplateButton {wanted} /><CsvButton {stem} sheet={move |()| exported.clone()} /></> };
        html! {
            <Card title={title.clone()} {hint} {actions}>
                <Grid label={title} sheet={sheet.clone()} shape={Rc::new(shape)} {problems} on_change={session.edits(set)} />
                <FindingList findings={warnings} tone={Tone::Flagged} />
            </Card>
        }
    };
    let columns = vec![
        Column::titled(say!("channel"), Kind::Locked, ""),
        Column::titled(say!("one-as-zero"), Kind::Number, DEFAULT_ERROR),
        Column::titled(say!("zero-as-one"), Kind::Number, DEFAULT_ERROR),
        Column::titled(say!("field-weight"), Kind::Number, 1),
        Column::titled(say!("low-limit"), Kind::Number, ""),
        Column::titled(say!("high-limit"), Kind::Number, ""),
    ];
    html! {
        <>
            { table([say!("state-table"), say!("state-table-hint")], ("states", Wanted::States), states, signature_shape(states, &Sheet::default()), Inputs::set_states) }
            { table([say!("channel-list"), say!("channel-list-hint")], ("channels", Wanted::Channels), channels, Shape { columns, growth: None }, Inputs::set_channels) }
        </>
    }
}
