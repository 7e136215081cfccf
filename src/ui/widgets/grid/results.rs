use super::{Grid, Shape};
use crate::files::Sheet;
use crate::ui::widgets::CsvButton;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ResultsProps {
    pub label: AttrValue,
    /// The exported file's name without its ending.
    pub stem: &'static str,
    pub sheet: Sheet,
    /// What to export, if `sheet` is only the start of it or has rounded figures.
    #[prop_or_default]
    pub whole: Option<Callback<(), Sheet>>,
    #[prop_or_default]
    pub on_row: Callback<usize>,
}

/// A grid that can be read and exported, but not edited.
#[component]
pub fn Results(props: &ResultsProps) -> Html {
    let shown = props.sheet.clone();
    let exported = props.whole.clone().unwrap_or_else(|| Callback::from(move |()| shown.clone()));
    html! {
        <>
            <Grid
                label={props.label.clone()}
                sheet={props.sheet.clone()}
                shape={Rc::new(Shape::read_only(&props.sheet))}
                on_row={props.on_row.clone()}
            />
            <div class="actions"><CsvButton stem={props.stem} sheet={exported} /></div>
        </>
    }
}
