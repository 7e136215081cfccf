//! A value on its way between the page and a worker: a list of the files that it refers to, and then its bytes.

use js_sys::{Array, Uint8Array};
use serde::de::{DeserializeOwned, Error as _};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::cell::RefCell;
use wasm_bindgen::{JsCast, JsValue};

thread_local! {
    /// The one that is being packed or unpacked. Serde has no other way to hand it to a field.
    static OPEN: RefCell<Array> = RefCell::default();
}

pub fn pack(value: &impl Serialize) -> JsValue {
    seal(&postcard::to_allocvec(value).unwrap_or_default())
}

fn seal(bytes: &[u8]) -> JsValue {
    let parcel = OPEN.take();
    parcel.push(&Uint8Array::from(bytes));
    parcel.into()
}

pub fn unpack<T: DeserializeOwned>(parcel: JsValue) -> Option<T> {
    let value = postcard::from_bytes(&open(parcel)?).ok();
    OPEN.take();
    value
}

fn open(parcel: JsValue) -> Option<Vec<u8>> {
    let parcel: Array = parcel.dyn_into().ok()?;
    let bytes: Uint8Array = parcel.at(-1).dyn_into().ok()?;
    OPEN.set(parcel);
    Some(bytes.to_vec())
}

/// For a field that holds a file, which travels by reference however large it is.
pub mod enclosed {
    use super::*;
    use web_sys::Blob;

    pub fn serialize<S: Serializer>(file: &Blob, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u32(OPEN.with_borrow(|parcel| parcel.push(file)) - 1)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Blob, D::Error> {
        let place = u32::deserialize(deserializer)?;
        OPEN.with_borrow(|parcel| parcel.get(place)).dyn_into().map_err(|_| D::Error::custom("no file is enclosed"))
    }
}
