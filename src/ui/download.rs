//! Hands files to the user.

use crate::files::project::Project;
use crate::files::{Sheet, delimited};
use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::HtmlAnchorElement;

/// Safari reads the file only after the user has confirmed.
const KEPT_MILLISECONDS: u32 = 120_000;

pub fn file(name: &str, media_type: &str, text: &str) {
    let url = ObjectUrl::from(Blob::new_with_options(text, Some(media_type)));
    if let Ok(link) = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>) {
        link.set_href(&url);
        link.set_download(name);
        link.click();
    }
    Timeout::new(KEPT_MILLISECONDS, move || drop(url)).forget();
}

/// The byte-order mark tells Excel that the text is UTF-8.
pub fn csv(stem: &str, sheet: &Sheet) {
    file(&format!("{stem}.csv"), "text/csv", &format!("\u{feff}{}", delimited::write(sheet)));
}

pub fn project(text: &str) {
    file(&format!("{}.telltale.json", Project::title_in(text)), "application/json", text);
}
