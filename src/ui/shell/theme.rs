//! Light or dark, as the system says unless the user has chosen.

use crate::ui::store::local_storage;
use crate::ui::widgets::Segments;
use gloo::utils::document_element;
use yew::prelude::*;

const KEY: &str = "telltale.theme";
const THEMES: [&str; 3] = ["system", "light", "dark"];

fn stored() -> usize {
    let name = local_storage().and_then(|storage| storage.get_item(KEY).ok()?);
    THEMES.iter().position(|&theme| Some(theme) == name.as_deref()).unwrap_or(0)
}

fn show(theme: usize) {
    let _ = document_element().set_attribute("data-theme", THEMES[theme]);
}

pub fn restore() {
    show(stored());
}

#[derive(PartialEq, Properties)]
pub struct ThemeProps {
    /// So that a change of it is seen.
    pub language: crate::words::Language,
}

#[component]
pub fn ThemeChoice(_: &ThemeProps) -> Html {
    let theme = use_state(stored);
    let chosen = *theme;
    let on_choose = move |chosen: usize| {
        show(chosen);
        // Without storage the choice lasts for this visit.
        let _ = local_storage().map(|storage| storage.set_item(KEY, THEMES[chosen]));
        theme.set(chosen);
    };
    let options = vec![say!("theme-system"), say!("theme-light"), say!("theme-dark")];
    html! {
        <div class="menu-setting">
            <span>{ say!("theme") }</span>
            <Segments label={say!("theme")} {options} {chosen} {on_choose} />
        </div>
    }
}
