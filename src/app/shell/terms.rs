//! Fetches the glossary once the user has come near the app, so that no first screen waits for it.

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::EventListener;
use yew::prelude::*;

use crate::app::widgets::components::term_layer::TermLayer;
use crate::app::widgets::components::use_environment;
use crate::compression::on_demand::on_demand;

#[component]
pub fn Terms() -> Html {
    let (environment, layer) = (use_environment(), use_state(Html::default));
    let (root, show) = (environment.highlight.root.clone(), layer.setter());
    use_effect_with(environment.is_preview, move |is_preview| {
        let is_asked = Rc::new(Cell::new(*is_preview));
        let listeners = ["pointermove", "pointerdown", "keyup"].map(|name| {
            let (is_asked, show) = (is_asked.clone(), show.clone());
            let fetch = move |_: &Event| {
                let show = show.clone();
                let download = async move {
                    let draw = on_demand!(glossary, fn() -> Html, || html!(<TermLayer />)).await;
                    show.set(draw())
                };
                (!is_asked.replace(true)).then(|| wasm_bindgen_futures::spawn_local(download));
            };
            Some(EventListener::new(&root.get()?.into(), name, fetch))
        });
        move || drop(listeners)
    });
    Html::clone(&layer)
}
