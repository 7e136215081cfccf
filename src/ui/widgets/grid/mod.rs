//! The one grid for all tables: keyboard, touch and paste, with only the visible cells drawn.

mod clipboard;
mod keys;
mod layout;
mod results;
mod shape;
mod toolbar;
mod view;

pub use results::Results;
pub use shape::{Column, Growth, Kind, Shape};

use super::{FindingList, Note, OnPaper, Tone, paper, size::SizeWatcher};
use crate::files::{Sheet, delimited};
use crate::findings::Finding;
use crate::order::Order as _;
use crate::words::{Message, word};
use gloo::events::EventListener;
use layout::Layout;
use shape::Cell;
use std::rc::Rc;
use std::sync::atomic::{AtomicUsize, Ordering};
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct GridProps {
    pub label: AttrValue,
    pub sheet: Sheet,
    pub shape: Rc<Shape>,
    /// Marked in their cells, and listed below.
    #[prop_or_default]
    pub problems: Vec<Finding>,
    #[prop_or_default]
    pub on_change: Callback<Sheet>,
    /// A row below the header was tapped, or Enter pressed on it; the first is 0.
    #[prop_or_default]
    pub on_row: Callback<usize>,
}

pub enum Request {
    Measure,
    Focus,
    Tap(Cell),
    Move([isize; 2]),
    /// To the next cell in reading order, or the one before.
    Tab(isize),
    /// Flips a bit, or opens a cell for editing.
    Activate,
    Overtype(String),
    Type(String),
    Commit,
    Cancel,
    Clear,
    Paste(String),
    AddRow,
    AddColumn,
    RemoveRow,
    RemoveColumn,
}

#[derive(Clone, Copy, PartialEq)]
enum Arrival {
    Tap,
    Tab,
    Other,
}

pub struct Grid {
    active: Option<Cell>,
    active_id: String,
    /// How the active cell was reached. A second tap edits it, and Tab goes on along a run of typing.
    arrival: Arrival,
    draft: Option<String>,
    /// Why the last paste was refused.
    refusal: Option<Message>,
    layout: Layout,
    scroll: [f64; 2],
    viewport: [f64; 2],
    /// After the next render, show the active cell and give it the keyboard.
    must_reveal: bool,
    /// After the next render, select the field's text, so that typing replaces it.
    must_select: bool,
    scroller: NodeRef,
    field: NodeRef,
    watchers: Option<(Option<SizeWatcher>, [EventListener; 2], EventListener)>,
}

fn cell_of(finding: &Finding) -> Option<Cell> {
    Some([finding.place.row?, finding.place.column.as_ref()?.index])
}

impl Grid {
    fn lay_out(&mut self, props: &GridProps) {
        self.layout = Layout::new(&props.sheet, &props.shape, self.viewport[0]);
    }

    fn go_to(&mut self, cell: Cell) {
        (self.active, self.must_reveal) = (Some(cell), true);
    }

    fn write(&self, props: &GridProps, text: &str) {
        if let Some([row, column]) = self.active.filter(|&cell| props.shape.kind(cell) != Kind::Locked)
            && props.sheet.cell(row, column) != text.trim()
        {
            let mut sheet = props.sheet.clone();
            sheet.set(row, column, text.trim());
            props.on_change.emit(sheet);
        }
    }

    fn commit(&mut self, props: &GridProps) {
        if let Some(draft) = self.draft.take() {
            self.write(props, &draft);
        }
    }

    fn activate(&mut self, props: &GridProps, cell: Cell, typed: Option<String>) {
        let text = props.sheet.cell(cell[0], cell[1]);
        match (props.shape.kind(cell), typed.as_deref()) {
            (Kind::Locked, None) if cell[0] > 0 => props.on_row.emit(cell[0] - 1),
            (Kind::Locked, _) => {}
            (Kind::Bit, None) if text == "0" || text == "1" => self.write(props, if text == "0" { "1" } else { "0" }),
            _ => {
                self.must_select = typed.is_none();
                self.draft = Some(typed.unwrap_or_else(|| text.to_owned()));
            }
        }
        self.go_to(cell);
    }

    fn measure(&mut self, props: &GridProps) {
        let Some(scroller) = self.scroller.cast::<HtmlElement>() else { return };
        self.scroll = [scroller.scroll_left(), scroller.scroll_top()].map(f64::from);
        let viewport = [scroller.client_width(), scroller.client_height()].map(f64::from);
        if std::mem::replace(&mut self.viewport, viewport)[0] != viewport[0] {
            self.lay_out(props);
        }
    }
}

impl Component for Grid {
    type Message = Request;
    type Properties = GridProps;

    fn create(context: &Context<Self>) -> Self {
        static GRIDS: AtomicUsize = AtomicUsize::new(0);
        Self {
            active: None,
            active_id: format!("grid-{}-active", GRIDS.fetch_add(1, Ordering::Relaxed)),
            arrival: Arrival::Other,
            draft: None,
            refusal: None,
            layout: Layout::new(&context.props().sheet, &context.props().shape, 0.0),
            scroll: [0.0; 2],
            viewport: [0.0; 2],
            must_reveal: false,
            must_select: false,
            scroller: NodeRef::default(),
            field: NodeRef::default(),
            watchers: None,
        }
    }

    fn changed(&mut self, context: &Context<Self>, _: &GridProps) -> bool {
        let sheet = &context.props().sheet;
        self.active = self.active.map(|[row, column]| [row.min(sheet.height() - 1), column.min(sheet.width() - 1)]);
        self.lay_out(context.props());
        true
    }

    fn update(&mut self, context: &Context<Self>, request: Request) -> bool {
        let props = context.props();
        let last = [props.sheet.height() - 1, props.sheet.width() - 1];
        let cell = self.active.unwrap_or([last[0].min(1), 0]);
        if !matches!(request, Request::Measure | Request::Commit) {
            self.refusal = None;
        }
        let arrival = self.arrival;
        self.arrival = match request {
            Request::Measure | Request::Commit | Request::Focus | Request::Type(_) => arrival,
            Request::Tap(_) => Arrival::Tap,
            Request::Tab(_) => Arrival::Tab,
            _ => Arrival::Other,
        };
        match request {
            Request::Measure => self.measure(props),
            Request::Focus => self.active = Some(cell),
            Request::Tap(tapped) => {
                self.commit(props);
                if self.active == Some(tapped) && arrival == Arrival::Tap || props.shape.kind(tapped) == Kind::Locked {
                    self.activate(props, tapped, None);
                }
                self.go_to(tapped);
            }
            Request::Move(steps) => {
                self.commit(props);
                self.go_to([0, 1].map(|axis| cell[axis].saturating_add_signed(steps[axis]).min(last[axis])));
            }
            Request::Tab(step) => {
                self.commit(props);
                let width = last[1] + 1;
                let place = (cell[0] * width + cell[1]).saturating_add_signed(step);
                if place / width > last[0] {
                    self.arrival = Arrival::Other;
                }
                self.go_to(if place / width > last[0] { last } else { [place / width, place % width] });
            }
            Request::Activate => self.activate(props, cell, None),
            Request::Overtype(text) => self.activate(props, cell, Some(text)),
            Request::Type(text) => self.draft = Some(text),
            Request::Commit => self.commit(props),
            Request::Cancel => (self.draft, self.must_reveal) = (None, true),
            Request::Clear => self.write(props, ""),
            Request::Paste(text) => {
                (self.draft, self.must_reveal) = (None, true);
                match props.shape.paste(&props.sheet, cell, &delimited::pasted_cells(&text)) {
                    Ok(sheet) => props.on_change.emit(sheet),
                    Err(refusal) => self.refusal = Some(refusal),
                }
            }
            Request::AddRow | Request::AddColumn | Request::RemoveRow | Request::RemoveColumn => {
                self.reshape(props, &request)
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, link) = (context.props(), context.link());
        if link.context::<OnPaper>(Callback::noop()).is_some() {
            let titles: Vec<String> = props.shape.columns.iter().map_while(|column| column.title.clone()).collect();
            return paper::table(&props.sheet, &titles);
        }
        let (is_editing, is_tabbing) = (self.draft.is_some(), self.arrival == Arrival::Tab);
        let onkeydown = link.batch_callback(move |event: KeyboardEvent| {
            let is_plain = !(event.ctrl_key() || event.meta_key() || event.is_composing());
            keys::request(&event.key(), event.shift_key(), is_editing, is_tabbing)
                .filter(|_| is_plain)
                .inspect(|_| event.prevent_default())
        });
        // A tap picks its own cell; only focus by keyboard needs one picked for it.
        let onkeyup = link.batch_callback(|event: KeyboardEvent| (event.key() == "Tab").then_some(Request::Focus));
        let continues = self.scroll[0] + self.viewport[0] + 1.0 < self.layout.size()[0];
        let mut problems = props.problems.clone();
        problems.order_by_key(|problem| cell_of(problem) != self.active);
        html! {
            <div class="grid">
                <div class={classes!("grid-frame", continues.then_some("continues"))} {onkeydown}>
                    <div
                        ref={self.scroller.clone()}
                        class="grid-scroller"
                        role="grid"
                        tabindex="0"
                        aria-label={&props.label}
                        aria-rowcount={props.sheet.height().to_string()}
                        aria-colcount={props.sheet.width().to_string()}
                        aria-activedescendant={self.active.map(|_| self.active_id.clone())}
                        onscroll={link.callback(|_| Request::Measure)}
                        {onkeyup}
                    >
                        { self.cells(context) }
                    </div>
                    { self.field(context) }
                </div>
                { self.toolbar(context) }
                if let Some(refusal) = &self.refusal { <Note tone={Tone::Wrong} text={word(refusal)} /> }
                <FindingList findings={problems} tone={Tone::Wrong} />
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        if is_first && self.scroller.get().is_some() {
            let on_resize = context.link().callback(|_| Request::Measure);
            let link = context.link().clone();
            let on_leaving = EventListener::new(&gloo::utils::document(), "visibilitychange", move |_| {
                link.send_message(Request::Commit)
            });
            self.watchers = Some((
                SizeWatcher::new(&self.scroller, on_resize),
                clipboard::listen(context.link(), &self.scroller),
                on_leaving,
            ));
        }
        let (Some(cell), Some(scroller)) = (self.active, self.scroller.cast::<HtmlElement>()) else { return };
        if std::mem::take(&mut self.must_reveal) {
            let [left, top] = self.layout.revealing(cell, self.scroll, self.viewport);
            scroller.scroll_to_with_x_and_y(left, top);
            let options = web_sys::FocusOptions::new();
            options.set_prevent_scroll(self.draft.is_none());
            let _ = self
                .field
                .cast::<HtmlElement>()
                .filter(|_| self.draft.is_some())
                .unwrap_or(scroller)
                .focus_with_options(&options);
        }
        if std::mem::take(&mut self.must_select) {
            self.field.cast::<HtmlInputElement>().iter().for_each(HtmlInputElement::select);
        }
    }
}
