//! Estimating error rates from labelled readings.

use crate::engine;
use crate::files::Sheet;
use crate::sensors::learn::Tally;
use crate::sensors::read::Kind;
use crate::sensors::wording;
use crate::ui::intake::Wanted;
use crate::ui::sensors::session::{Session, SessionProps, use_readings};
use crate::ui::tool::OpenButton;
use crate::ui::widgets::grid::Results;
use crate::ui::widgets::{Button, Card, FindingList, Fold, Look, Note, Tone, Work};
use crate::ui::worker::{Answered, use_job};
use crate::words::figures;
use yew::prelude::*;

#[component]
pub fn Learn(SessionProps { session }: &SessionProps) -> Html {
    let file = use_readings(session);
    let (readings, findings) = &*file;
    let labelled = readings.clone().filter(|readings| readings.is_labelled());
    let job = use_job(
        session.model.clone().zip(labelled.clone()).map(|(model, readings)| engine::Learn { model, readings }),
        false,
    );
    let actions = html! { <OpenButton label={say!("open-readings")} wanted={Wanted::Sensors(Kind::Readings)} /> };
    html! {
        <Card title={say!("learn-title")} hint={say!("learn-hint")} {actions}>
            <FindingList findings={findings.problems.clone()} tone={Tone::Wrong} />
            if readings.is_some() && labelled.is_none() { <Note tone={Tone::Flagged} text={say!("labels-missing")} /> }
            <Work label={say!("work-learning")} status={job.status.clone()} />
            { job.shown().map(|learnt| estimates(session, learnt)) }
        </Card>
    }
}

fn estimates(session: &Session, Answered { question, answer: learnt }: &Answered<engine::Learn>) -> Html {
    let share = |tally: Tally| figures::percent(if tally.seen > 0.0 { tally.misread / tally.seen } else { 0.0 });
    let [zeros, ones] = learnt.overall().map(share);
    let name = session.inputs.readings.as_ref().map_or("", |file| &file.name);
    let cells = |tally: Tally| {
        let rate = tally.rate().map(|rate| figures::shown(rate.get(), 3));
        [rate.unwrap_or_default(), say!("tally", misread = tally.misread.round(), seen = tally.seen.round())]
    };
    let rows = question
        .model
        .names()
        .zip(&learnt.0)
        .map(|(name, &[zero, one])| [name.to_owned()].into_iter().chain(cells(one)).chain(cells(zero)));
    let sheet = Sheet::of(
        [say!("sensor"), say!("one-as-zero"), say!("ones-misread"), say!("zero-as-one"), say!("zeros-misread")],
        rows,
    );

    let mut list = session.inputs.sensors().clone();
    learnt.write_into(&mut list);
    let is_in_use = list == *session.inputs.sensors();
    let on_press = session.edits(move |inputs, ()| inputs.set_sensors(list.clone()));
    html! {
        <>
            <Note
                tone={if is_in_use { Tone::Right } else { Tone::Neutral }}
                text={say!("learnt", name = name, ones = ones, zeros = zeros)}
            >
                <Button
                    label={if is_in_use { say!("learnt-in-use") } else { say!("learnt-use") }}
                    look={Look::Primary}
                    disabled={is_in_use || !session.is_up_to_date(&question.model)}
                    {on_press}
                />
            </Note>
            if let Some(text) = wording::unseen(&question.model, learnt) { <Note tone={Tone::Flagged} {text} /> }
            <Fold title={say!("learnt-table")}>
                <Results label={say!("learnt-table")} stem="estimated-rates" {sheet} />
            </Fold>
        </>
    }
}
