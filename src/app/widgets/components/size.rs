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
