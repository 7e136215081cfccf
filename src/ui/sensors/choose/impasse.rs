//! What to do when no set works.

use crate::sensors::select::Impasse;
use crate::sensors::{Model, wording};
use crate::ui::route::{Route, SensorsTab};
use crate::ui::sensors::session::Session;
use crate::ui::widgets::grid::Results;
use crate::ui::widgets::{Button, Fold, Icon, Look, Note, ShowMore};
use std::rc::Rc;
use yew::prelude::*;

pub fn link() -> Html {
    html! { <a href={Route::Sensors(SensorsTab::Choose).href()}>{ say!("see-remedy") }</a> }
}

pub fn details(session: &Session, model: &Rc<Model>, impasse: &Impasse) -> Html {
    let is_applicable = session.search.is_current && session.is_up_to_date(model);
    let steps = impasse.remedy.as_ref().map(|remedy| wording::remedy(model, remedy)).unwrap_or_default();
    let apply = impasse.remedy.clone().map(|remedy| {
        let label = match (remedy.merges.is_empty(), remedy.extra_copies.is_empty()) {
            (true, _) => say!("apply-copies"),
            (false, true) => say!("apply-merge"),
            (false, false) => say!("apply-both"),
        };
        let (editor, model) = (session.editor.clone(), model.clone());
        let on_press = move |()| {
            let (model, remedy) = (model.clone(), remedy.clone());
            editor.announce(say!("remedy-applied"), Vec::new(), move |project| {
                Rc::make_mut(&mut project.sensors).apply(&model, &remedy)
            });
        };
        html! { <Button {label} icon={Icon::Check} look={Look::Primary} disabled={!is_applicable} {on_press} /> }
    });
    let lower = impasse.reachable.map(|tolerance| {
        html! {
            <Button
                label={say!("settle-for", tolerance = tolerance)}
                on_press={session.edits(move |inputs, ()| inputs.tolerance = tolerance)}
            />
        }
    });
    let sheet = wording::inseparable_sheet(model, impasse);
    let title = say!("inseparable-pairs", count = impasse.inseparable.len());
    html! {
        <>
            <ShowMore
                class="steps"
                count={steps.len()}
                first=6
                item={move |index: usize| html! { <li>{ &steps[index] }</li> }}
            />
            if impasse.remedy.is_none() { <Note text={say!("no-remedy")} /> }
            if let Some(text) = wording::forbidden(model, impasse) { <Note {text} /> }
            <div class="actions">{ apply }{ lower }</div>
            <Fold title={title.clone()}><Results label={title} stem="inseparable-pairs" {sheet} /></Fold>
        </>
    }
}
