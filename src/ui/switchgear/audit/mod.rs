//! The Audit tab: a log's contradictions, who is to blame, and the error rates that it shows.

mod episodes;
mod settings;
mod timeline;

use super::session::{Plant, PlantProps, Session};
use crate::engine::AuditLog;
use crate::files::Sheet;
use crate::limits;
use crate::switchgear::{self, Model, wording};
use crate::ui::charts::ChartCard;
use crate::ui::charts::{Bar, bars};
use crate::ui::intake::{TemplateButton, Wanted};
use crate::ui::tool::OpenButton;
use crate::ui::widgets::grid::Results;
use crate::ui::widgets::{Answer, Button, Card, FindingList, Icon, Look, Note, Tone, Work};
use crate::ui::worker::{Answered, Job, use_job};
use crate::words::figures;
use std::rc::Rc;
use yew::prelude::*;

const MOST_BARS: usize = 8;
const LEAST_SHARE: f64 = 0.01;

type Audited = Rc<Answered<AuditLog>>;

#[derive(PartialEq, Properties)]
pub struct AuditProps {
    session: Session,
    plant: Plant,
    shown: Audited,
}

fn sheet_of(shown: &Audited, make: fn(&Model, &switchgear::audit::Audit) -> Sheet) -> Callback<(), Sheet> {
    let shown = shown.clone();
    Callback::from(move |()| {
        shown.answer.audit.as_ref().map(|audit| make(&shown.question.model, audit)).unwrap_or_default()
    })
}

pub fn question(inputs: &switchgear::inputs::Inputs, plant: &Plant) -> Option<AuditLog> {
    let log = inputs.log.as_ref()?;
    Some(AuditLog { model: plant.model.clone(), name: log.name.clone(), log: log.source()?, settings: inputs.audit })
}

#[component]
pub fn Audit(PlantProps { session, plant }: &PlantProps) -> Html {
    let inputs = &session.inputs;
    let question = question(inputs, plant);
    let job = use_job(question.clone(), false);
    let opener = |label: String, look: Look| html! { <OpenButton {label} {look} wanted={Wanted::Log} /> };
    let Some((log, question)) = inputs.log.as_ref().zip(question) else {
        return html! {
            <Card title={say!("no-log")}>
                if let Some(log) = &inputs.log {
                    <Note tone={Tone::Flagged} text={say!("log-not-kept", name = &log.name)} />
                }
                <p>{ say!("log-forms") }</p>
                <div class="actions">
                    { opener(say!("open-log"), Look::Primary) }
                    <TemplateButton wanted={Wanted::Log} />
                </div>
            </Card>
        };
    };
    let shown = job.shown().filter(|shown| shown.question.model == plant.model && shown.question.log == question.log);
    let actions = html! {
        <>
            { opener(say!("open"), Look::Quiet) }
            <TemplateButton wanted={Wanted::Log} />
            <Button
                label={say!("remove")}
                icon={Icon::Close}
                look={Look::IconOnly}
                on_press={session.edits(|inputs, ()| inputs.set_log(None))}
            />
        </>
    };
    let audit = shown.and_then(|shown| shown.answer.audit.as_ref());
    let log_card = html! {
        <Card
            title={log.name.clone()}
            hint={audit.and_then(|audit| audit.coding).map(|coding| AttrValue::from(wording::coding(coding)))}
            {actions}
        >
            { settings::settings(session) }
            if log.text.is_none() {
                <p class="hint">{ say!("log-too-large-to-keep", limit = limits::KEPT_LOG_MEGABYTES) }</p>
            }
        </Card>
    };
    html! {
        <>
            { answer(plant, &job, shown) }
            { log_card }
            if let Some(shown) = shown.filter(|_| audit.is_some()) {
                <episodes::Episodes session={session.clone()} plant={plant.clone()} shown={shown.clone()} />
                <Blame session={session.clone()} plant={plant.clone()} shown={shown.clone()} />
            }
        </>
    }
}

/// The sentence, and its badge.
pub fn verdict(plant: &Plant, audited: &switchgear::audit::Audited) -> (String, String, Tone) {
    let Some(audit) = &audited.audit else {
        return (say!("log-refused", count = audited.findings.problem_count()), say!("standing-mistake"), Tone::Wrong);
    };
    let standing = if audit.is_exact { say!("standing-exact") } else { say!("standing-best-found") };
    let tone = if audit.is_exact && audit.blamed().is_empty() { Tone::Neutral } else { Tone::Flagged };
    (wording::audited(&plant.spoken, audit), standing, tone)
}

fn answer(plant: &Plant, job: &Job<AuditLog>, shown: Option<&Audited>) -> Html {
    let audit = shown.and_then(|shown| shown.answer.audit.as_ref());
    let waiting = || (say!("auditing"), say!("standing-searching"), Tone::Neutral);
    let (sentence, standing, tone) = shown.map_or_else(waiting, |shown| verdict(plant, &shown.answer));
    html! {
        <Answer {sentence} {standing} {tone} is_outdated={shown.is_some() && !job.is_current}>
            if let Some(audit) = audit {
                <p class="hint">
                    { say!("log-span", start = audit.time(audit.span[0]), end = audit.time(audit.span[1])) }
                    if audit.ignored > 0 { { " " }{ say!("episodes-ignored", count = audit.ignored) } }
                </p>
                for text in wording::audit_caveats(audit) { <Note tone={Tone::Flagged} {text} /> }
            }
            if let Some(findings) = shown.map(|shown| &shown.answer.findings) {
                <FindingList
                    findings={findings.problems.clone()}
                    total={findings.problem_count()}
                    tone={Tone::Wrong}
                    shown=4
                />
                <FindingList findings={findings.warnings.clone()} tone={Tone::Flagged} />
            }
            <Work label={say!("work-auditing")} status={job.status.clone()} />
        </Answer>
    }
}

#[component]
fn Blame(AuditProps { session, plant, shown }: &AuditProps) -> Html {
    let Some(audit) = &shown.answer.audit else { return html! {} };
    let bar = |channel: usize| {
        let share = audit.false_shares[channel];
        Bar {
            name: plant.spoken.signals[channel].name.clone(),
            share,
            figure: figures::percent_to(share, 2),
            class: classes!("marked"),
        }
    };
    let drawn: Vec<Bar> =
        audit.blamed().into_iter().take(MOST_BARS).map(bar).filter(|bar| bar.share >= LEAST_SHARE).collect();
    let data = sheet_of(shown, wording::estimate_sheet);
    let on_press = {
        let (editor, model, estimates) = (session.editor.clone(), plant.model.clone(), audit.estimates.clone());
        move |()| {
            let (model, estimates) = (model.clone(), estimates.clone());
            let is_capped = |&channel: &usize| estimates[channel].usable_error() != estimates[channel].error;
            let names = model.names_of(&Vec::from_iter((0..estimates.len()).filter(is_capped)));
            let warning = (!names.is_empty()).then(|| say!("estimates-capped", names = names));
            editor.announce(say!("estimates-accepted"), warning.into_iter().collect(), move |project| {
                Rc::make_mut(&mut project.switchgear).accept(&model, &estimates)
            });
        }
    };
    html! {
        <>
            if !drawn.is_empty() {
                <ChartCard
                    title={say!("most-to-blame")}
                    hint={say!("most-to-blame-hint")}
                    stem="blame"
                    draw={move |width| bars(&drawn, &say!("most-to-blame"), width)}
                    data={data.clone()}
                />
            }
            <Card title={say!("estimates")} hint={say!("estimates-hint")} class="short-grid">
                <Results
                    label={say!("estimates")}
                    stem="estimates"
                    sheet={wording::estimate_sheet(&plant.model, audit)}
                    whole={data}
                />
                <Button
                    label={say!("accept-estimates")}
                    look={Look::Primary}
                    disabled={!session.findings.is_clean()}
                    {on_press}
                />
            </Card>
        </>
    }
}
