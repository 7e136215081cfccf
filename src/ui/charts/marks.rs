//! The small parts that charts share.

use std::fmt;
use web_sys::Element;
use yew::prelude::*;

/// About the width of a character in a chart's label.
const CHARACTER: f64 = 6.8;
const CAPITAL: f64 = 8.4;
/// How much wider its letters run.
const CYRILLIC: f64 = 1.14;

#[derive(Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// A length to a tenth of a pixel. Whole tenths are several times quicker to write than a rounded float.
pub struct Pixels(pub f64);

impl fmt::Display for Pixels {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let tenths = (self.0.abs() * 10.0 + 0.5) as u32;
        write!(formatter, "{}{}.{}", if self.0 < 0.0 { "-" } else { "" }, tenths / 10, tenths % 10)
    }
}

pub fn svg([width, height]: [f64; 2], description: &str, content: Html) -> Html {
    html! {
        <svg
            class="chart"
            role="img"
            aria-label={description.to_owned()}
            width={format!("{width:.0}")}
            height={format!("{height:.0}")}
            viewBox={format!("0 0 {width:.0} {height:.0}")}
        >
            { content }
        </svg>
    }
}

/// Text whose middle is at this height.
pub fn label([x, y]: [f64; 2], anchor: Anchor, class: &'static str, text: impl Into<String>) -> Html {
    let anchor = match anchor {
        Anchor::Start => "start",
        Anchor::Middle => "middle",
        Anchor::End => "end",
    };
    html! {
        <text {class} x={Pixels(x).to_string()} y={Pixels(y).to_string()} dy="0.35em" text-anchor={anchor}>
            { text.into() }
        </text>
    }
}

pub fn text_width(text: &str) -> f64 {
    let width = |character: char| {
        let latin = if character.is_uppercase() { CAPITAL } else { CHARACTER };
        if character.is_alphabetic() && !character.is_ascii() { latin * CYRILLIC } else { latin }
    };
    text.chars().map(width).sum()
}

/// Cuts the middle out of text that would be wider than this.
pub fn fitted(text: &str, width: f64) -> String {
    if text_width(text) <= width + 0.5 {
        return text.to_owned();
    }
    // Long names often differ only at the end.
    let characters: Vec<char> = text.chars().collect();
    let kept = ((width / text_width(text) * characters.len() as f64) as usize).saturating_sub(1);
    let (start, end) = (&characters[..kept - kept * 2 / 5], &characters[characters.len() - kept * 2 / 5..]);
    start.iter().chain(&['…']).chain(end).collect()
}

pub fn line([x1, y1]: [f64; 2], [x2, y2]: [f64; 2], class: &'static str) -> Html {
    let [x1, y1, x2, y2] = [x1, y1, x2, y2].map(Pixels);
    html! { <path {class} d={format!("M{x1} {y1}L{x2} {y2}")} /> }
}

pub fn rectangle([x, y]: [f64; 2], [width, height]: [f64; 2], class: impl Into<Classes>) -> Html {
    let [x, y, width, height] = [x, y, width, height].map(|value| Pixels(value).to_string());
    html! { <rect class={class.into()} {x} {y} {width} {height} /> }
}

pub fn circle([x, y]: [f64; 2], radius: f64, class: impl Into<Classes>) -> Html {
    let [cx, cy, r] = [x, y, radius].map(|value| Pixels(value).to_string());
    html! { <circle class={class.into()} {cx} {cy} {r} /> }
}

/// Keys in rows below `top`, each a mark drawn round the origin and its meaning. Also gives where it ends.
pub fn legend(keys: Vec<(Html, String)>, top: f64, width: f64) -> (Html, f64) {
    const ROW: f64 = 24.0;
    const MARK: f64 = 24.0;
    let [mut x, mut y] = [0.0, top + ROW / 2.0];
    let drawn = keys.into_iter().map(|(mark, meaning)| {
        let meaning = fitted(&meaning, width - MARK);
        let length = MARK + text_width(&meaning);
        if x > 0.0 && x + length > width {
            [x, y] = [0.0, y + ROW];
        }
        let transform = format!("translate({:.1} {y:.1})", x + 10.0);
        x += length + 12.0;
        html! { <g {transform}>{ mark }{ label([MARK - 10.0, 0.0], Anchor::Start, "muted", meaning) }</g> }
    });
    (drawn.collect(), y + ROW / 2.0)
}

/// A legend's key for a line of this class.
pub fn line_key(class: &'static str, meaning: String) -> (Html, String) {
    (line([-9.0, 0.0], [9.0, 0.0], class), meaning)
}

/// Where a pointer is in the chart that it is over.
pub fn pointer(event: &MouseEvent) -> Option<[f64; 2]> {
    let chart = event.target_dyn_into::<Element>()?.closest("svg").ok()??.get_bounding_client_rect();
    Some([f64::from(event.client_x()) - chart.left(), f64::from(event.client_y()) - chart.top()])
}

const COLOURS: [&str; 8] = ["hue-0", "hue-1", "hue-2", "hue-3", "hue-4", "hue-5", "hue-6", "hue-7"];

/// Colours repeat, so a number or a name always goes with it.
pub fn colour(index: usize) -> &'static str {
    COLOURS[index % COLOURS.len()]
}
