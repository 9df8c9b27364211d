//! Keeps the keys that we use from the page around us, which may take them to turn slides or to search.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent};

use super::window::window;

/// These take any key.
const TYPED_INTO: &str =
    "textarea, select, [role=application], input:not([type=range], [type=checkbox])";

/// These take only the keys that press them. Whatever else has the focus takes those that move, too.
const ONLY_PRESSED: &str = "a, [type=checkbox], button:not(.transport-buttons *)";

/// Escape gives the keys back.
pub fn keep_keys(root: &Element) -> [EventListener; 3] {
    ["keydown", "keypress", "keyup"]
        .map(|name| EventListener::new(root, name, |event| _ = keep(event)))
}

fn keep(event: &Event) -> Option<()> {
    let (event, target) =
        (event.dyn_ref::<KeyboardEvent>()?, event.target()?.unchecked_into::<HtmlElement>());
    let is_in = |selector| matches!(target.closest(selector), Ok(Some(_)));
    let is_ours = match event.key().as_str() {
        "Escape" => {
            if event.type_() == "keydown" && !event.is_composing() {
                _ = target.blur();
                // Keys never leave an iframe that has the focus.
                window().parent().into_iter().flatten().for_each(|parent| _ = parent.focus());
            }
            true
        }
        // A presenter's remote control sends these.
        "PageUp" | "PageDown" => event.default_prevented(),
        _ if event.default_prevented() || is_in(TYPED_INTO) => true,
        " " | "Enter" => true,
        key => !is_in(ONLY_PRESSED) && (key.starts_with("Arrow") || ["Home", "End"].contains(&key)),
    };
    is_ours.then(|| event.stop_propagation())
}
