//! The menu for what Dasher has learned: train, export, import and clear.

use std::rc::Rc;

use web_sys::HtmlElement;
use yew::prelude::*;

use super::buttons::button;
use super::controller::Controller;
use crate::app::browser::transfer::download;
use crate::app::format::words::quoted;
use crate::app::state::files::Document;
use crate::app::views::dasher::session::Dasher;
use crate::app::widgets::components::{Menu, picked_file, use_file_reader};

/// The menu, and the notices that belong below its row.
#[hook]
pub fn use_learning_menu(controller: &Rc<Controller>) -> (Html, Html) {
    let pickers = [use_node_ref(), use_node_ref()];
    let readers = [use_file_reader(controller.on(train)), use_file_reader(controller.on(import))];
    let picker = |index: usize| {
        let reader = readers[index].clone();
        let onchange =
            move |event: Event| picked_file(&event).into_iter().for_each(|file| reader.open(file));
        html!(<><input type="file" hidden=true ref={&pickers[index]} {onchange} />{readers[index].notice()}</>)
    };
    let pick = |index: usize| {
        let picker = pickers[index].clone();
        Callback::from(move |_| _ = picker.cast::<HtmlElement>().inspect(|it| it.click()))
    };
    let export =
        controller.on(|dasher, _| download("dasher-backup.txt", dasher.export().as_bytes()));
    let is_asking = use_state_eq(|| false);
    let ask = |is_to_ask: bool| {
        let is_asking = is_asking.setter();
        Callback::from(move |_| is_asking.set(is_to_ask))
    };
    let close = ask(false);
    let clear = controller.on(move |dasher, event| {
        dasher.clear();
        close.emit(event);
    });
    let menu = html! {
        <Menu label="Learning" class="menu-list">
            <div data-closes="">
                {button("Train from a file…", true, pick(0))}
                {button("Export a backup", true, export)}
                {button("Import a backup…", true, pick(1))}
                {button("Clear everything…", true, ask(true))}
            </div>
        </Menu>
    };
    let notices = html! {
        <div class="dasher-asides">
            <>{for (0..2).map(picker)}</>
            if *is_asking {
                <div class="notice" role="alert">
                    <p>{"Clear the text, the settings and all that Dasher has learned?"}</p>
                    {button("Clear", true, clear)}
                    {button("Keep", true, ask(false))}
                </div>
            }
        </div>
    };
    (menu, notices)
}

fn train(dasher: &mut Dasher, document: Rc<Document>) {
    match document.text() {
        Some(text) => dasher.train(&document.name, text.into()),
        None => {
            dasher.notice = Some(format!(
                "{} is not a text file, so it was not learned.",
                quoted(&document.name)
            ))
        }
    }
}

fn import(dasher: &mut Dasher, document: Rc<Document>) {
    dasher.import(&document.name, document.text().unwrap_or_default());
}
