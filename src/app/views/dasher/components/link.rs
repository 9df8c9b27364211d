//! Keeps the link and Dasher in step: each has the language, and the sentence for as long as it is practised.

use std::rc::Rc;

use yew::prelude::*;

use super::controller::Controller;
use crate::app::state::Action;
use crate::app::views::dasher::descriptor::{LANGUAGE, PRACTICE};
use crate::app::views::dasher::language::Language;
use crate::app::views::dasher::link::practicable;
use crate::app::widgets::components::Form;

#[hook]
pub fn use_link(controller: &Rc<Controller>, form: &Rc<Form>) {
    use_effect_with((controller.clone(), form.setting(LANGUAGE)), |(controller, language)| {
        controller.act(|dasher| dasher.follow_link(language, ""));
    });
    use_effect_with((controller.clone(), form.setting(PRACTICE)), |(controller, sentence)| {
        controller.act(|dasher| dasher.follow_link("", sentence));
    });
    let (status, controller, form) = (controller.status(), controller.clone(), form.clone());
    use_effect_with(
        (status.settings.language, status.exercise.as_ref().map(|it| it.target.clone())),
        move |_| {
            // The effects above may have changed it since this render.
            let status = controller.status();
            let (language, linked) = (status.settings.language, form.string(LANGUAGE));
            if linked != language.tag
                && (language != Language::default() || Language::tagged(linked).is_some())
            {
                form.dispatch.emit(Action::set(LANGUAGE, language.tag.into()));
            }
            let sentence = form.string(PRACTICE);
            if !sentence.is_empty()
                && status.exercise.as_ref().is_none_or(|it| it.target != practicable(sentence))
            {
                form.dispatch.emit(Action::set(PRACTICE, String::new()));
            }
        },
    );
}
