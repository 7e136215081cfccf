//! The page.

mod availability;
mod charts;
mod download;
mod intake;
mod monitoring;
mod route;
mod sensors;
mod shell;
mod store;
mod switchgear;
mod tool;
mod units;
mod widgets;
mod worker;

/// Mounts the page. The worker loads the same module, has no window, and only waits for requests.
pub fn start_page() {
    if web_sys::window().is_some() {
        shell::hand_over_on_panic();
        yew::Renderer::<shell::App>::new().render();
    }
}
