//! Hands files to the user.

use crate::files::project::Project;
use crate::files::values::DecimalMark;
use crate::files::{Sheet, delimited};
use crate::words::Language;
use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use wasm_bindgen::{JsCast, JsValue};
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

/// A page cannot ask for the spreadsheet's own settings, so it goes by its language and the browser's.
fn decimal_mark() -> DecimalMark {
    let half = JsValue::from(0.5).unchecked_into::<js_sys::Object>().to_locale_string();
    let has_comma = Language::current() != Language::English || String::from(half).contains(',');
    if has_comma { DecimalMark::Comma } else { DecimalMark::Other }
}

/// The byte-order mark tells Excel that the text is UTF-8.
pub fn csv(stem: &str, sheet: &Sheet) {
    let text = delimited::write_for_spreadsheet(sheet, decimal_mark());
    file(&format!("{stem}.csv"), "text/csv", &format!("\u{feff}{text}"));
}

pub fn project(text: &str) {
    file(&format!("{}.telltale.json", Project::title_in(text)), "application/json", text);
}
