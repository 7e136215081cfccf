//! The home screen's small picture: the open scheme with its reading.

use super::diagnosis::use_diagnosis;
use super::session::{Plant, use_session};
use crate::switchgear::inputs::Inputs;
use crate::switchgear::wording;
use crate::ui::charts::Chart;
use std::rc::Rc;
use yew::prelude::*;

const HEIGHT: f64 = 360.0;

#[derive(PartialEq, Properties)]
pub struct PictureProps {
    pub inputs: Rc<Inputs>,
}

#[component]
pub fn Picture(props: &PictureProps) -> Html {
    let inputs = props.inputs.clone();
    let session = use_session(inputs.clone());
    html! { if let Some(plant) = session.plant { <Miniature {plant} {inputs} /> } }
}

#[derive(PartialEq, Properties)]
struct MiniatureProps {
    plant: Plant,
    inputs: Rc<Inputs>,
}

#[component]
fn Miniature(MiniatureProps { plant, inputs }: &MiniatureProps) -> Html {
    let diagnosis = use_diagnosis(plant, inputs.reading_of(&plant.model), inputs.formulas);
    let sentence =
        html! { <p class="hint">{ diagnosis.found().map(|found| wording::located(&plant.model, found)) }</p> };
    let Some(scene) = diagnosis.scene() else { return sentence };
    let [drawn_width, drawn_height] = plant.layout.size;
    let draw = move |width: f64| scene.svg((width / drawn_width).min(HEIGHT / drawn_height), scene.content());
    html! { <div class="miniature"><Chart {draw} />{ sentence }</div> }
}
