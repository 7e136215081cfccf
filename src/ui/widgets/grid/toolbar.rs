//! Adding and removing a grid's rows and columns.

use super::{Grid, GridProps, Request};
use crate::ui::widgets::{Button, Icon, Look};
use yew::prelude::*;

impl Grid {
    /// New ones go after the active cell, or at the end.
    pub(super) fn reshape(&mut self, props: &GridProps, request: &Request) {
        let GridProps { shape, .. } = props;
        let mut sheet = props.sheet.clone();
        let [row, column] = self.active.unwrap_or([sheet.height() - 1, sheet.width() - 1]);
        match request {
            Request::AddRow => {
                shape.add_row(&mut sheet, row + 1);
                self.go_to([row + 1, 0]);
            }
            Request::AddColumn => {
                let index = if column < shape.fixed_columns() { sheet.width() } else { column + 1 };
                shape.add_column(&mut sheet, index);
                self.go_to([0, index]);
            }
            Request::RemoveRow => sheet.remove_row(row),
            _ => sheet.remove_column(column),
        }
        props.on_change.emit(sheet);
    }

    pub(super) fn toolbar(&self, context: &Context<Self>) -> Html {
        let GridProps { sheet, shape, .. } = context.props();
        let Some(growth) = shape.growth else { return html! {} };
        let [row, column] = self.active.unwrap_or_default();
        let button = |label: String, icon: Icon, request: fn() -> Request, is_possible: bool| {
            let on_press = context.link().callback(move |()| request());
            html! { <Button {label} {icon} look={Look::Quiet} disabled={!is_possible} {on_press} /> }
        };
        let fixed = shape.fixed_columns();
        let has_own_columns = fixed < growth.most[1];
        html! {
            <div class="actions grid-toolbar">
                { button(say!("add-row"), Icon::Plus, || Request::AddRow, sheet.height() < growth.most[0]) }
                if has_own_columns {
                    { button(say!("add-column"), Icon::Plus, || Request::AddColumn, sheet.width() < growth.most[1]) }
                }
                { button(say!("remove-row"), Icon::Minus, || Request::RemoveRow, row > 0 && sheet.height() > 2) }
                if has_own_columns {
                    { button(
                        say!("remove-column"),
                        Icon::Minus,
                        || Request::RemoveColumn,
                        column >= fixed && sheet.width() > fixed + 1,
                    ) }
                }
            </div>
        }
    }
}
