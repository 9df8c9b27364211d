//! What can be done with the written text.

use std::rc::Rc;

use yew::prelude::*;

use super::engine::Engine;
use super::speech::speak;
use super::{button, with};
use crate::page::{Action, Cursor, View};
use crate::web::parts::{Menu, copy_text, download};
use crate::web::scene::Scene;

pub fn text_tools(engine: &Rc<Engine>, scene: &Scene) -> Html {
    let status = engine.status();
    let send_to = |&view: &View| {
        let dispatch = scene.dispatch.clone();
        let onclick = with(engine, move |engine| {
            dispatch.emit(Action::Edit { text: engine.text().into(), cursor: Cursor::End });
            dispatch.emit(Action::Show(view));
        });
        button(view.title(), status.has_text, onclick)
    };
    let save = with(engine, |engine| download("dasher.txt", engine.text().as_bytes()));
    html! {
        <div class="dasher-tools">
            {button("Speak", status.has_text, with(engine, speak))}
            {button("Copy", status.has_text, with(engine, copy))}
            {button("Save", status.has_text, save)}
            {button("Undo", status.can_undo, engine.on(|dasher, _| dasher.undo()))}
            {button("New", status.has_text && status.exercise.is_none(), engine.on(|dasher, _| dasher.new_page()))}
            if !scene.is_embedded() {
                <Menu label="Send to" class="menu-list">
                    {for View::ALL.iter().filter(|&&view| view != View::Dasher).map(send_to)}
                </Menu>
            }
        </div>
    }
}

fn copy(engine: &Rc<Engine>) {
    let engine = engine.clone();
    yew::platform::spawn_local(async move {
        if copy_text(&engine.text()).await {
            engine.tell("Copied.");
        } else {
            engine.written.area().inspect(|area| area.select());
            engine.tell(
                "The browser allows no copying from here, so the text is selected for you to copy.",
            );
        }
    });
}
