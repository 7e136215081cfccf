//! Stepping through a log's episodes on the scheme.

use super::AuditProps;
use super::timeline::Timeline;
use crate::code::Formulas;
use crate::switchgear::wording;
use crate::ui::charts::ChartCard;
use crate::ui::charts::pointer;
use crate::ui::route::{Route, SwitchgearTab};
use crate::ui::switchgear::channels;
use crate::ui::switchgear::diagnosis::{use_diagnosis, whole_suspect_sheet};
use crate::ui::switchgear::drawing::{Key, Viewport};
use crate::ui::widgets::grid::Results;
use crate::ui::widgets::{Button, Card, Fold, Icon, Look};
use crate::words::figures;
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn Episodes(AuditProps { session, plant, shown }: &AuditProps) -> Html {
    let picked = use_state(|| 0);
    let episodes = shown.answer.audit.as_ref().map_or(&[][..], |audit| &audit.episodes);
    let chosen = (*picked).min(episodes.len().saturating_sub(1));
    let reading = episodes.get(chosen).map_or_else(|| plant.model.usual_reading(), |episode| episode.reading.clone());
    let diagnosis = use_diagnosis(plant, reading.clone(), Formulas::Exact);
    let sheet = use_memo(shown.clone(), |shown| {
        shown.answer.audit.as_ref().map(|audit| wording::episode_sheet(&plant.model, audit, wording::duration))
    });
    let (Some(audit), Some(episode), Some(sheet)) = (&shown.answer.audit, episodes.get(chosen), (*sheet).clone())
    else {
        return html! {};
    };

    let on_pick = Callback::from(move |index| picked.set(index));
    let draw = {
        let (shown, on_pick) = (shown.clone(), on_pick.clone());
        move |width: f64| {
            let drawn = shown
                .answer
                .audit
                .as_ref()
                .map(|audit| Timeline::new(&shown.question.model, audit, width).draw(chosen));
            let (shown, on_pick) = (shown.clone(), on_pick.clone());
            let onclick = move |event: MouseEvent| {
                let nearest = || {
                    Timeline::new(&shown.question.model, shown.answer.audit.as_ref()?, width).nearest(pointer(&event)?)
                };
                nearest().into_iter().for_each(|index| on_pick.emit(index));
            };
            html! { <div class="pickable" {onclick}>{ drawn }</div> }
        }
    };
    let data = super::sheet_of(shown, |model, audit| wording::episode_sheet(model, audit, figures::plain));
    let step = |label: String, icon: Icon, to: Option<usize>| {
        let on_press = on_pick.reform(move |()| to.unwrap_or(chosen));
        html! { <Button {label} {icon} look={Look::IconOnly} disabled={to.is_none()} {on_press} /> }
    };
    let stepper = html! {
        <>
            { step(say!("previous-episode"), Icon::Back, chosen.checked_sub(1)) }
            <strong aria-live="polite">{ say!("episode-of", number = chosen + 1, count = episodes.len()) }</strong>
            { step(say!("next-episode"), Icon::Arrow, Some(chosen + 1).filter(|&next| next < episodes.len())) }
        </>
    };
    let picture = match diagnosis.scene() {
        Some(scene) => {
            let data = whole_suspect_sheet(diagnosis.located.clone());
            html! {
                <Viewport scene={Rc::new(scene)} keys={Key::of_a_reading()} focus={diagnosis.focus()} {data}>
                    { stepper }
                </Viewport>
            }
        }
        None => html! { <><div class="actions">{ stepper }</div>{ channels::list(&diagnosis, None) }</> },
    };
    let on_open = session.edits({
        let model = plant.model.clone();
        move |inputs, ()| inputs.set_reading(&model, &reading)
    });
    let [start, end] = episode.span;
    let hint = say!("episode-lasted", length = wording::duration(end - start), snapshots = episode.snapshots);
    html! {
        <>
            <ChartCard title={say!("episodes")} stem="episodes" {draw} data={data.clone()} />
            <div class="workbench">
                <section class="card workbench-picture" aria-label={say!("episode")}>{ picture }</section>
                <div class="stack workbench-side">
                    <Card title={audit.time(start)} {hint}>
                        { diagnosis.clashes() }
                        { diagnosis.explanations() }
                        <Button
                            label={say!("open-in-locate")}
                            on_press={on_open.reform(|()| Route::Switchgear(SwitchgearTab::Locate).go())}
                        />
                    </Card>
                </div>
            </div>
            <Fold title={say!("episodes-as-table")}>
                <Results label={say!("episodes")} stem="episodes" {sheet} whole={data} on_row={on_pick} />
            </Fold>
        </>
    }
}
