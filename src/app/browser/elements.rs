//! Finding, making and scrolling elements outside Yew.

use wasm_bindgen::JsCast;
use web_sys::{
    CanvasRenderingContext2d, Element, HtmlCanvasElement, ScrollIntoViewOptions,
    ScrollLogicalPosition,
};

use super::window::window;

pub fn all(inside: &Element, selector: &str) -> impl Iterator<Item = Element> + use<> {
    let found = inside.query_selector_all(selector).ok();
    (0..).map_while(move |index| Some(found.as_ref()?.get(index)?.unchecked_into()))
}

/// One that is in no page.
pub fn blank_canvas(width: f64, height: f64) -> Option<CanvasRenderingContext2d> {
    let canvas = window().document()?.create_element("canvas").ok()?;
    let canvas: HtmlCanvasElement = canvas.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    Some(canvas.get_context("2d").ok()??.unchecked_into())
}

/// Scrolls as little as will show it. Somebody else's page is left where it is.
pub fn bring_into_sight(element: &Element) {
    if matches!(element.closest(".embedded"), Ok(None)) {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        element.scroll_into_view_with_scroll_into_view_options(&options);
    }
}
