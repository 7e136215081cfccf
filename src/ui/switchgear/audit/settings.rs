//! How a log is read.

use crate::files::times::DateOrder;
use crate::probability::lifetime::not_negative;
use crate::switchgear::audit::{Coding, Settings};
use crate::switchgear::read::scheme::threshold;
use crate::ui::switchgear::session::Session;
use crate::ui::widgets::{self, form};
use yew::prelude::*;

const CODINGS: [Option<Coding>; 3] = [None, Some(Coding::Single), Some(Coding::Double)];
const DATES: [Option<DateOrder>; 3] = [None, Some(DateOrder::DayFirst), Some(DateOrder::MonthFirst)];

pub fn settings(session: &Session) -> Html {
    let mut settings = session.inputs.audit;
    let on_settling = session.types("settling", |inputs, seconds: f64| inputs.audit.settling = seconds);
    let choice = |label: String, options: [String; 2], chosen: Option<usize>, on_choose: Callback<usize>| {
        let options: Vec<String> = [say!("from-the-log")].into_iter().chain(options).collect();
        widgets::choice(label, options, chosen, on_choose)
    };
    let mut threshold_field = |label: String, field: fn(&mut Settings) -> &mut Option<f64>| {
        let on_typed = session.types(&label, move |inputs, value: Option<f64>| *field(&mut inputs.audit) = value);
        form::optional(label, *field(&mut settings), threshold, on_typed)
    };
    let thresholds = [
        threshold_field(say!("voltage-threshold"), |settings| &mut settings.voltage_threshold),
        threshold_field(say!("current-threshold"), |settings| &mut settings.current_threshold),
    ];
    html! {
        <div class="fields">
            { form::number(say!("settling-time"), settings.settling, not_negative, on_settling) }
            { choice(
                say!("positions"),
                [say!("coding-single"), say!("coding-double")],
                CODINGS.iter().position(|&coding| coding == settings.coding),
                session.edits(|inputs, index: usize| inputs.audit.coding = CODINGS[index]),
            ) }
            { choice(
                say!("dates"),
                [say!("day-first"), say!("month-first")],
                DATES.iter().position(|&dates| dates == settings.dates),
                session.edits(|inputs, index: usize| inputs.audit.dates = DATES[index]),
            ) }
            { for thresholds }
        </div>
    }
}
