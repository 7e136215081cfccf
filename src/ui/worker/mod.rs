//! Work that can outlast a frame, done in a Web Worker.

mod client;
mod job;

pub use job::{Answered, Job, Phase, Status, use_job};

use crate::engine::{Courier, Request, Response};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;

/// Words of bits need all 64, which a JavaScript number does not have.
fn to_message(value: &impl Serialize) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::new().serialize_large_number_types_as_bigints(true);
    value.serialize(&serializer).unwrap_or(JsValue::NULL)
}

impl Courier for DedicatedWorkerGlobalScope {
    fn send<A: Serialize>(&self, response: Response<A>) {
        self.post_message(&to_message(&response)).unwrap_throw();
    }
}

/// Called by `web/worker.js`, inside the worker.
#[wasm_bindgen]
pub fn respond(request: JsValue) -> Result<(), JsValue> {
    let request: Request = serde_wasm_bindgen::from_value(request)?;
    request.respond(&js_sys::global().unchecked_into::<DedicatedWorkerGlobalScope>());
    Ok(())
}
