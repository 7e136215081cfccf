//! Gives a chart its width, and its exports.

use super::export;
use crate::files::Sheet;
use crate::ui::widgets::{Button, Card, CsvButton, Icon, Look, use_width};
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

#[component]
pub fn ChartExports(props: &ChartExportsProps) -> Html {
    let (stem, node) = (props.stem, props.node.clone());
    let on_press = move |()| {
        if let Some(text) = node.cast().and_then(|frame| export::standalone(&frame)) {
            crate::ui::download::file(&format!("{stem}.svg"), "image/svg+xml", &text);
        }
    };
    html! {
        <>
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
    /// Below the chart.
    #[prop_or_default]
    pub children: Html,
}

/// A card with one chart and its exports.
#[component]
pub fn ChartCard(props: &ChartCardProps) -> Html {
    let node = use_node_ref();
    let actions = html! { <ChartExports stem={props.stem} node={node.clone()} data={props.data.clone()} /> };
    html! {
        <Card title={props.title.clone()} hint={props.hint.clone()} {actions}>
            <Chart {node} draw={props.draw.clone()} />
            { props.children.clone() }
        </Card>
    }
}
