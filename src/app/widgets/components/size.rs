//! The size of an element, as a hook.

use web_sys::Element;
use yew::prelude::*;

use crate::app::browser::surroundings::watch_size;
use crate::app::geometry::Size;

/// In CSS pixels, and zero before the first layout. The size must not depend on what is drawn in it.
#[hook]
pub fn use_size(node: &NodeRef) -> Size {
    let size = use_state_eq(Size::default);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let measure = move || {
                setter.set(Size {
                    width: measured.client_width().into(),
                    height: measured.client_height().into(),
                });
            };
            measure();
            watch_size(&element, measure)
        });
        move || drop(watch)
    });
    *size
}

/// Whether the app around `node` is so narrow that its panels are stacked.
#[hook]
pub fn use_is_narrow(node: &NodeRef) -> bool {
    /// In pixels, as in the stylesheet.
    const NARROW: i32 = 900;

    let is_narrow = use_state_eq(|| false);
    let setter = is_narrow.setter();
    use_effect_with(node.clone(), move |node| {
        let app = node.cast::<Element>().and_then(|it| it.closest(".app").ok()?);
        let watch = app.and_then(|app| {
            let measured = app.clone();
            let measure = move || setter.set(measured.client_width() < NARROW);
            measure();
            watch_size(&app, measure)
        });
        move || drop(watch)
    });
    *is_narrow
}
