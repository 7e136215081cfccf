//! Draws a grid's visible cells, and the field over the one being edited.

use super::layout::{Layout, ROW_HEIGHT};
use super::shape::{Cell, Kind};
use super::{Grid, GridProps, Request};
use crate::words;
use std::ops::Range;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// A field narrower than this could not show a name.
const NARROWEST_FIELD: f64 = 130.0;

impl Grid {
    pub(super) fn cells(&self, context: &Context<Self>) -> Html {
        let [rows, columns] = self.layout.visible(self.scroll, self.viewport);
        let [width, height] = self.layout.size();
        html! {
            <div class="grid-cells" role="presentation" style={format!("width:{width}px;height:{height}px")}>
                { for std::iter::once(0).chain(rows).map(|row| self.row(context, row, columns.clone())) }
            </div>
        }
    }

    fn row(&self, context: &Context<Self>, row: usize, columns: Range<usize>) -> Html {
        let Some(cells) = context.props().sheet.rows().get(row) else { return html! {} };
        let style = match row {
            0 => format!("height:{}px", self.layout.header_height),
            _ => format!("top:{}px", self.layout.top(row)),
        };
        let gap = self.layout.left(columns.start) - self.layout.width(0);
        let scrolled = cells.cells().enumerate().skip(columns.start).take(columns.len());
        html! {
            <div
                key={row}
                role="row"
                aria-rowindex={(row + 1).to_string()}
                {style}
                class={classes!("grid-row", (row == 0).then_some("grid-header"))}
            >
                { self.cell(context, [row, 0], cells.cell(0), gap) }
                { for scrolled.map(|(column, text)| self.cell(context, [row, column], text, 0.0)) }
            </div>
        }
    }

    fn cell(&self, context: &Context<Self>, cell: Cell, text: &str, gap: f64) -> Html {
        let GridProps { shape, problems, .. } = context.props();
        let [row, column] = cell;
        let Some(spec) = shape.columns.get(column) else { return html! {} };
        let problem = problems.iter().find(|problem| super::cell_of(problem) == Some(cell));
        let is_active = self.active == Some(cell);
        let (role, shown) = match (row, column) {
            (0, _) => ("columnheader", spec.title.as_deref().unwrap_or(text)),
            (_, 0) => ("rowheader", text),
            _ => ("gridcell", if text.is_empty() { &spec.placeholder } else { text }),
        };
        let class = classes!(
            "grid-cell",
            match spec.kind {
                Kind::Bit if row == 0 && self.layout.is_upright => "bit upright",
                Kind::Bit if row > 0 && text == "1" => "bit one",
                Kind::Bit => "bit",
                Kind::Number => "numeric",
                Kind::Text | Kind::Locked => "",
            },
            (row > 0 && text.is_empty()).then_some("placeholder"),
        );
        html! {
            <div
                key={column}
                {class}
                {role}
                id={is_active.then(|| self.active_id.clone())}
                style={format!("width:{}px;margin-right:{gap}px", self.layout.width(column))}
                aria-colindex={(column + 1).to_string()}
                aria-selected={is_active.to_string()}
                aria-invalid={problem.map(|_| "true")}
                title={problem.map(|problem| words::word(&problem.cause))}
                onclick={context.link().callback(move |_| Request::Tap(cell))}
            >
                <span>{ shown }</span>
            </div>
        }
    }

    /// Lies over the grid rather than in a cell, so that scrolling cannot take the draft away.
    pub(super) fn field(&self, context: &Context<Self>) -> Html {
        let (Some(cell), Some(draft)) = (self.active, &self.draft) else { return html! {} };
        let link = context.link();
        let is_number = context.props().shape.kind(cell) == Kind::Number;
        html! {
            <input
                ref={self.field.clone()}
                class="grid-field"
                type="text"
                autocomplete="off"
                autocapitalize="off"
                inputmode={if is_number { "decimal" } else { "text" }}
                value={draft.clone()}
                aria-label={say!("grid-field")}
                style={field_style(&self.layout, cell, self.scroll, self.viewport)}
                oninput={link.callback(|event: InputEvent| {
                    Request::Type(event.target_unchecked_into::<HtmlInputElement>().value())
                })}
                onblur={link.callback(|_| Request::Commit)}
            />
        }
    }
}

fn field_style(layout: &Layout, [row, column]: Cell, scroll: [f64; 2], viewport: [f64; 2]) -> String {
    let width = layout.width(column).max(NARROWEST_FIELD);
    let left = if column == 0 { 0.0 } else { layout.left(column) - scroll[0] };
    let top = if row == 0 { layout.header_height - ROW_HEIGHT } else { layout.top(row) - scroll[1] };
    let held = |start: f64, room: f64| start.min(room).max(0.0);
    format!("left:{}px;top:{}px;width:{width}px", held(left, viewport[0] - width), held(top, viewport[1] - ROW_HEIGHT))
}
