use super::{Button, Icon, Look};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ShowMoreProps {
    pub class: &'static str,
    pub count: usize,
    /// How many items to begin with. Each press triples it.
    pub first: usize,
    pub item: Callback<usize, Html>,
}

/// A list that draws only as much of itself as the user asks for.
#[component]
pub fn ShowMore(props: &ShowMoreProps) -> Html {
    let shown = use_state(|| props.first);
    let on_press = {
        let shown = shown.clone();
        move |()| shown.set(*shown * 3)
    };
    html! {
        <>
            <ul class={props.class}>{ for (0..props.count.min(*shown)).map(|index| props.item.emit(index)) }</ul>
            if props.count > *shown {
                <Button
                    label={say!("show-more", hidden = props.count - *shown)}
                    icon={Icon::Chevron}
                    look={Look::Quiet}
                    {on_press}
                />
            }
        </>
    }
}
