//! The buttons around the picture.

use std::rc::Rc;

use yew::prelude::*;

use super::controller::Controller;

pub fn button(label: &'static str, is_enabled: bool, onclick: Callback<MouseEvent>) -> Html {
    html!(<button disabled={!is_enabled} {onclick}>{label}</button>)
}

/// A listener that needs the engine itself.
pub fn with<E>(
    controller: &Rc<Controller>,
    job: impl Fn(&Rc<Controller>) + 'static,
) -> Callback<E> {
    let controller = controller.clone();
    Callback::from(move |_| job(&controller))
}
