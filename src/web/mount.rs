//! Starts the app inside an element.

use wasm_bindgen::prelude::*;
use web_sys::Element;

use super::app::App;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console, js_name = error)]
    fn log_error(message: &str);
}

/// Runs the whole page in `root`, with its state in the address.
#[wasm_bindgen(js_name = mountPage)]
pub fn mount_page(root: Element) {
    // The trap that follows a panic reaches the loader, which then shows the crash.
    yew::set_custom_panic_hook(Box::new(|panic| log_error(&panic.to_string())));
    yew::Renderer::<App>::with_root(root).render();
}
