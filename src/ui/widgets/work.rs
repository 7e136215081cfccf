use super::{Button, Note, Tone};
use crate::ui::worker::{Phase, Status};
use gloo::timers::callback::Interval;
use yew::prelude::*;

/// Work that ends sooner shows no bar, which would only flicker.
const TICK_MILLISECONDS: u32 = 500;

#[derive(PartialEq, Properties)]
pub struct WorkProps {
    /// What is being done, like "Searching".
    pub label: AttrValue,
    pub status: Status,
}

/// A job's progress with Stop, or the way to start it again. Nothing once it is done.
#[component]
pub fn Work(props: &WorkProps) -> Html {
    let Status { phase, stop, restart } = props.status.clone();
    let ticks = use_state_eq(|| 0);
    let is_working = matches!(phase, Phase::Working(_));
    use_effect_with((is_working, stop.clone()), {
        let ticks = ticks.setter();
        move |&(is_working, _)| {
            let mut count = 0;
            ticks.set(count);
            let clock = is_working.then(|| {
                Interval::new(TICK_MILLISECONDS, move || {
                    count += 1;
                    ticks.set(count);
                })
            });
            move || drop(clock)
        }
    });
    let again = html! { <Button label={say!("work-again")} on_press={restart} /> };
    match phase {
        Phase::Working(share) if *ticks > 0 => html! {
            <div class="work">
                <span>{ say!("work-running", task = &*props.label, seconds = *ticks * TICK_MILLISECONDS / 1000) }</span>
                <div
                    class={classes!("progress", share.is_none().then_some("open-ended"))}
                    role="progressbar"
                    aria-label={&props.label}
                    aria-valuenow={share.map(|share| format!("{:.0}", share * 100.0))}
                >
                    <div style={share.map(|share| format!("width:{:.1}%", share * 100.0))} />
                </div>
                <Button label={say!("work-stop")} on_press={stop} />
            </div>
        },
        Phase::Working(_) | Phase::Done => html! {},
        Phase::Stopped => {
            html! { <div class="work"><span>{ say!("work-stopped", task = &*props.label) }</span>{ again }</div> }
        }
        Phase::Failed => html! { <Note tone={Tone::Wrong} text={say!("work-failed")}>{ again }</Note> },
    }
}
