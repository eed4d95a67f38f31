//! The page and its worker. The page's thread only draws: reading, searching and exporting run in
//! the worker.

mod app;
mod browser;
mod client;
mod command_line;
mod effects;
mod examples;
mod explore;
mod help;
mod learn;
mod link;
mod paint;
mod protocol;
mod state;
mod storage;
mod widgets;
mod worker;

/// Draws the page into the element with the id `app`.
pub fn start_page() {
    console_error_panic_hook::set_once();
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        root.set_text_content(None);
        yew::Renderer::<app::App>::with_root(root).render();
    }
}

/// Answers the commands that this worker is sent.
pub fn start_worker() {
    console_error_panic_hook::set_once();
    wasm_bindgen_futures::spawn_local(worker::serve());
}
