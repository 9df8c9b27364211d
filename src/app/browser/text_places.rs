//! The words in an element, and where they can be seen.

use std::ops::Range;

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{
    DomRect, Element, MutationObserver, MutationObserverInit, MutationRecord, Node, ShadowRoot,
};

use super::surroundings::Watch;
use super::window::window;

/// Each text node inside `root`, with its element.
pub fn text_nodes(root: &Element) -> impl Iterator<Item = (Node, Element)> + use<> {
    const SHOW_TEXT: u32 = 4;
    let walker = window()
        .document()
        .and_then(|it| it.create_tree_walker_with_what_to_show(root, SHOW_TEXT).ok());
    std::iter::from_fn(move || {
        let node = walker.as_ref()?.next_node().ok()??;
        Some((node.clone(), node.parent_element()?))
    })
}

/// The box of some bytes of a node's `text`, unless it is out of sight or under another of the `layers`.
pub fn seen_at(
    (node, parent): (&Node, &Element),
    text: &str,
    bytes: Range<usize>,
    layers: &str,
) -> Option<DomRect> {
    let (document, units) =
        (window().document()?, |end: usize| text[..end].encode_utf16().count() as u32);
    let range = document.create_range().ok()?;
    range.set_start(node, units(bytes.start)).and(range.set_end(node, units(bytes.end))).ok()?;
    let place = range.get_client_rects()?.get(0).filter(|it| it.width() > 2.0)?;
    let (x, y) =
        ((place.left() + place.width() / 2.0) as f32, (place.top() + place.height() / 2.0) as f32);
    let top = match node.get_root_node().dyn_into::<ShadowRoot>() {
        Ok(shadow) => shadow.element_from_point(x, y)?,
        Err(_) => document.element_from_point(x, y)?,
    };
    let is_shown = top.closest(layers).ok()? == parent.closest(layers).ok()?;
    is_shown.then_some(place)
}

/// Calls `report` whenever the words or elements inside `root` change, other than inside `apart`.
pub fn watch_words(root: &Element, apart: Node, report: impl Fn() + 'static) -> Option<Watch> {
    let callback = Closure::new(move |changes: Array| {
        let is_elsewhere =
            |it: JsValue| !apart.contains(it.unchecked_into::<MutationRecord>().target().as_ref());
        changes.iter().any(is_elsewhere).then(&report);
    });
    let (observer, options) = (
        MutationObserver::new(callback.as_ref().unchecked_ref()).ok()?,
        MutationObserverInit::new(),
    );
    options.set_subtree(true);
    options.set_child_list(true);
    options.set_character_data(true);
    observer.observe_with_options(root, &options).ok()?;
    Some(Watch::new(callback, move || observer.disconnect()))
}
