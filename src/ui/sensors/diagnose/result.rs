//! What one reading says.

use crate::code::{Code, Formulas};
use crate::engine::Diagnose;
use crate::sensors::decode::Diagnosis;
use crate::sensors::wording;
use crate::ui::charts::ChartCard;
use crate::ui::charts::{Bar, bars};
use crate::ui::sensors::assessment::{has_default_rates, use_assessment};
use crate::ui::sensors::session::{Session, WorkingSet};
use crate::ui::sensors::states;
use crate::ui::tool::{formulas_choice, formulas_standing};
use crate::ui::widgets::grid::Results;
use crate::ui::widgets::{Answer, Fold, Note, Tone};
use crate::ui::worker::{Answered, use_job};
use crate::words::figures;
use std::rc::Rc;
use yew::prelude::*;

const BARS: usize = 8;
/// A check that teaches fewer bits is not worth the walk.
const WORTHWHILE: f64 = 1e-3;

#[derive(PartialEq, Properties)]
pub struct OutcomeProps {
    pub session: Session,
    pub set: WorkingSet,
    pub diagnosis: Rc<Answered<Diagnose>>,
    pub is_outdated: bool,
}

#[component]
pub fn Outcome(OutcomeProps { session, set, diagnosis: answered, is_outdated }: &OutcomeProps) -> Html {
    let Answered { question: Diagnose { code, reading, formulas }, answer: diagnosis } = &**answered;
    let assessment = use_assessment(&set.code);
    let tolerance = session.inputs.tolerance;
    let cautions = wording::cautions(code, &diagnosis.verdict, tolerance);
    let (standing, tone) = match diagnosis.verdict.most_probable.len() {
        0 => (say!("standing-impossible"), Tone::Wrong),
        1 if cautions.is_empty() => (formulas_standing(*formulas), Tone::Right),
        1 => (say!("standing-doubtful"), Tone::Flagged),
        _ => (say!("standing-tie"), Tone::Flagged),
    };
    let distance = assessment.current().map_or(0, |found| found.distance);
    let record = assessment.current().map(|found| {
        let wrong = found.wrong_diagnosis;
        say!(
            "set-record",
            tolerance = tolerance,
            chance = figures::odds(wrong.value),
            certainty = wording::certainty(wrong, figures::odds)
        )
    });
    html! {
        <>
            <Answer sentence={wording::diagnosis(code, diagnosis)} {standing} {tone} is_outdated={*is_outdated}>
                <p>{ wording::nearest(code, &diagnosis.verdict, reading, distance) }</p>
                for text in cautions { <Note tone={Tone::Flagged} {text} /> }
                if tone != Tone::Wrong { { advice(code, diagnosis) } }
                <p class="hint">{ record }</p>
                if has_default_rates(code) { <p class="hint">{ say!("default-rates") }</p> }
            </Answer>
            if tone != Tone::Wrong { <Posterior session={session.clone()} diagnosis={answered.clone()} /> }
        </>
    }
}

fn advice(code: &Code, diagnosis: &Diagnosis) -> Html {
    let name = |sensor: usize| &code.channels()[sensor].name;
    let suspects = diagnosis
        .suspicion
        .iter()
        .enumerate()
        .filter_map(|(sensor, chance)| Some((sensor, chance.filter(|&chance| chance >= 0.5)?)));
    let suspects: Vec<String> =
        suspects.map(|(sensor, chance)| format!("{} ({})", name(sensor), wording::suspicion(chance))).collect();
    let next = match diagnosis.next_checks.first() {
        Some(&(sensor, gain)) if gain >= WORTHWHILE => {
            say!("check-next", name = name(sensor), bits = figures::significant(gain, 2))
        }
        _ => say!("check-none"),
    };
    html! {
        <dl class="advice">
            <dt>{ say!("suspects") }</dt>
            <dd>
                { if suspects.is_empty() { say!("suspects-none") } else { say!("suspects-named", sensors = suspects) } }
            </dd>
            <dt>{ say!("next-check") }</dt>
            <dd>{ next }</dd>
        </dl>
    }
}

#[derive(PartialEq, Properties)]
struct PosteriorProps {
    session: Session,
    diagnosis: Rc<Answered<Diagnose>>,
}

#[component]
fn Posterior(PosteriorProps { session, diagnosis }: &PosteriorProps) -> Html {
    let Diagnose { code, reading, formulas } = &diagnosis.question;
    // The formulas differ only once a sensor is verified. The exact figure then stands beside the paper's.
    let has_verified = (0..code.channels().len()).any(|column| reading.is_verified(column));
    let exact = (has_verified && *formulas == Formulas::Published)
        .then(|| Diagnose { formulas: Formulas::Exact, ..diagnosis.question.clone() });
    let exact = use_job(exact, diagnosis.question.is_quick());
    let shown: Vec<Bar> = (diagnosis.answer.ranked().into_iter().take(BARS))
        .map(|state| {
            let own = wording::posterior(&diagnosis.answer, state);
            Bar {
                name: code.states()[state].clone(),
                share: diagnosis.answer.posterior[state],
                figure: exact.current().map_or(own.clone(), |exact| {
                    say!("beside-exact", published = &own, exact = wording::posterior(exact, state))
                }),
                class: classes!("solid", states::colour(state)),
            }
        })
        .collect();
    let hidden = code.states().len() - shown.len();
    let exported = diagnosis.clone();
    let data = move |()| wording::posterior_sheet(&exported.question.code, &exported.answer);
    let draw = move |width| bars(&shown, &say!("posterior-title"), width);
    let (sheet, checked) = (wording::check_sheet(code, &diagnosis.answer), diagnosis.clone());
    let whole = Callback::from(move |()| wording::check_sheet(&checked.question.code, &checked.answer));
    html! {
        <ChartCard title={say!("posterior-title")} stem="posterior" {draw} {data}>
            if hidden > 0 { <p class="hint">{ say!("posterior-hidden", count = hidden) }</p> }
            if has_verified {
                { formulas_choice(*formulas, session.edits(|inputs, formulas| inputs.formulas = formulas)) }
                <p class="hint">{ say!("formulas-hint") }</p>
            }
            <Fold title={say!("checks-title")}>
                <Results label={say!("checks-title")} stem="next-checks" {sheet} {whole} />
            </Fold>
        </ChartCard>
    }
}
