//! Reading the text aloud with the browser's own voices.

use std::rc::Rc;

use gloo_events::EventListener;
use js_sys::Reflect;
use web_sys::SpeechSynthesisUtterance;

use super::controller::Controller;
use crate::app::browser::window::window;

pub fn speak(controller: &Rc<Controller>) {
    let text = controller.text();
    let (Ok(voice), Ok(utterance)) =
        (window().speech_synthesis(), SpeechSynthesisUtterance::new_with_text(&text))
    else {
        return controller.tell("This browser cannot speak.");
    };
    utterance.set_lang(controller.status().settings.language.tag);
    let controller = Rc::downgrade(controller);
    let on_error = EventListener::once(&utterance, "error", move |event| {
        let cause = Reflect::get(event, &"error".into()).ok().and_then(|it| it.as_string());
        let notice = match cause.as_deref() {
            Some("canceled" | "interrupted") => return,
            Some("not-allowed") => {
                "The browser will not speak until the page has been clicked or a key pressed."
            }
            _ => "The browser has no voice for this language.",
        };
        controller.upgrade().inspect(|controller| controller.tell(notice));
    });
    on_error.forget();
    voice.cancel();
    voice.speak(&utterance);
}
