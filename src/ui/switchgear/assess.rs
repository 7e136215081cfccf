//! The Assess tab: how much goes unnoticed, where, and what would help.

use super::drawing::{Key, Mark, Scene, Target, Viewport};
use super::session::{Plant, PlantProps, Session};
use crate::code::Formulas;
use crate::engine::AssessSignals;
use crate::files::{Sheet, values};
use crate::order::Order as _;
use crate::probability::Estimate;
use crate::sensors::wording::certainty;
use crate::switchgear::assess::{Assessment, BLIND, MOST_TABULATED_CHANNELS};
use crate::switchgear::{Fact, Model, edit, wording};
use crate::ui::charts::{Bar, Chart, ChartExports, bars};
use crate::ui::widgets::grid::Results;
use crate::ui::widgets::{
    Answer, Button, Card, Figure, Figures, Icon, Look, NumberField, Segments, Tone, Work, labelled, use_paper,
};
use crate::ui::worker::{Answered, use_job};
use crate::words::figures;
use std::rc::Rc;
use yew::prelude::*;

const PLACES_SHOWN: usize = 3;
const MOST_BARS: usize = 16;
/// More combinations than this would fill pages of the report with bits.
const MOST_PRINTED: usize = 40;

type Assessed = Rc<Answered<AssessSignals>>;

fn sheet_of(shown: &Assessed, make: impl Fn(&Model, &Assessment) -> Sheet + 'static) -> Callback<(), Sheet> {
    let shown = shown.clone();
    Callback::from(move |()| make(&shown.question.model, &shown.answer))
}

#[component]
pub fn Assess(PlantProps { session, plant }: &PlantProps) -> Html {
    let (model, formulas) = (plant.model.clone(), session.inputs.formulas);
    let job = use_job(Some(AssessSignals { model: model.clone(), formulas }), false);
    let beside =
        (formulas == Formulas::Published).then(|| AssessSignals { model: model.clone(), formulas: Formulas::Exact });
    let exact = use_job(beside, false).current().and_then(|exact| exact.e2);
    let focus = use_state(|| None::<Target>);
    let (node, work) =
        (use_node_ref(), html! { <Work label={say!("work-assessing-signals")} status={job.status.clone()} /> });
    let Some(shown) = job.shown().filter(|shown| shown.question.model == model) else {
        return html! {
            <Answer sentence={say!("assessing-signals")} standing={say!("standing-searching")} tone={Tone::Neutral}>
                { work }
            </Answer>
        };
    };
    let assessment = &shown.answer;
    let sentence = wording::assessed(&model, assessment);
    if assessment.channels.is_empty() {
        return html! { <Answer {sentence} standing={say!("standing-impossible")} tone={Tone::Flagged} /> };
    }
    let standing = if assessment.samples.is_some() { say!("standing-estimated") } else { say!("standing-exact") };
    let data = sheet_of(shown, wording::channel_sheet);
    let places: Vec<(Fact, f64)> = assessment.additions.iter().take(PLACES_SHOWN).copied().collect();
    let picture = match plant.scheme() {
        Some(scheme) => {
            let mut scene = Scene {
                pins: places.iter().map(|&(place, _)| place).collect(),
                ..Scene::plain(&model, &plant.layout, scheme)
            };
            scene.mark(&assessment.blind_spots(), Mark::Flagged);
            let keys = vec![
                (Key::Mark(Mark::Flagged), say!("key-blind", share = figures::percent(BLIND))),
                (Key::Pin, say!("key-best-place")),
            ];
            let in_view = focus.filter(|&target| scene.pins.iter().any(|&pin| Target::from(pin) == target));
            html! {
                <Viewport scene={Rc::new(scene)} {keys} focus={in_view} data={data.clone()}>
                    <h2>{ say!("blind-spots") }</h2>
                </Viewport>
            }
        }
        None => noticed_bars(shown, node, data.clone()),
    };
    html! {
        <>
            <Answer {sentence} {standing} tone={Tone::Neutral} is_outdated={!job.is_current}>
                <Figures figures={main_figures(assessment, exact)} />
                if let Some(count) = assessment.samples {
                    <p class="hint">{ say!("signals-sampled", count = count) }</p>
                }
                { work }
            </Answer>
            <div class="workbench">
                <section class="card workbench-picture" aria-label={say!("blind-spots")}>{ picture }</section>
                <div class="stack workbench-side">
                    { additions(
                        session,
                        plant,
                        &places,
                        assessment.e2,
                        Callback::from(move |target| focus.set(Some(target))),
                    ) }
                    <Card title={say!("settings")}>{ session.formulas_choice() }</Card>
                </div>
            </div>
            <Card title={say!("each-channel")} hint={say!("each-channel-hint")} class="short-grid">
                <Results
                    label={say!("each-channel")}
                    stem="channels"
                    sheet={wording::channel_sheet(&model, assessment)}
                    whole={data}
                />
            </Card>
            <Combinations session={session.clone()} shown={shown.clone()} />
        </>
    }
}

fn main_figures(assessment: &Assessment, exact: Option<Estimate>) -> Vec<Figure> {
    let share = |label: String, estimate: Option<Estimate>, remark: String| {
        let interval = estimate.filter(|found| found.interval.is_some());
        let remark = match interval.map(|found| certainty(found, figures::percent)) {
            Some(certainty) => say!("remark-with-certainty", remark = remark, certainty = certainty),
            None => remark,
        };
        Figure { label, value: estimate.map_or_else(|| say!("undefined"), wording::share), remark }
    };
    let count = |label: String, count: Option<f64>| {
        Some(Figure { label, value: figures::plain(count?), remark: String::new() })
    };
    let e2_remark = exact.zip(assessment.e2).map_or_else(
        || say!("e2-remark"),
        |(exact, published)| {
            let [exact, published] = [exact, published].map(|e2| figures::percent_to(e2.value, 6));
            say!("beside-exact", published = published, exact = exact)
        },
    );
    let figures = [
        Some(share(say!("e2"), assessment.e2, e2_remark)),
        Some(share(say!("e1"), assessment.e1, say!("e1-remark"))),
        count(say!("consistent-count"), assessment.consistent.map(f64::from)),
        count(say!("contradictory-count"), assessment.contradictory().map(|count| count as f64)),
    ];
    figures.into_iter().flatten().collect()
}

fn noticed_bars(shown: &Assessed, node: NodeRef, data: Callback<(), Sheet>) -> Html {
    let mut shares: Vec<_> = shown
        .question
        .model
        .names()
        .zip(&shown.answer.channels)
        .filter_map(|(name, of)| Some((name, of.noticed?)))
        .collect();
    shares.order_by(|a, b| a.1.total_cmp(&b.1));
    let bar = |&(name, share): &(&str, f64)| Bar {
        name: name.to_owned(),
        share,
        figure: figures::percent(share),
        class: classes!("mark", (share < BLIND).then_some("blind")),
    };
    let drawn: Vec<Bar> = shares.iter().take(MOST_BARS).map(bar).collect();
    html! {
        <>
            <h2>{ say!("noticed-shares") }</h2>
            <Chart node={node.clone()} draw={move |width| bars(&drawn, &say!("noticed-shares"), width)} />
            <div class="actions"><ChartExports stem="channels" {node} {data} /></div>
        </>
    }
}

fn additions(
    session: &Session,
    plant: &Plant,
    places: &[(Fact, f64)],
    e2: Option<Estimate>,
    on_show: Callback<Target>,
) -> Html {
    let Some(scheme) = plant.scheme() else { return html! {} };
    let row = |(index, &(place, with_it)): (usize, &(Fact, f64))| {
        let (text, (kind, at)) = (wording::addition(scheme, place), wording::place(scheme, place));
        let at = at.to_owned();
        let on_press = session.edits(move |inputs, ()| inputs.edit_scheme(|sheet| edit::attach(sheet, kind, &at)));
        let [before, after] = [e2.map_or(0.0, |e2| e2.value), with_it].map(figures::percent);
        html! {
            <li>
                <button type="button" onclick={on_show.reform(move |_| place.into())}>
                    <span class="state-badge">{ index + 1 }</span>
                    <span class="members">
                        { &text }
                        <small>{ say!("e2-becomes", before = before, after = after) }</small>
                    </span>
                </button>
                <Button
                    label={say!("add-indicator", place = text)}
                    icon={Icon::Plus}
                    look={Look::IconOnly}
                    {on_press}
                />
            </li>
        }
    };
    html! {
        <Card title={say!("one-more-indicator")} hint={say!("one-more-indicator-hint")}>
            <ul class="ranking additions">{ for places.iter().enumerate().map(row) }</ul>
        </Card>
    }
}

#[derive(PartialEq, Properties)]
struct CombinationsProps {
    session: Session,
    shown: Assessed,
}

/// The paper's tables, and its reduction.
#[component]
fn Combinations(CombinationsProps { session, shown }: &CombinationsProps) -> Html {
    let (open, below, paper) = (use_state(|| 0), session.inputs.drop_below, use_paper());
    let make = |open: usize| {
        let figure: wording::Figure = |value| figures::significant(value, 5);
        sheet_of(shown, move |model, assessment| match &assessment.tables {
            Some(tables) if open == 0 => wording::state_sheet(model, tables, figure),
            Some(tables) => wording::contradiction_sheet(model, tables, below, figure),
            None => Sheet::default(),
        })
    };
    let sheet = use_memo((shown.clone(), *open, below), |_| make(*open).emit(()));
    let Some(tables) = &shown.answer.tables else {
        return html! { <p class="hint">{ say!("tables-too-large", limit = MOST_TABULATED_CHANNELS) }</p> };
    };
    let on_typed = session.types("drop below", |inputs, below: f64| inputs.drop_below = below);
    let accept = move |text: String| values::typed_probability(&text).map(|below| on_typed.emit(below));
    let field = |label| html! { <NumberField {label} text={figures::shown(below, 10)} {accept} /> };
    let (options, whole) = (vec![say!("consistent-and-masked"), say!("contradictory")], make(*open));
    html! {
        <Card title={say!("combinations")} hint={say!("combinations-hint")}>
            <div class="fields">
                <Segments
                    label={say!("combinations")}
                    {options}
                    chosen={*open}
                    on_choose={move |index| open.set(index)}
                />
                { labelled(say!("drop-below"), field) }
            </div>
            <p class="outcome">{ wording::reduction(&tables.reduced(below), shown.answer.e2) }</p>
            if paper.is_none() || sheet.body().len() <= MOST_PRINTED {
                <Results label={say!("combinations")} stem="combinations" sheet={(*sheet).clone()} {whole} />
            }
        </Card>
    }
}
