use gloo::render::request_animation_frame;
use gloo::timers::callback::Timeout;
use std::cell::Cell;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct LaterProps {
    pub children: Html,
}

/// Follows a change only once the rest of the page has been painted, so that a costly part does not
/// hold up the control that was pressed.
#[component]
pub fn Later(props: &LaterProps) -> Html {
    let shown = use_state_eq(|| props.children.clone());
    use_effect_with(props.children.clone(), {
        let shown = shown.setter();
        move |children| {
            let (children, timer) = (children.clone(), Rc::new(Cell::new(None)));
            let started = timer.clone();
            let frame =
                request_animation_frame(move |_| started.set(Some(Timeout::new(0, move || shown.set(children)))));
            move || drop((frame, timer))
        }
    });
    (*shown).clone()
}
