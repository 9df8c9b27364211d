//! Finding what there is to export.

use wasm_bindgen::JsCast;
use web_sys::Element;

pub fn all(inside: &Element, selector: &str) -> impl Iterator<Item = Element> + use<> {
    let found = inside.query_selector_all(selector).ok();
    (0..).map_while(move |index| Some(found.as_ref()?.get(index)?.unchecked_into()))
}
