//! The open project's heat map, for the home screen.

use super::explore::distance_matrix;
use crate::engine::MapDistances;
use crate::findings::Findings;
use crate::sensors::inputs::Inputs;
use crate::sensors::select::distance_for;
use crate::ui::charts::Chart;
use crate::ui::worker::use_job;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct PictureProps {
    pub inputs: Rc<Inputs>,
}

#[component]
pub fn Picture(props: &PictureProps) -> Html {
    let question = use_memo(props.inputs.clone(), |inputs| {
        let model = Rc::new(inputs.model(&mut Findings::default())?);
        let copies = inputs.chosen(&model).unwrap_or_else(|| model.code().one_of_each());
        Some(MapDistances { model, copies, demand: distance_for(inputs.tolerance).into() })
    });
    let is_quick = question.as_ref().as_ref().is_none_or(MapDistances::is_quick);
    let Some(map) = use_job((*question).clone(), is_quick).shown().cloned() else { return html! {} };
    let caption =
        if props.inputs.chosen(&map.question.model).is_some() { say!("picture-own") } else { say!("picture-all") };
    html! { <><Chart draw={move |width| distance_matrix(&map).draw(width)} /><p class="hint">{ caption }</p></> }
}
