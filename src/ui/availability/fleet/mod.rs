//! Fleet: a table of installations, evaluated, ranked and held against measured values.

mod agreement;
mod ranking;

pub use ranking::Ranked;

use super::names;
use super::session::{Session, SessionProps, use_fleet};
use crate::engine::EvaluateFleet;
use crate::files::{Named, Sheet};
use crate::limits;
use crate::ui::intake::Wanted;
use crate::ui::tool::{TableCard, no_table};
use crate::ui::widgets::grid::{Column, Growth, Kind, Shape};
use crate::ui::widgets::{FindingList, Tone, Work};
use crate::ui::worker::use_job;
use yew::prelude::*;

/// Chooses the column of measured values, among those that are no input.
pub fn measured_choice(session: &Session) -> Html {
    let Some(file) = &session.inputs.fleet else { return html! {} };
    let (taken, headings) = (
        crate::fuzzy::fleet::columns(&file.table(), session.system()),
        Vec::from_iter(file.sheet.headings().map(str::to_owned)),
    );
    let columns =
        [None].into_iter().chain((0..headings.len()).map(Some).filter(|column| !taken.contains(column))).collect();
    let chosen = headings.iter().position(|heading| Some(heading) == session.inputs.measured.as_ref());
    let names = headings.clone();
    let on_choose = session
        .edits(move |inputs, column: Option<usize>| inputs.measured = column.map(|column| names[column].clone()));
    names::choice(
        say!("measured-column"),
        columns,
        |column| column.map_or_else(|| say!("none"), |column| headings[column].clone()),
        chosen,
        on_choose,
    )
}

#[component]
pub fn FleetTab(SessionProps { session }: &SessionProps) -> Html {
    let read = use_fleet(&session.inputs);
    let (system, sampling) = (session.system().clone(), session.inputs.sampling);
    let job = use_job(read.fleet.clone().map(|fleet| EvaluateFleet { system, fleet, sampling }), false);
    let shape = use_memo(session.inputs.fleet.as_ref().map_or(0, |file| file.sheet.width()), |&width| shape(width));
    let Some(Named { name, sheet }) = session.inputs.fleet.clone() else {
        let names: Vec<String> = session.system().inputs.iter().map(|input| input.name.clone()).collect();
        let on_start = session.edits(|inputs, ()| inputs.set_fleet(&inputs.first_fleet()));
        return no_table(say!("fleet-table"), say!("fleet-pitch", inputs = names), Wanted::Fleet, on_start);
    };

    // An earlier answer is worth showing only while its rows are still the table's.
    let shown = job
        .shown()
        .filter(|shown| {
            shown.question.fleet.len() == sheet.body().len() && shown.answer.len() == session.system().outputs.len()
        })
        .cloned();
    let on_change =
        session.edits(|inputs, sheet: Sheet| inputs.fleet.iter_mut().for_each(|file| file.sheet = sheet.clone()));
    html! {
        <div class="stack">
            <Work label={say!("work-evaluating")} status={job.status.clone()} />
            <FindingList
                findings={read.findings.problems.iter().take(1).cloned().collect::<Vec<_>>()}
                tone={Tone::Wrong}
            />
            if let Some(results) = shown {
                <ranking::Ranking
                    session={session.clone()}
                    results={results.clone()}
                    sheet={sheet.clone()}
                    is_outdated={!job.is_current}
                >
                    <agreement::Comparison session={session.clone()} {results} measured={read.measured.clone()} />
                </ranking::Ranking>
            }
            <TableCard
                title={say!("fleet-table")}
                hint={name}
                {sheet}
                {shape}
                problems={read.findings.problems.clone()}
                warnings={read.findings.warnings.clone()}
                {on_change}
                wanted={Wanted::Fleet}
                on_remove={session.edits(|inputs, ()| inputs.fleet = None)}
            />
        </div>
    }
}

fn shape(width: usize) -> Shape {
    let column =
        |index: usize| Column { kind: if index == 0 { Kind::Text } else { Kind::Number }, ..Column::default() };
    let growth = Growth {
        row_name: |number| say!("new-installation", number = number),
        column_name: |number| say!("new-column", number = number),
        kind: Kind::Number,
        most: [limits::TABLE_ROWS + 1, limits::TABLE_COLUMNS],
    };
    Shape { columns: (0..width).map(column).collect(), growth: Some(growth) }
}
