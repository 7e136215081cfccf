//! The browser's language, unless the user has chosen another.

use crate::ui::store::local_storage;
use crate::ui::widgets::Dropdown;
use crate::words::Language;
use gloo::utils::{document_element, window};
use yew::prelude::*;

/// The crash page reads this too.
const KEY: &str = "telltale.language";

fn speak(language: Language) {
    language.make_current();
    let _ = document_element().set_attribute("lang", language.code());
}

pub fn restore() {
    let chosen = local_storage().and_then(|storage| storage.get_item(KEY).ok()?);
    let preferred = window().navigator().languages().into_iter().filter_map(|tag| tag.as_string());
    speak(chosen.into_iter().chain(preferred).find_map(|tag| Language::of_tag(&tag)).unwrap_or_default());
}

pub fn choice(chosen: Language, on_change: &Callback<()>) -> Html {
    let on_choose = on_change.reform(|index: usize| {
        speak(Language::ALL[index]);
        // Without storage the choice lasts for this visit.
        let _ = local_storage().map(|storage| storage.set_item(KEY, Language::ALL[index].code()));
    });
    let options = Language::ALL.map(|language| language.own_name().to_owned()).to_vec();
    html! {
        <div class="menu-setting">
            <span>{ say!("language") }</span>
            <Dropdown label={say!("language")} {options} chosen={chosen as usize} {on_choose} />
        </div>
    }
}
