//! The line above the picture: the hint, the sentence to practise, and the ways to get started.

use std::rc::Rc;

use yew::prelude::*;

use super::buttons::{button, with};
use super::controller::Controller;
use crate::app::views::dasher::session::Dasher;
use crate::app::views::dasher::status::PracticeProgress;

pub fn prompt(controller: &Rc<Controller>) -> Html {
    let status = controller.status();
    // Each of these hands the keys to the picture, where they are about to be wanted.
    let turn_to = |label, action: fn(&mut Dasher)| {
        let onclick = with(controller, move |controller| {
            controller.act(action);
            controller.focus();
        });
        button(label, true, onclick)
    };
    let buttons = match status.exercise {
        None => [turn_to("Show me", Dasher::show_how), turn_to("Practise", Dasher::practise_next)],
        Some(PracticeProgress { is_shown: true, .. }) => {
            [turn_to("Stop", Dasher::end_practice), turn_to("Practise", Dasher::practise_next)]
        }
        Some(_) => [
            turn_to("Next sentence", Dasher::practise_next),
            turn_to("End practice", Dasher::end_practice),
        ],
    };
    html! {
        <div class="dasher-prompt">
            if let Some(PracticeProgress { target, matched, .. }) = &status.exercise {
                <p class="dasher-target" dir="auto" lang={status.settings.language.tag}><b>{&target[..*matched]}</b>{&target[*matched..]}</p>
            }
            <p class="dasher-hint">{&status.hint}</p>
            <div class={classes!("dasher-help", (!status.has_text && status.exercise.is_none()).then_some("inviting"))}>{for buttons}</div>
        </div>
    }
}
