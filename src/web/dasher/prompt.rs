//! The line above the picture: the hint, the sentence to practise, and the ways to get started.

use std::rc::Rc;

use yew::prelude::*;

use super::engine::Engine;
use super::{button, with};
use crate::page::Action;
use crate::page::dasher::{Dasher, Exercise};
use crate::web::scene::Scene;

pub fn prompt(engine: &Rc<Engine>, scene: &Scene) -> Html {
    let status = engine.status();
    // Each of these hands the keys to the picture, where they are about to be wanted.
    let turn_to = |label, action: fn(&mut Dasher)| {
        let dispatch = scene.dispatch.clone();
        let onclick = with(engine, move |engine| {
            dispatch.emit(Action::Set("practice", String::new()));
            engine.act(action);
            engine.canvas.cast::<web_sys::HtmlElement>().inspect(|canvas| _ = canvas.focus());
        });
        button(label, true, onclick)
    };
    let buttons = match status.exercise {
        None => [turn_to("Show me", Dasher::show_how), turn_to("Practise", Dasher::practise_next)],
        Some(Exercise { is_shown: true, .. }) => {
            [turn_to("Stop", Dasher::end_practice), turn_to("Practise", Dasher::practise_next)]
        }
        Some(_) => [
            turn_to("Next sentence", Dasher::practise_next),
            turn_to("End practice", Dasher::end_practice),
        ],
    };
    html! {
        <div class="dasher-prompt">
            if let Some(Exercise { target, matched, .. }) = &status.exercise {
                <p class="dasher-target" dir="auto" lang={status.settings.language.tag}><b>{&target[..*matched]}</b>{&target[*matched..]}</p>
            }
            <p class="dasher-hint">{&status.hint}</p>
            <div class={classes!("dasher-help", (!status.has_text && status.exercise.is_none()).then_some("inviting"))}>{for buttons}</div>
        </div>
    }
}
