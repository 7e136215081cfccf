//! One unit: no check, a checker or duplication, and its truth table.

use super::answer::is_drawn;
use super::session::SessionProps;
use super::unit_form;
use crate::engine::CompareChecks;
use crate::files::Sheet;
use crate::ui::charts::{Bar, ChartCard, Reach, bars_to};
use crate::ui::widgets::grid::{Grid, Results, Shape};
use crate::ui::widgets::{Answer, Card, Note, Tone, Work};
use crate::ui::widgets::{dropdown, setting};
use crate::ui::worker::{Answered, use_job};
use crate::units::edit::Selection;
use crate::units::matrix::UNNOTICED;
use crate::units::model::Unit;
use crate::units::wording;
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn UnitTab(SessionProps { session }: &SessionProps) -> Html {
    let model = session.model().clone();
    let chosen = session.selection.first_unit(&model.structure);
    let job = use_job(Some(CompareChecks { model: model.clone(), unit: chosen }), is_drawn(&model));
    let path = Selection::of_unit(&model.structure, chosen).path;
    let Some(unit) = model.structure.at(&path).unit() else { return html! {} };
    let (options, listed) = (wording::unit_names(&model), model.clone());
    let results = |label: String, stem: &'static str, sheet_of: fn(&Unit, f64) -> Sheet| {
        let (exported, hours) = (unit.clone(), model.time);
        let whole = Callback::from(move |()| sheet_of(&exported, hours));
        html! { <Results {label} {stem} sheet={sheet_of(unit, hours)} {whole} /> }
    };
    let on_choose = session.select.reform(move |unit| Selection::of_unit(&listed.structure, unit));
    html! {
        <div class="stack">
            { setting(say!("units-unit"), |label| dropdown(label, options, Some(chosen), on_choose)) }
            <div class="split worked">
                <div class="stack">
                    <Work label={say!("units-work")} status={job.status.clone()} />
                    { job.shown().and_then(|shown| comparison(shown, !job.is_current)) }
                    <Card title={say!("units-matrix")} hint={say!("units-matrix-hint")}>
                        { results(say!("units-matrix"), "matrix", wording::matrix) }
                    </Card>
                </div>
                <div class="stack forms">
                    <section class="card" key={chosen} aria-label={say!("units-unit")}>
                        { unit_form::fields(session, &path, unit) }
                    </section>
                </div>
            </div>
            <Card title={say!("units-truth")} hint={say!("units-truth-hint")} class="short-grid">
                { results(say!("units-truth"), "truth-table", wording::truth_table) }
            </Card>
        </div>
    }
}

fn comparison(Answered { question, answer }: &Answered<CompareChecks>, is_outdated: bool) -> Option<Html> {
    let unit = question.model.structure.units().nth(question.unit)?;
    let bars = Vec::from_iter(answer.iter().map(|outcome| {
        let share = outcome.shares[UNNOTICED];
        Bar { name: wording::scheme(outcome.scheme), share, figure: wording::odds(share), class: classes!("marked") }
    }));
    let (sentence, sheet) = (wording::best_scheme(unit, answer), wording::comparison(answer));
    let (shape, exported) = (Rc::new(Shape::read_only(&sheet)), answer.clone());
    Some(html! {
        <>
            <Answer {sentence} standing={say!("standing-exact")} tone={Tone::Right} {is_outdated}>
                <p class="hint">{ say!("units-comparison-hint") }{ " " }{ wording::assumptions(&question.model) }</p>
                if unit.checker.is_none() { <Note text={say!("units-no-checker-to-compare")} /> }
            </Answer>
            <ChartCard
                title={say!("units-comparison")}
                stem="checks-compared"
                draw={move |width| bars_to(Reach::Decades, &bars, &say!("units-comparison"), width)}
                data={move |()| wording::comparison(&exported)}
            >
                <Grid label={say!("units-comparison")} {shape} {sheet} />
            </ChartCard>
        </>
    })
}
