//! The Yew components, and the one state that they share.

mod address;
mod app;
mod browser;
mod command_line;
mod effects;
mod examples;
mod explore;
mod help;
mod learn;
mod link;
mod methods;
mod packing;
mod paint;
mod state;
mod storage;
mod widgets;
mod workers;

/// Draws the page into the element with the id `app`.
pub fn start() {
    console_error_panic_hook::set_once();
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        root.set_text_content(None);
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
