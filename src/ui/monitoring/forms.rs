//! The forms for the schedule, the unit, its checker and the object's states.

use super::list_grid::{self, Entries, ListGrid};
use super::session::Session;
use crate::files::{json, values};
use crate::monitoring::system::{MOST_STATES, Part, State, check_states, check_weight};
use crate::monitoring::{System, wording};
use crate::probability::Probability;
use crate::probability::lifetime::check_hours;
use crate::ui::intake::Wanted;
use crate::ui::widgets::form::{self, Form};
use crate::ui::widgets::{Button, Card, Fold, Note, Tone};
use crate::words::figures;
use yew::prelude::*;

pub fn forms(session: &Session) -> Html {
    let system = session.form();
    let System { period, target, unit, checker, .. } = *system.value;
    let on_unit = session.edits(|inputs, unit| inputs.rate_unit = unit);
    let fields = |part: Form<Part>, [rate, coverage]: [String; 2]| {
        let on_rate = part.typed(|part, rate| part.failure_rate = rate);
        html! {
            <>
                { form::rate(rate, part.value.failure_rate, on_rate, session.inputs.rate_unit, &on_unit) }
                { form::percent(coverage, part.value.coverage, part.typed(|part, share| part.coverage = share)) }
            </>
        }
    };
    // The keys keep a half-typed figure from following the choice to another variant.
    let key = session.inputs.shown();
    html! {
        <div class="stack forms">
            <section class="card" aria-label={say!("monitoring-schedule")}>
                { session.variant_choice() }
                <div class="field-pair" {key}>
                    { form::number(
                        say!("monitoring-period-field"),
                        period,
                        check_hours,
                        system.typed(|system, period| system.period = period),
                    ) }
                    { form::percent(
                        say!("monitoring-target"),
                        target,
                        system.typed(|system, target| system.target = target),
                    ) }
                </div>
                { meant_as_a_share(&system) }
            </section>
            <div class="stack forms" {key}>
                <Card title={say!("monitoring-unit")} hint={say!("monitoring-unit-hint")}>
                    { fields(
                        system.part(unit, |system, unit| system.unit = unit),
                        [say!("monitoring-unit-rate"), say!("monitoring-unit-coverage")],
                    ) }
                </Card>
                <Card title={say!("monitoring-checker")} hint={say!("monitoring-checker-hint")}>
                    { fields(
                        system.part(checker, |system, checker| system.checker = checker),
                        [say!("monitoring-checker-rate"), say!("monitoring-checker-coverage")],
                    ) }
                    { masking(&system) }
                </Card>
                { states(&system, session.clone()) }
            </div>
        </div>
    }
}

/// Files and papers give the target as 0.98, and nobody wants a validity of under 1%.
fn meant_as_a_share(system: &Form<System>) -> Option<Html> {
    let typed = 100.0 * system.value.target.get();
    let meant = form::from_percent(figures::ungrouped(100.0 * typed, 12).parse().ok()?).ok().filter(|_| typed > 0.0)?;
    let on_press = system.chosen(|system, target| system.target = target).reform(move |()| meant);
    let label = say!("monitoring-use-target", target = say!("percent", value = form::percent_text(meant)));
    let text = say!("monitoring-target-low", target = wording::target(&system.value));
    Some(html! { <Note tone={Tone::Flagged} {text}><Button {label} {on_press} /></Note> })
}

fn masking(system: &Form<System>) -> Html {
    let cases =
        [say!("monitoring-mask-1"), say!("monitoring-mask-2"), say!("monitoring-mask-3"), say!("monitoring-mask-4")];
    let on_case = system.typed(|system, (case, chance): (usize, Probability)| system.masking[case] = chance);
    html! {
        <Fold title={say!("monitoring-masking")}>
            <p class="hint">{ say!("monitoring-masking-hint") }</p>
            for (case, name) in cases.into_iter().enumerate() {
                { form::percent(name, system.value.masking[case], on_case.reform(move |chance| (case, chance))) }
            }
        </Fold>
    }
}

fn state_name(number: usize) -> String {
    say!("monitoring-new-state", number = number)
}

fn states(system: &Form<System>, session: Session) -> Html {
    let shape =
        list_grid::shape(&[(say!("monitoring-state"), ""), (say!("probability"), "0")], state_name, MOST_STATES);
    let row = |(state, number): (&State, usize)| {
        vec![state.name.clone().unwrap_or_else(|| state_name(number)), figures::shown(state.weight, 15)]
    };
    let on_states = system.chosen(|system, states| system.states = states);
    let accept = move |mut entries: Entries| {
        let states = entries.each(|entries, row| {
            let name = entries.read(row, 0, json::check_name);
            Some(State {
                name,
                weight: entries.read(row, 1, |text| values::typed_number(text).and_then(check_weight))?,
            })
        });
        if entries.is_clean() {
            entries.check(1, check_states(&states));
        }
        if entries.is_clean() {
            on_states.emit(states);
        }
        entries
    };
    let rows: Vec<_> = system.value.states.iter().zip(1..).map(row).collect();
    html! {
        <Card title={say!("monitoring-states")} hint={say!("monitoring-states-hint")}>
            <ListGrid label={say!("monitoring-states")} wanted={Wanted::ObjectStates} {session} {shape} {rows} {accept} />
            if let Some(scaling) = wording::scaling(&system.value) { <p class="hint">{ scaling }</p> }
        </Card>
    }
}
