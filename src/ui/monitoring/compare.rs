//! Compare: variants side by side, and which parameter would help most.

use super::session::{Session, SessionProps};
use crate::code::Formulas;
use crate::engine::RankParameters;
use crate::files::Sheet;
use crate::monitoring::inputs::MOST_VARIANTS;
use crate::monitoring::ranking::{Ranked, rank};
use crate::monitoring::wording;
use crate::ui::charts::{Bar, ChartCard, Reach, bars_to};
use crate::ui::route::{MonitoringTab, Route};
use crate::ui::widgets::grid::{Grid, Results, Shape};
use crate::ui::widgets::{Answer, Button, Card, Fold, Icon, Look, Tone, Work, form};
use crate::ui::worker::use_job;
use crate::words::{figures, word};
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn Compare(SessionProps { session }: &SessionProps) -> Html {
    let inputs = &session.inputs;
    let ranked =
        use_memo((inputs.variants().to_vec(), inputs.formulas), |(variants, formulas)| rank(variants, *formulas));
    let is_defined = ranked[0].mean_loss().is_some();
    html! {
        <div class="stack">
            <Answer
                sentence={wording::best_variant(&ranked)}
                standing={session.standing()}
                tone={if is_defined { Tone::Right } else { Tone::Neutral }}
            />
            <div class="split worked">
                <div class="stack">
                    if is_defined && ranked.len() > 1 { { losses(&ranked, inputs.shown()) } }
                    <Levers session={session.clone()} />
                </div>
                { variants(session, &ranked) }
            </div>
            <Card title={say!("monitoring-side-by-side")}>
                <Results
                    label={say!("monitoring-side-by-side")}
                    stem="variants"
                    sheet={wording::side_by_side(&ranked, inputs.rate_unit)}
                />
            </Card>
        </div>
    }
}

fn variants(session: &Session, ranked: &[Ranked]) -> Html {
    let (system, on_show) = (session.form(), session.edits(|inputs, variant| inputs.show(variant)));
    let item = |(place, variant): (usize, &Ranked)| {
        let index = variant.index;
        html! {
            <li>
                <button
                    type="button"
                    aria-current={(index == session.inputs.shown()).then_some("true")}
                    onclick={on_show.reform(move |_| index)}
                >
                    <span class="place">{ place + 1 }</span>
                    <span class="members">{ &variant.system.name }</span>
                    <span>{ variant.mean_loss().map(wording::validity) }</span>
                </button>
            </li>
        }
    };
    html! {
        <div class="stack forms">
            <Card title={say!("monitoring-variants")} hint={say!("monitoring-variants-hint")}>
                <ul class="ranking">{ for ranked.iter().enumerate().map(item) }</ul>
                { form::name(say!("name"), &system.value.name, system.typed(|system, name| system.name = name)) }
                <div class="actions">
                    <Button
                        label={say!("form-copy")}
                        icon={Icon::Plus}
                        disabled={ranked.len() == MOST_VARIANTS}
                        on_press={session.edits(|inputs, ()| inputs.copy_variant())}
                    />
                    <a class="button" href={Route::Monitoring(MonitoringTab::Period).href()}>
                        { say!("monitoring-edit") }
                    </a>
                    <Button
                        label={say!("remove")}
                        look={Look::Quiet}
                        disabled={ranked.len() == 1}
                        on_press={session.edits(|inputs, ()| inputs.remove_variant())}
                    />
                </div>
                { session.formulas_choice() }
            </Card>
        </div>
    }
}

fn losses(ranked: &Rc<Vec<Ranked>>, shown: usize) -> Html {
    let bar = |variant: &Ranked| {
        let share = variant.mean_loss()?;
        let class = classes!("mark", (variant.index == shown).then_some("chosen"));
        Some(Bar { name: variant.system.name.clone(), share, figure: figures::percent(share), class })
    };
    let drawn: Rc<[Bar]> = ranked.iter().filter_map(bar).collect();
    let exported = drawn.clone();
    let data = move |()| {
        let rows = exported.iter().map(|bar| [bar.name.clone(), bar.share.to_string()]);
        Sheet::of([say!("monitoring-variant"), say!("monitoring-losses")], rows)
    };
    let draw = move |width| bars_to(Reach::Largest, &drawn, &say!("monitoring-losses"), width);
    html! { <ChartCard title={say!("monitoring-losses")} stem="losses" {draw} {data} /> }
}

#[component]
fn Levers(SessionProps { session }: &SessionProps) -> Html {
    let (system, formulas) = (session.inputs.system().clone(), session.inputs.formulas);
    let job = use_job(Some(RankParameters { system, formulas }), formulas == Formulas::Exact);
    let card = job.shown().filter(|shown| !shown.answer.is_empty()).map(|shown| {
        let (levers, title) = (&shown.answer, say!("monitoring-levers", name = &shown.question.system.name));
        let drawn = Vec::from_iter(levers.iter().map(|lever| Bar {
            name: word(&lever.name()),
            share: lever.saving,
            figure: wording::saving(lever.saving),
            class: classes!("mark", "chosen"),
        }));
        let (sheet, exported) = (wording::levers(levers), shown.clone());
        let shape = Rc::new(Shape::read_only(&sheet));
        html! {
            <ChartCard
                {title}
                hint={wording::best_lever(levers)}
                stem="parameters"
                draw={move |width| bars_to(Reach::Largest, &drawn, &say!("monitoring-saving"), width)}
                data={move |()| wording::levers(&exported.answer)}
            >
                <Fold title={say!("monitoring-lever-table")}>
                    <Grid label={say!("monitoring-saving")} {shape} {sheet} />
                </Fold>
            </ChartCard>
        }
    });
    html! { <><Work label={say!("monitoring-work")} status={job.status.clone()} />{ card }</> }
}
