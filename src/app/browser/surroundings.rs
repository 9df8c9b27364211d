//! What the app learns from the page around it, and what it tells a page that frames it.

use js_sys::{Array, JSON};
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry, ResizeObserver};
use yew::Callback;

use super::window::window;

/// Watches an element until it is dropped.
pub struct Watch {
    stop: Box<dyn Fn()>,
    _callback: Closure<dyn Fn(Array)>,
}

impl Watch {
    pub fn new(callback: Closure<dyn Fn(Array)>, stop: impl Fn() + 'static) -> Self {
        Self { stop: Box::new(stop), _callback: callback }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        (self.stop)();
    }
}

pub fn is_framed() -> bool {
    window().parent().ok().flatten().is_some_and(|parent| parent != window())
}

/// Reports whether any of `element` is on the screen.
pub fn watch_visibility(element: &Element, report: Callback<bool>) -> Option<Watch> {
    let callback = Closure::new(move |entries: Array| {
        report.emit(entries.at(-1).unchecked_into::<IntersectionObserverEntry>().is_intersecting());
    });
    let observer = IntersectionObserver::new(callback.as_ref().unchecked_ref()).ok()?;
    observer.observe(element);
    Some(Watch::new(callback, move || observer.disconnect()))
}

/// Calls `report` soon, and then whenever the size of `element` changes.
pub fn watch_size(element: &Element, report: impl Fn() + 'static) -> Option<Watch> {
    let callback = Closure::new(move |_: Array| report());
    let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
    observer.observe(element);
    Some(Watch::new(callback, move || observer.disconnect()))
}

/// Asks a course system to fit its iframe to `element`.
pub fn post_height(element: &Element) -> Option<()> {
    let height = element.get_bounding_client_rect().height().ceil();
    let message = format!(r#"{{"subject":"lti.frameResize","height":{height}}}"#);
    // Canvas takes the message as an object, and Moodle as a string.
    let parent = window().parent().ok()??;
    parent.post_message(&JSON::parse(&message).ok()?, "*").ok()?;
    parent.post_message(&message.into(), "*").ok()
}

/// The background belongs to the element around the app, and to the document if the app is the page.
pub fn set_theme(root: &Element, theme: &str, is_guest: bool) {
    let page = window().document().and_then(|it| it.document_element()).filter(|_| !is_guest);
    for holder in root.parent_element().iter().chain(&page) {
        if holder.get_attribute("data-theme").as_deref() != Some(theme) {
            _ = holder.set_attribute("data-theme", theme);
        }
    }
}
