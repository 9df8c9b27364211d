//! The size of an element, as a hook.

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use crate::page::stage::Size;

/// In CSS pixels, and zero before the first layout. The size must not depend on what is drawn in it.
#[hook]
pub fn use_size(node: &NodeRef) -> Size {
    let size = use_state_eq(Size::default);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watched = node.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let measure = move || {
                setter.set(Size {
                    width: measured.client_width().into(),
                    height: measured.client_height().into(),
                });
            };
            measure();
            let on_resize = Closure::<dyn Fn()>::new(measure);
            let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, on_resize))
        });
        move || watched.iter().for_each(|(observer, _)| observer.disconnect())
    });
    *size
}
