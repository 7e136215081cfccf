//! A chart as a file that looks the same without the page's style sheets.

use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{Element, XmlSerializer};

const PROPERTIES: [&str; 11] = [
    "fill",
    "fill-opacity",
    "stroke",
    "stroke-width",
    "stroke-opacity",
    "stroke-dasharray",
    "stroke-linecap",
    "paint-order",
    "font-family",
    "font-size",
    "font-weight",
];

pub fn standalone(frame: &Element) -> Option<String> {
    let chart = frame.query_selector("svg.chart").ok()??;
    let copy: Element = chart.clone_node_with_deep(true).ok()?.unchecked_into();
    copy_style(&chart, &copy, &["background-color"])?;
    let (originals, copies) = (chart.query_selector_all("*").ok()?, copy.query_selector_all("*").ok()?);
    for index in 0..originals.length() {
        copy_style(originals.get(index)?.unchecked_ref(), copies.get(index)?.unchecked_ref(), &PROPERTIES)?;
    }
    let text = XmlSerializer::new().ok()?.serialize_to_string(&copy).ok()?;
    // XML has no way to write most control characters, which a name may hold.
    Some(text.replace(char::is_control, " "))
}

fn copy_style(original: &Element, copy: &Element, properties: &[&str]) -> Option<()> {
    let style = window().get_computed_style(original).ok()??;
    let declared =
        properties.iter().filter_map(|name| Some(format!("{name}:{};", style.get_property_value(name).ok()?)));
    copy.set_attribute("style", &declared.collect::<String>()).ok()
}
