//! Starts the app inside an element.

use std::rc::Rc;

use js_sys::{Function, JsString};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::{AppHandle, Callback};

use super::root::{App, Host, Props};
use crate::app::state::{State, link};
use crate::compression::text::accents::supply;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console, js_name = error)]
    fn log_error(message: &str);
}

fn mount(root: Element, props: Props) -> AppHandle<App> {
    // The trap that follows a panic reaches the loader, which then shows the crash.
    yew::set_custom_panic_hook(Box::new(|panic| log_error(&panic.to_string())));
    supply(|character| {
        let parts = JsString::from(character).normalize("NFD");
        parts
            .code_point_at(0)
            .as_f64()
            .and_then(|it| char::from_u32(it as u32))
            .unwrap_or(character)
    });
    yew::Renderer::with_root_and_props(root, props).render()
}

/// Runs the whole page in `root`, with its state in the address. `link` serves if that has none.
#[wasm_bindgen(js_name = mountPage)]
pub fn mount_page(root: Element, link: String) {
    mount(root, Props { link: link.into(), host: Host::Page });
}

/// The detail of the element's `change` event.
#[derive(Serialize)]
struct Change<'a> {
    link: String,
    view: String,
    method: &'static str,
    text: &'a str,
    step: Option<usize>,
}

/// One view in somebody else's page.
#[wasm_bindgen]
pub struct Guest {
    app: AppHandle<App>,
    host: Host,
}

#[wasm_bindgen]
impl Guest {
    #[wasm_bindgen(constructor)]
    pub fn new(root: Element, link: String, on_change: Function) -> Self {
        let host = Host::Guest(Callback::from(move |(state, step): (Rc<State>, _)| {
            let (view, method) = (state.view.name(), state.leading_spec().method().name);
            let change = Change {
                link: link::write(&state, step),
                view,
                method,
                text: &state.text.to_string(),
                step,
            };
            _ = serde_wasm_bindgen::to_value(&change)
                .map(|change| on_change.call1(&JsValue::NULL, &change));
        }));
        Self { app: mount(root, Props { link: link.into(), host: host.clone() }), host }
    }

    /// Takes the element's attributes anew.
    pub fn update(&mut self, link: String) {
        self.app.update(Props { link: link.into(), host: self.host.clone() });
    }

    pub fn destroy(self) {
        self.app.destroy();
    }
}
