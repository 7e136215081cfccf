//! A part that an edit leaves alone, so that a drag spends its frame on what moves.

use yew::prelude::*;

#[derive(Properties)]
struct StillProps {
    shows: String,
    draw: Callback<(), Html>,
}

impl PartialEq for StillProps {
    fn eq(&self, other: &Self) -> bool {
        self.shows == other.shows
    }
}

#[component]
fn Still(props: &StillProps) -> Html {
    props.draw.emit(())
}

/// `shows` must name all that `draw` depends on: it is drawn again only when that changes.
pub fn still(shows: String, draw: Callback<(), Html>) -> Html {
    html! { <Still {shows} {draw} /> }
}
