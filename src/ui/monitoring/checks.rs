//! Past checks: the mean validity of a record.

use super::list_grid;
use super::session::SessionProps;
use crate::files::{Named, Sheet};
use crate::findings::Findings;
use crate::limits;
use crate::monitoring::checks::{Check, Checks, HEADINGS, titles};
use crate::monitoring::{System, wording};
use crate::ui::charts::{ChartCard, Plot, circle, legend, line_key, svg};
use crate::ui::intake::Wanted;
use crate::ui::tool::{TableCard, mend_first, no_table};
use crate::ui::widgets::{Answer, Figure, Figures, Tone};
use std::rc::Rc;
use yew::prelude::*;

const HEIGHT: f64 = 240.0;
/// Of more checks than this, each dot is the worst of several.
const MOST_DOTS: usize = 300;

fn check_name(number: usize) -> String {
    say!("monitoring-new-check", number = number)
}

#[component]
pub fn PastChecks(SessionProps { session }: &SessionProps) -> Html {
    let read = use_memo(session.inputs.checks.clone(), |file| {
        let mut findings = Findings::default();
        (file.as_ref().and_then(|file| Checks::read(&file.table(), &mut findings)).map(Rc::new), findings)
    });
    let title = say!("monitoring-tab-checks");
    let Some(Named { name, sheet }) = session.inputs.checks.clone() else {
        let on_press = session.edits(|inputs, ()| {
            let sheet = Sheet::of(HEADINGS, [[check_name(1)]]);
            inputs.checks = Some(Named { name: say!("monitoring-tab-checks"), sheet });
        });
        return no_table(title, say!("monitoring-checks-pitch"), Wanted::Checks, on_press);
    };

    let (checks, findings) = &*read;
    let shape = list_grid::shape(&titles().map(|title| (title, "")), check_name, limits::TABLE_ROWS);
    let on_change =
        session.edits(|inputs, sheet: Sheet| inputs.checks.iter_mut().for_each(|file| file.sheet = sheet.clone()));
    html! {
        <div class="stack">
            { answer(checks.as_deref(), findings, session.inputs.system()) }
            <div class="two-columns">
                <TableCard
                    {title}
                    hint={name}
                    {sheet}
                    {shape}
                    problems={findings.problems.clone()}
                    warnings={findings.warnings.clone()}
                    {on_change}
                    wanted={Wanted::Checks}
                    on_remove={session.edits(|inputs, ()| inputs.checks = None)}
                />
                <div class="follows">{ for checks.iter().map(|checks| chart(checks, session.inputs.system())) }</div>
            </div>
        </div>
    }
}

fn answer(checks: Option<&Checks>, findings: &Findings, system: &System) -> Html {
    let Some(checks) = checks else { return mend_first(findings, html! {}) };
    let total = |label: String, bits: f64| Figure { label, value: wording::bits(bits), remark: String::new() };
    let figures = checks.worst.clone().map(|(remark, loss)| {
        vec![
            total(say!("monitoring-went-in"), checks.bits_in),
            total(say!("monitoring-is-lost"), checks.bits_lost),
            Figure { label: say!("monitoring-worst"), value: wording::validity(loss), remark },
        ]
    });
    let (standing, tone) = match checks.mean_loss() {
        Some(loss) if loss > system.target.complement() => {
            (say!("monitoring-below-target", target = wording::target(system)), Tone::Wrong)
        }
        Some(_) => (say!("standing-exact"), Tone::Right),
        None => (say!("standing-exact"), Tone::Neutral),
    };
    html! {
        <Answer sentence={wording::checks(checks)} {standing} {tone}>
            if let Some(figures) = figures.clone() { <Figures {figures} /> }
        </Answer>
    }
}

fn chart(checks: &Rc<Checks>, system: &Rc<System>) -> Html {
    let Some(mean) = checks.mean_loss() else { return html! {} };
    let rated = |check: &Check| Some([check.row as f64, check.loss()?]);
    let worst = |group: &[Check]| group.iter().filter_map(rated).max_by(|a, b| a[1].total_cmp(&b[1]));
    let dots: Vec<[f64; 2]> = checks.each.chunks(checks.each.len().div_ceil(MOST_DOTS)).filter_map(worst).collect();
    let (system, exported) = (system.clone(), checks.clone());
    let data = move |()| {
        let rows =
            exported.each.iter().filter_map(rated).map(|[row, loss]| [row.to_string(), (1.0 - loss).to_string()]);
        Sheet::of([say!("row"), say!("monitoring-validity")], rows)
    };
    let draw = move |width| draw(&dots, mean, &system, width);
    html! { <ChartCard title={say!("monitoring-each-check")} stem="check-validity" {draw} {data} /> }
}

fn draw(dots: &[[f64; 2]], mean: f64, system: &System, width: f64) -> Html {
    let (allowed, percent) = (system.target.complement(), |loss: f64| 100.0 * (1.0 - loss));
    let deepest = dots.iter().map(|[_, loss]| *loss).fold(allowed.max(1e-7), f64::max);
    // With fewer rows the ticks would fall between them.
    let last = dots.last().map_or(0.0, |[row, _]| *row).max(9.0);
    let plot = Plot::with_axes([width, HEIGHT], [0.0, last + 1.0], [percent((1.2 * deepest).min(1.0)), 100.0]);
    let dot = |&[row, loss]: &[f64; 2]| {
        circle(plot.at([row, percent(loss)]), 4.0, if loss > allowed { "marked" } else { "mark chosen" })
    };
    let keys = vec![
        line_key("curve", say!("monitoring-mean")),
        line_key("goal", say!("monitoring-target-is", target = wording::target(system))),
    ];
    let (keys, bottom) = legend(keys, HEIGHT, width);
    let content = html! {
        <>
            { plot.axes([&say!("row"), &say!("form-in-percent", name = say!("monitoring-validity"))]) }
            { plot.level(percent(allowed), "goal") }
            { plot.level(percent(mean), "curve") }
            { for dots.iter().map(dot) }
            { keys }
        </>
    };
    svg([width, bottom], &say!("monitoring-each-check"), content)
}
