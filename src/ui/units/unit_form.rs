//! The fields of a unit and its checker.

use super::session::Session;
use crate::probability::Probability;
use crate::ui::widgets::form::{self, Form};
use crate::ui::widgets::{Fold, Toggle};
use crate::units::model::{Block, Checker, Health, Life, Unit, check_cost, with_share};
use std::cell::Cell;
use yew::prelude::*;

const NEW_CHECKER: Checker = Checker {
    health: Health::Rate { failure_rate: 1e-7, self_check: Probability::clamped(0.9) },
    detects: [Probability::clamped(0.9), Probability::CERTAIN, Probability::NEVER],
    cost: None,
};

pub fn fields(session: &Session, path: &[usize], unit: &Unit) -> Html {
    let form = session.block_form(path, unit.clone(), |block, unit| *block = Block::Unit(unit));
    let life = match unit.life {
        Life::Rate(rate) => {
            let on_rate = form.typed(|unit, rate| unit.life = Life::Rate(rate));
            form::rate(say!("units-rate"), rate, on_rate, session.inputs.rate_unit, &session.on_rate_unit())
        }
        Life::Works(works) => {
            form::percent(say!("units-works-field"), works, form.typed(|unit, works| unit.life = Life::Works(works)))
        }
    };
    let checker = unit.checker.map(|checker| form.part(checker, |unit, checker| unit.checker = Some(checker)));
    let (hours, other_life) = (session.model().time, unit.life.restated(session.model().time));
    html! {
        <>
            <div class="field-pair wide-first">
                { form::name(say!("name"), &unit.name, form.typed(|unit, name| unit.name = name)) }
                { form::optional(say!("cost"), unit.cost, check_cost, form.typed(|unit, cost| unit.cost = cost)) }
            </div>
            { life }
            <HasChecker
                path={path.to_vec()}
                checker={unit.checker}
                on_change={form.chosen(|unit, checker| unit.checker = checker)}
            />
            if let Some(checker) = &checker { { checker_fields(session, checker) } }
            <Fold title={say!("units-more")}>
                { for checker.iter().map(|checker| failed_checker_fields(checker, hours)) }
                <Toggle
                    label={say!("units-direct-unit")}
                    is_on={matches!(unit.life, Life::Works(_))}
                    on_change={form.chosen(|unit, life| unit.life = life).reform(move |_| other_life)}
                />
            </Fold>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct HasCheckerProps {
    path: Vec<usize>,
    checker: Option<Checker>,
    on_change: Callback<Option<Checker>>,
}

/// A unit that is tried without its checker gets the same one back.
#[component]
fn HasChecker(HasCheckerProps { path, checker, on_change }: &HasCheckerProps) -> Html {
    let last = use_memo(path.clone(), |_| Cell::new(NEW_CHECKER));
    last.set(checker.unwrap_or(last.get()));
    let on_change = on_change.reform(move |is_on: bool| is_on.then_some(last.get()));
    html! { <Toggle label={say!("units-has-checker")} is_on={checker.is_some()} {on_change} /> }
}

fn detection(checker: &Form<Checker>, state: usize, name: String) -> Html {
    let on_state = checker.typed(|checker, (state, chance): (usize, Probability)| checker.detects[state] = chance);
    form::percent(name, checker.value.detects[state], on_state.reform(move |chance| (state, chance)))
}

fn checker_fields(session: &Session, checker: &Form<Checker>) -> Html {
    let on_health = checker.typed(|checker, health| checker.health = health);
    let health = match checker.value.health {
        Health::Rate { failure_rate, self_check } => {
            let on_rate = on_health.reform(move |failure_rate| Health::Rate { failure_rate, self_check });
            let on_share = on_health.reform(move |self_check| Health::Rate { failure_rate, self_check });
            let unit = session.inputs.rate_unit;
            html! {
                <>
                    { form::rate(say!("units-checker-rate"), failure_rate, on_rate, unit, &session.on_rate_unit()) }
                    { form::percent(say!("units-self-check"), self_check, on_share) }
                </>
            }
        }
        Health::States(states) => shares(
            [say!("units-announced-field"), say!("units-silent-field")],
            states,
            &on_health.reform(Health::States),
        ),
    };
    let on_cost = checker.typed(|checker, cost| checker.cost = cost);
    html! {
        <>
            <div class="field-pair">
                { detection(checker, 0, say!("units-detects-sound")) }
                { form::optional(say!("units-checker-cost"), checker.value.cost, check_cost, on_cost) }
            </div>
            { health }
        </>
    }
}

fn failed_checker_fields(checker: &Form<Checker>, hours: f64) -> Html {
    let (health, on_health) = (checker.value.health, checker.chosen(|checker, health| checker.health = health));
    html! {
        <>
            { detection(checker, 1, say!("units-detects-announced")) }
            { detection(checker, 2, say!("units-detects-silent")) }
            <Toggle
                label={say!("units-direct-checker")}
                is_on={matches!(health, Health::States(_))}
                on_change={on_health.reform(move |_| health.restated(hours))}
            />
        </>
    }
}

/// Fields for the second and third of three shares. The first is the rest.
pub fn shares(names: [String; 2], shares: [f64; 3], on_change: &Callback<[f64; 3]>) -> Html {
    let field = |(name, index): (String, usize)| {
        form::number(name, shares[index], move |share| with_share(shares, index, share), on_change.clone())
    };
    html! { <div class="field-pair">{ for names.into_iter().zip(1..).map(field) }</div> }
}
