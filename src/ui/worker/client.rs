//! The page's side of the workers. An idle one is reused; a busy one reads no messages, so it is ended.

use crate::engine::{Question, Request, Response};
use crate::files::parcel;
use gloo::events::EventListener;
use gloo::file::{Blob, ObjectUrl};
use gloo::utils::document;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker};

/// Each keeps the memory of its largest job.
const MOST_IDLE: usize = 2;

thread_local! {
    // Made of what the page has in memory, it needs no network and can never be of another release.
    static SCRIPT: ObjectUrl = {
        let glue = document().get_element_by_id("glue").and_then(|script| script.text_content()).unwrap_or_default();
        let script = glue + "\n" + include_str!("../../../web/worker.js");
        Blob::new_with_options(script.as_str(), Some("text/javascript")).into()
    };
    static IDLE: RefCell<Vec<Worker>> = const { RefCell::new(Vec::new()) };
}

fn spawn() -> Result<Worker, JsValue> {
    let worker = SCRIPT.with(|script| Worker::new(script))?;
    worker.post_message(&wasm_bindgen::module())?;
    Ok(worker)
}

/// A question being answered. Dropping it ends the work, and nothing more is heard of it.
pub struct Task {
    worker: Rc<Cell<Option<Worker>>>,
    _listeners: [EventListener; 2],
}

impl Task {
    /// `listen` gets `None` if the worker fails.
    pub fn start<Q: Question>(question: Q, listen: impl Fn(Option<Response<Q::Answer>>) + 'static) -> Option<Self> {
        let decode = move |message: JsValue| {
            let response = parcel::unpack(message);
            let is_done = matches!(response, Some(Response::Done(_)));
            listen(response);
            is_done
        };
        Self::post(&question.into(), Rc::new(decode))
    }

    pub fn is_busy(&self) -> bool {
        let worker = self.worker.take();
        let is_busy = worker.is_some();
        self.worker.set(worker);
        is_busy
    }

    /// `receive` says whether the message was the last.
    fn post(request: &Request, receive: Rc<dyn Fn(JsValue) -> bool>) -> Option<Self> {
        let target = IDLE.with_borrow_mut(Vec::pop).map_or_else(spawn, Ok).ok()?;
        target.post_message(&parcel::pack(request)).ok()?;
        let worker = Rc::new(Cell::new(Some(target.clone())));
        // Once the worker is released its messages belong to another task.
        let listener = |event_type: &'static str| {
            let (held, receive) = (worker.clone(), receive.clone());
            EventListener::new(&target, event_type, move |event| {
                let Some(worker) = held.take() else { return };
                let message = event.dyn_ref::<MessageEvent>().map_or(JsValue::NULL, MessageEvent::data);
                if receive(message) { release(worker) } else { held.set(Some(worker)) }
            })
        };
        Some(Self { _listeners: ["message", "error"].map(listener), worker })
    }
}

fn release(worker: Worker) {
    IDLE.with_borrow_mut(|idle| if idle.len() < MOST_IDLE { idle.push(worker) } else { worker.terminate() });
}

impl Drop for Task {
    fn drop(&mut self) {
        if let Some(worker) = self.worker.take() {
            worker.terminate();
        }
    }
}
