//! That the model is a reconstruction, and how it compares with the paper.

use crate::files::Sheet;
use crate::fuzzy::paper::{self, Comparison};
use crate::ui::widgets::Card;
use crate::ui::widgets::grid::Results;
use yew::prelude::*;

#[component]
pub fn Paper() -> Html {
    let Some(Comparison { reconstruction, published, with_each_other, close }) =
        *use_memo((), |()| paper::comparison())
    else {
        return html! {};
    };
    let error = |error: f64| crate::words::figures::local(&format!("{error:.4}"));
    let rows = [
        [say!("paper-ours"), error(reconstruction.mean_error)],
        [say!("paper-theirs"), error(published.mean_error)],
        [say!("paper-constant"), error(reconstruction.constant_error)],
    ];
    let agreement = say!(
        "paper-agreement",
        close = close,
        rows = with_each_other.rows,
        within = paper::CLOSE,
        worst = error(with_each_other.worst_error)
    );
    html! {
        <Card title={say!("paper-title")}>
            <div class="two-columns">
                <div class="stack"><p>{ say!("paper-reconstruction") }</p><p>{ agreement }</p></div>
                <div>
                    <Results
                        label={say!("paper-title")}
                        stem="comparison"
                        sheet={Sheet::of([say!("paper-estimate"), say!("paper-error")], rows)}
                    />
                </div>
            </div>
        </Card>
    }
}
