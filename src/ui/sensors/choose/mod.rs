//! Choose: the best set, what more protection would cost, and the runners-up.

mod answer;
mod impasse;
mod ranking;
mod steps;

pub use answer::SearchAnswer;

use super::session::{Session, SessionProps};
use crate::limits;
use crate::sensors::select::{Goal, distance_for};
use crate::ui::widgets::setting;
use crate::ui::widgets::{Button, Note, Segments, Stepper};
use crate::ui::worker::Phase;
use yew::prelude::*;

const GOALS: [Goal; 3] = [Goal::Reliable, Goal::Fewest, Goal::Cheapest];

pub fn tolerance_setting(session: &Session) -> Html {
    let (value, on_change) = (session.inputs.tolerance, session.edits(|inputs, wrong| inputs.tolerance = wrong));
    setting(say!("tolerance-label"), |label| html! { <Stepper {label} {value} most={limits::TOLERANCE} {on_change} /> })
}

#[component]
pub fn Choose(SessionProps { session }: &SessionProps) -> Html {
    // Stop means all of it, until the user asks for the rest.
    let is_rest_wanted = use_state_eq(|| false);
    let is_stopped = session.search.status.phase == Phase::Stopped;
    use_effect_with((is_stopped, is_rest_wanted.setter()), |(_, is_rest_wanted)| is_rest_wanted.set(false));
    let goal = session.inputs.goal;
    let meaning = match goal {
        Goal::Reliable => say!("goal-reliable-means"),
        Goal::Fewest => say!("goal-fewest-means"),
        Goal::Cheapest => say!("goal-cheapest-means"),
    };
    let goal_choice = |label| {
        let options = vec![say!("goal-reliable"), say!("goal-fewest"), say!("goal-cheapest")];
        let on_choose = session.edits(|inputs, index: usize| inputs.goal = GOALS[index]);
        html! { <Segments {label} {options} chosen={GOALS.iter().position(|&each| each == goal)} {on_choose} /> }
    };
    html! {
        <div class="stack">
            <div class="split">
                <section class="card settings" aria-label={say!("settings")}>
                    <div>
                        { tolerance_setting(session) }
                        <p class="hint">
                            { say!("tolerance-means", distance = distance_for(session.inputs.tolerance)) }
                        </p>
                    </div>
                    <div>
                        { setting(say!("goal-label"), goal_choice) }
                        <p class="hint">{ meaning }</p>
                    </div>
                </section>
                <SearchAnswer session={session.clone()} is_detailed=true />
            </div>
            if is_stopped && !*is_rest_wanted {
                <Note text={say!("rest-stopped")}>
                    <Button label={say!("rest-start")} on_press={move |()| is_rest_wanted.set(true)} />
                </Note>
            } else {
                <steps::Steps session={session.clone()} />
                <ranking::Ranking session={session.clone()} />
            }
        </div>
    }
}
