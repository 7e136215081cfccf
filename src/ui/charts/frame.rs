//! Gives a chart its width, and its exports.

use super::export;
use crate::files::Sheet;
use crate::ui::widgets::grid::{Grid, Shape};
use crate::ui::widgets::{Button, Card, CsvButton, Dialog, Icon, Look, use_width};
use crate::words::figures;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ChartProps {
    #[prop_or_default]
    pub node: NodeRef,
    /// Draws at a width.
    pub draw: Callback<f64, Html>,
}

#[component]
pub fn Chart(props: &ChartProps) -> Html {
    let own = use_node_ref();
    let width = use_width(&own);
    html! {
        <div ref={props.node.clone()} class="chart-frame">
            <div ref={own}>if width > 0.0 { { props.draw.emit(width) } }</div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct ChartExportsProps {
    /// The files' name without its ending.
    pub stem: &'static str,
    /// The same as the chart's.
    pub node: NodeRef,
    pub data: Callback<(), Sheet>,
}

/// An export has every digit of a fraction, which is more than anyone reads.
fn readable(sheet: &Sheet) -> Sheet {
    let cell = |text: &str| match text.parse::<f64>() {
        Ok(figure) if text.contains('.') && text.len() > 10 => figures::shown(figure, 9),
        _ => text.to_owned(),
    };
    sheet.rows().iter().map(|row| row.written().map(cell).collect()).collect()
}

#[component]
pub fn ChartExports(props: &ChartExportsProps) -> Html {
    let (stem, node, shown) = (props.stem, props.node.clone(), use_state(|| None::<Sheet>));
    let shows = |is_shown: bool| {
        let (shown, data) = (shown.clone(), props.data.clone());
        Callback::from(move |()| shown.set(is_shown.then(|| data.emit(()))))
    };
    let dialog = (*shown).clone().map(|sheet| {
        let buttons = html! { <Button label={say!("close")} look={Look::Primary} on_press={shows(false)} /> };
        html! {
            <Dialog title={say!("chart-data")} on_cancel={shows(false)} {buttons}>
                <Grid label={say!("chart-data")} shape={Rc::new(Shape::read_only(&sheet))} sheet={readable(&sheet)} />
            </Dialog>
        }
    });
    let on_press = move |()| {
        if let Some(text) = node.cast().and_then(|frame| export::standalone(&frame)) {
            crate::ui::download::file(&format!("{stem}.svg"), "image/svg+xml", &text);
        }
    };
    html! {
        <>
            <Button label={say!("chart-table")} icon={Icon::Table} look={Look::IconOnly} on_press={shows(true)} />
            { dialog }
            <Button label={say!("export-svg")} icon={Icon::Download} look={Look::Quiet} {on_press} />
            <CsvButton {stem} sheet={props.data.clone()} />
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct ChartCardProps {
    pub title: AttrValue,
    #[prop_or_default]
    pub hint: Option<AttrValue>,
    pub stem: &'static str,
    pub draw: Callback<f64, Html>,
    pub data: Callback<(), Sheet>,
    #[prop_or_default]
    pub is_outdated: bool,
    /// Below the chart.
    #[prop_or_default]
    pub children: Html,
}

/// A card with one chart and its exports.
#[component]
pub fn ChartCard(props: &ChartCardProps) -> Html {
    let node = use_node_ref();
    let class = classes!(props.is_outdated.then_some("outdated"));
    let actions = html! { <ChartExports stem={props.stem} node={node.clone()} data={props.data.clone()} /> };
    html! {
        <Card title={props.title.clone()} hint={props.hint.clone()} {actions} {class}>
            <Chart {node} draw={props.draw.clone()} />
            { props.children.clone() }
        </Card>
    }
}
