//! Full screen. Where the browser refuses it, as on an iPhone, the view still fills the window.

use gloo_events::EventListener;
use web_sys::Element;
use yew::prelude::*;

use crate::app::browser::window::window;

#[hook]
pub fn use_full_screen(root: &NodeRef) -> UseStateHandle<bool> {
    let is_full = use_state_eq(|| false);
    let setter = is_full.setter();
    use_effect_with((root.clone(), *is_full), |(root, is_full)| {
        let listener = root.cast::<Element>().zip(window().document()).map(|(root, document)| {
            let has_screen = |root: &Element| root.matches(":fullscreen") == Ok(true);
            if *is_full && document.fullscreen_enabled() {
                _ = root.request_fullscreen();
            } else if has_screen(&root) {
                document.exit_fullscreen();
            }
            let watched = root.clone();
            EventListener::new(&root, "fullscreenchange", move |_| setter.set(has_screen(&watched)))
        });
        move || drop(listener)
    });
    is_full
}
