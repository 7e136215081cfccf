//! Fleet: a table of installations, evaluated, ranked and held against measured values.

mod agreement;
mod ranking;

use super::names;
use super::session::{Session, SessionProps, use_fleet};
use crate::engine::EvaluateFleet;
use crate::files::{Named, Sheet};
use crate::limits;
use crate::ui::intake::{TemplateButton, Wanted, use_intake};
use crate::ui::widgets::grid::{Column, Grid, Growth, Kind, Shape};
use crate::ui::widgets::{Button, Card, CsvButton, FileButton, FindingList, Icon, Look, Tone, Work};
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
    let (intake, read) = (use_intake(), use_fleet(session));
    let (system, sampling) = (session.system().clone(), session.inputs.sampling);
    let job = use_job(read.fleet.clone().map(|fleet| EvaluateFleet { system, fleet, sampling }), false);
    let shape = use_memo(session.inputs.fleet.as_ref().map_or(0, |file| file.sheet.width()), |&width| shape(width));
    let open = html! {
        <>
            <FileButton label={say!("open")} look={Look::Quiet} on_files={intake.files(Some(Wanted::Fleet))} />
            <TemplateButton wanted={Wanted::Fleet} />
        </>
    };
    let Some(Named { name, sheet }) = session.inputs.fleet.clone() else {
        let names: Vec<String> = session.system().inputs.iter().map(|input| input.name.clone()).collect();
        return html! {
            <Card title={say!("fleet-table")} hint={say!("fleet-pitch", inputs = names)} actions={open}>
                <Button
                    label={say!("fleet-start")}
                    icon={Icon::Plus}
                    on_press={session.edits(|inputs, ()| inputs.set_fleet(&inputs.first_fleet()))}
                />
            </Card>
        };
    };

    // An earlier answer is worth showing only while its rows are still the table's.
    let shown = job
        .shown()
        .filter(|shown| {
            shown.question.fleet.len() == sheet.body().len() && shown.answer.len() == session.system().outputs.len()
        })
        .cloned();
    let exported = sheet.clone();
    let actions = html! {
        <>
            { open }
            <CsvButton stem="fleet" sheet={move |()| exported.clone()} />
            <Button
                label={say!("fleet-remove")}
                icon={Icon::Close}
                look={Look::IconOnly}
                on_press={session.edits(|inputs, ()| inputs.fleet = None)}
            />
        </>
    };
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
            <Card
                title={say!("fleet-table")}
                hint={name}
                {actions}
            >
                <Grid
                    label={say!("fleet-table")}
                    {sheet}
                    {shape}
                    problems={read.findings.problems.clone()}
                    {on_change}
                />
                <FindingList findings={read.findings.warnings.clone()} tone={Tone::Flagged} />
            </Card>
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
