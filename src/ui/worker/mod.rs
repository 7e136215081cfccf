//! Work that can outlast a frame, done in a Web Worker.

mod client;
mod job;

pub use job::{Answered, Job, Phase, Status, use_job};

use crate::engine::{Courier, Request, Response};
use crate::files::parcel;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;

impl Courier for DedicatedWorkerGlobalScope {
    fn send<A: Serialize>(&self, response: Response<A>) {
        self.post_message(&parcel::pack(&response)).unwrap_throw();
    }
}

/// Called by `web/worker.js`, inside the worker.
#[wasm_bindgen]
pub fn respond(request: JsValue) -> Result<(), JsValue> {
    let request: Request = parcel::unpack(request).ok_or(JsValue::NULL)?;
    request.respond(&js_sys::global().unchecked_into::<DedicatedWorkerGlobalScope>());
    Ok(())
}
