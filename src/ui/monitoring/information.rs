//! The object's information as a bar: how much gets through, and how much is lost.

use crate::files::Sheet;
use crate::monitoring::{Plan, wording};
use crate::ui::charts::{Anchor, ChartCard, fitted, label, legend, rectangle, svg, text_width};
use yew::prelude::*;

const ROW: f64 = 42.0;
const THICKNESS: f64 = 16.0;

/// A moment's name, and the bits that get through and are lost then.
type Moments = [(String, [f64; 2]); 3];

pub fn card(plan: &Plan) -> Html {
    let Some(loss) = &plan.loss else { return html! {} };
    let moments: Moments = [
        (say!("monitoring-just-after"), loss.after_test),
        (say!("monitoring-on-average"), loss.mean),
        (say!("monitoring-just-before"), loss.before_test),
    ]
    .map(|(name, loss)| (name, [1.0 - loss, loss].map(|share| share * plan.object_entropy)));
    let exported = moments.clone();
    let data = move |()| {
        let rows = exported.iter().map(|(name, [through, lost])| [name.clone(), through.to_string(), lost.to_string()]);
        Sheet::of([say!("monitoring-moment"), say!("monitoring-gets-through"), say!("monitoring-is-lost")], rows)
    };
    html! {
        <ChartCard
            title={say!("monitoring-object-entropy")}
            hint={say!("monitoring-information-hint", bits = wording::bits(plan.object_entropy))}
            stem="information"
            draw={move |width| draw(&moments, width)}
            {data}
        />
    }
}

fn draw(moments: &Moments, width: f64) -> Html {
    let rows = moments.iter().enumerate().map(|(index, (name, [through, lost]))| {
        let top = index as f64 * ROW;
        let drawn = if *lost > 0.0 { (width * lost / (through + lost)).max(2.0) } else { 0.0 };
        let figure = say!("monitoring-bits-are-lost", bits = wording::bits(*lost));
        html! {
            <>
                { label([0.0, top + 9.0], Anchor::Start, "", fitted(name, width - text_width(&figure))) }
                { label([width, top + 9.0], Anchor::End, "strong", figure) }
                { rectangle([0.0, top + 19.0], [(width - drawn - 1.0).max(0.0), THICKNESS], "toned right") }
                { rectangle([width - drawn, top + 19.0], [drawn, THICKNESS], "toned wrong") }
            </>
        }
    });
    let key = |class: &'static str, meaning: String| (rectangle([-6.0, -6.0], [12.0, 12.0], class), meaning);
    let keys =
        vec![key("toned right", say!("monitoring-gets-through")), key("toned wrong", say!("monitoring-is-lost"))];
    let (keys, bottom) = legend(keys, moments.len() as f64 * ROW - 4.0, width);
    svg([width, bottom], &say!("monitoring-object-entropy"), html! { <>{ for rows }{ keys }</> })
}
