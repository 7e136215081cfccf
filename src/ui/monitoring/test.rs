//! Test: its stimuli, their best order, and the coverage over time.

use super::coverage::{self, MINUTES_AN_HOUR};
use super::list_grid::{self, Entries, ListGrid};
use super::session::{Session, SessionProps, use_plan};
use crate::code::Formulas;
use crate::files::{json, values};
use crate::monitoring::system::{MOST_STIMULI, Stimulus};
use crate::monitoring::{System, lists, wording};
use crate::ui::charts::ChartCard;
use crate::ui::intake::Wanted;
use crate::ui::widgets::form::{self, Form};
use crate::ui::widgets::{Answer, Button, Card, Icon, Look, Tone, choice};
use crate::words::{Message, figures};
use yew::prelude::*;

#[component]
pub fn TestTab(SessionProps { session }: &SessionProps) -> Html {
    let system = session.form();
    let plan = use_plan(&system.value, Formulas::Exact);
    let test = &plan.test;
    let on_order = system.chosen(|system, order: Vec<usize>| {
        system.stimuli = order.into_iter().map(|index| system.stimuli[index].clone()).collect()
    });
    let (order, drawn, exported, named) = (test.order.clone(), plan.clone(), plan.clone(), system.value.clone());
    let fit = test.beta.map(|beta| say!("monitoring-beta-is", beta = figures::significant(beta, 4)));
    html! {
        <div class="stack">
            <Answer
                sentence={wording::test(test)}
                standing={say!("standing-exact")}
                tone={if test.coverage > 0.0 { Tone::Right } else { Tone::Neutral }}
            >
                <div class="remark-row">
                    <p>{ wording::order(&system.value, test) }</p>
                    if !test.is_listed_best() {
                        <Button
                            label={say!("monitoring-use-order")}
                            on_press={on_order.reform(move |()| order.clone())}
                        />
                    }
                </div>
            </Answer>
            <div class="two-columns">
                <Card title={say!("monitoring-stimuli")} hint={say!("monitoring-stimuli-hint")}>
                    { session.variant_choice() }
                    { stimuli(&system, session.clone()) }
                    if system.value.stimuli.len() > 1 { <Reorder system={system.clone()} /> }
                </Card>
                if test.duration > 0.0 {
                    <ChartCard
                        title={say!("monitoring-coverage-title")}
                        hint={say!("means-test-coverage")}
                        stem="coverage"
                        draw={move |width| coverage::draw(&drawn.test, width)}
                        data={move |()| coverage::sheet(&named, &exported.test)}
                    >
                        <p class="hint">{ fit.or_else(|| wording::why_no_beta(test)) }</p>
                    </ChartCard>
                }
            </div>
        </div>
    }
}

fn read_minutes(text: &str) -> Result<f64, Message> {
    lists::hours_of(values::typed_number(text)?, MINUTES_AN_HOUR)
}

fn stimuli(system: &Form<System>, session: Session) -> Html {
    let [name, detects, minutes] = lists::stimulus_titles();
    let columns = [(name, ""), (detects, "0"), (minutes, "1")];
    let shape = list_grid::shape(&columns, |number| say!("monitoring-new-stimulus", number = number), MOST_STIMULI);
    let row = |Stimulus { name, detects, duration }: &Stimulus| {
        vec![name.clone(), form::percent_text(*detects), figures::shown(duration * MINUTES_AN_HOUR, 12)]
    };
    let on_stimuli = system.chosen(|system, stimuli| system.stimuli = stimuli);
    let accept = move |mut entries: Entries| {
        let stimuli = entries.each(|entries, row| {
            let (name, detects) = (entries.read(row, 0, json::check_name), entries.read(row, 1, form::read_percent));
            let duration = entries.read(row, 2, read_minutes)?;
            Some(Stimulus { name: name?, detects: detects?, duration })
        });
        if entries.is_clean() {
            on_stimuli.emit(stimuli);
        }
        entries
    };
    let rows: Vec<_> = system.value.stimuli.iter().map(row).collect();
    html! { <ListGrid label={say!("monitoring-stimuli")} wanted={Wanted::Stimuli} {session} {shape} {rows} {accept} /> }
}

#[derive(PartialEq, Properties)]
struct ReorderProps {
    system: Form<System>,
}

#[component]
fn Reorder(ReorderProps { system }: &ReorderProps) -> Html {
    let picked = use_state_eq(|| 0);
    let options: Vec<String> = system.value.stimuli.iter().map(|stimulus| stimulus.name.clone()).collect();
    let (last, on_swap) = (options.len() - 1, system.chosen(|system, [a, b]: [usize; 2]| system.stimuli.swap(a, b)));
    let (chosen, on_choose) = ((*picked).min(last), Callback::from(move |index| picked.set(index)));
    let button = |class: &'static str, label: String, place: usize| {
        let on_choose = on_choose.clone();
        let on_press = on_swap.reform(move |()| {
            on_choose.emit(place);
            [chosen, place]
        });
        let disabled = place == chosen;
        html! { <span {class}><Button {label} icon={Icon::Arrow} look={Look::IconOnly} {disabled} {on_press} /></span> }
    };
    html! {
        <div class="fields screen-only">
            { choice(say!("monitoring-move"), options, Some(chosen), on_choose.clone()) }
            { button("points-up", say!("form-earlier"), chosen.saturating_sub(1)) }
            { button("points-down", say!("form-later"), (chosen + 1).min(last)) }
        </div>
    }
}
