//! Period: how often to test, with the validity that this gives.

use super::session::{Session, SessionProps, use_plan};
use super::{forms, information, sawtooth};
use crate::code::Formulas;
use crate::monitoring::{Loss, Plan, wording};
use crate::probability::lifetime::rounded_down;
use crate::probability::search::Longest;
use crate::ui::widgets::{Answer, Button, Figure, Figures, Note, Tone};
use sawtooth::{Curves, Sawtooth};
use yew::prelude::*;

#[component]
pub fn Period(SessionProps { session }: &SessionProps) -> Html {
    let (system, formulas) = (session.inputs.system(), session.inputs.formulas);
    let (plan, exact) = (use_plan(system, formulas), use_plan(system, Formulas::Exact));
    let beside = (formulas == Formulas::Published).then_some(&*exact);
    html! {
        <div class="split worked">
            <div class="stack follows">
                { answer(session, &plan, beside) }
                if let Some(curves) = Curves::new(system, &plan, beside) {
                    <Sawtooth system={session.form()} {curves}>{ session.formulas_choice() }</Sawtooth>
                }
                { information::card(&plan) }
            </div>
            { forms::forms(session) }
        </div>
    }
}

fn answer(session: &Session, plan: &Plan, exact: Option<&Plan>) -> Html {
    let system = session.inputs.system();
    let sentence = wording::answer(system, plan);
    let Some(loss) = &plan.loss else {
        return html! { <Answer {sentence} standing={say!("standing-impossible")} tone={Tone::Flagged} /> };
    };
    let figure = |label: String, remark: String, value: fn(&Plan, &Loss) -> String| {
        let exact = exact.and_then(|plan| Some(value(plan, plan.loss.as_ref()?)));
        Figure {
            label,
            value: value(plan, loss),
            remark: exact.map_or(remark, |value| say!("monitoring-exact-is", value = value)),
        }
    };
    let figures = vec![
        figure(say!("monitoring-longest"), say!("monitoring-longest-remark"), |_, loss| {
            wording::longest(loss.longest_period)
        }),
        figure(say!("monitoring-mean"), say!("monitoring-mean-remark"), |_, loss| wording::validity(loss.mean)),
        figure(say!("monitoring-right-verdict"), say!("monitoring-verdict-remark"), |plan, _| {
            wording::right_verdict(plan)
        }),
    ];

    let (is_kept, cautions) = (loss.keeps_target(system), wording::cautions(system, plan, session.inputs.formulas));
    let (standing, tone) = match loss.longest_period {
        Longest::Never => (say!("standing-impossible"), Tone::Wrong),
        _ if cautions.is_empty() => (session.standing(), Tone::Right),
        _ => (say!("standing-doubtful"), Tone::Flagged),
    };
    let longest = loss.longest_period.hours().map(rounded_down).filter(|&hours| hours != system.period);
    let on_period = session.form().chosen(|system, hours| system.period = hours);
    html! {
        <Answer {sentence} {standing} {tone}>
            <Figures {figures} />
            <Note tone={if is_kept { Tone::Right } else { Tone::Wrong }} text={wording::present(system, loss)}>
                if let Some(hours) = longest {
                    <Button
                        label={say!("monitoring-use-period", period = wording::longest(loss.longest_period))}
                        on_press={on_period.reform(move |()| hours)}
                    />
                }
            </Note>
            for text in cautions { <Note tone={Tone::Flagged} {text} /> }
        </Answer>
    }
}
