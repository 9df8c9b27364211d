//! Pictures are not drawn again for the paper's size, so the app is printed as it lies on the screen, scaled to fit.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::Callback;

use super::window::window;

/// Reports when printing begins and ends.
pub fn watch_printing(root: &Element, report: Callback<bool>) -> [EventListener; 2] {
    [("beforeprint", true), ("afterprint", false)].map(|(name, is_printing)| {
        let (root, report) = (root.clone(), report.clone());
        EventListener::new(&window(), name, move |_| {
            is_printing.then(|| note_sizes(&root));
            report.emit(is_printing);
        })
    })
}

/// For print.css.
fn note_sizes(root: &Element) -> Option<()> {
    let holder: HtmlElement = root.parent_element()?.unchecked_into();
    let main: Option<HtmlElement> =
        root.query_selector(".panels > *").ok()?.map(JsCast::unchecked_into);
    let sizes = [
        ("--screen-width", holder.offset_width()),
        ("--screen-height", holder.offset_height()),
        ("--main-height", main.map_or(0, |it| it.offset_height())),
    ];
    for (name, pixels) in sizes {
        let value = if pixels > 0 { format!("{pixels}px") } else { String::new() };
        _ = holder.style().set_property(name, &value);
    }
    Some(())
}
