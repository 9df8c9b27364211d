//! What can be done with the written text.

use std::rc::Rc;

use yew::prelude::*;

use super::buttons::{button, with};
use super::controller::Controller;
use super::pages::PageList;
use crate::app::browser::transfer::download;
use crate::app::state::settings::LOCKED;
use crate::app::state::{Action, Inputs, TextAction, View};
use crate::app::widgets::components::{Form, Menu};

pub fn text_tools(controller: &Rc<Controller>, form: &Form) -> Html {
    let status = controller.status();
    let send_to = |&view: &&'static View| {
        let dispatch = form.dispatch.clone();
        let onclick = with(controller, move |controller| {
            let send = Action::Text(TextAction::Receive(controller.text().into()));
            dispatch.emit(Action::All(vec![send, Action::Show(view)]));
        });
        button(view.title, status.has_text, onclick)
    };
    let save = with(controller, |controller| download("dasher.txt", controller.text().as_bytes()));
    html! {
        <div class="dasher-tools">
            {button("Speak", status.has_text, with(controller, Controller::speak_all))}
            {button("Copy", status.has_text, with(controller, Controller::copy))}
            {button("Save", status.has_text, save)}
            {button("Undo", status.can_undo, controller.on(|dasher, _| dasher.undo()))}
            {button("New", status.has_text && status.exercise.is_none(), controller.on(|dasher, _| dasher.new_page()))}
            <Menu label="Pages" class="menu-list"><PageList controller={controller.clone()} /></Menu>
            if !form.is_embedded() && !form.setting(LOCKED) {
                <Menu label="Send to" class="menu-list">
                    {for form.scope.views.iter().filter(|view| (view.inputs)(&view.default_settings()) != Inputs::Bare).map(send_to)}
                </Menu>
            }
        </div>
    }
}
