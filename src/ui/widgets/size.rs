//! Following an element's size.

use gloo::timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// Gives an element's inner width at once, and again whenever its size changes.
pub struct SizeWatcher {
    observer: ResizeObserver,
    _on_resize: Closure<dyn FnMut()>,
}

impl SizeWatcher {
    pub fn new(node: &NodeRef, on_width: Callback<f64>) -> Option<Self> {
        let element = node.cast::<Element>()?;
        let measured = element.clone();
        let measure = move || on_width.emit(measured.client_width().into());
        measure();
        // Resizing anything inside the observer's own callback is reported as an error.
        let mut waiting = None;
        let on_resize = Closure::<dyn FnMut()>::new(move || drop(waiting.replace(Timeout::new(0, measure.clone()))));
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok()?;
        observer.observe(&element);
        Some(Self { observer, _on_resize: on_resize })
    }
}

impl Drop for SizeWatcher {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// Zero until the element is on the page.
#[hook]
pub fn use_width(node: &NodeRef) -> f64 {
    let width = use_state_eq(|| 0.0);
    let setter = width.setter();
    use_effect_with(node.clone(), move |node| {
        let watcher = SizeWatcher::new(node, Callback::from(move |width| setter.set(width)));
        move || drop(watcher)
    });
    *width
}
