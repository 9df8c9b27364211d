//! Reports a score to the page around the app.

use js_sys::{Object, Reflect};
use wasm_bindgen::JsValue;
use web_sys::{CustomEvent, CustomEventInit};
use yew::NodeRef;

use crate::app::browser::window::window;
use crate::app::views::practice::attempt::{Attempt, Score};
use crate::compression::method::Named;

pub fn report_score(root: &NodeRef, attempt: &Attempt) -> Option<()> {
    let init = CustomEventInit::new();
    init.set_bubbles(true);
    init.set_composed(true);
    init.set_detail(&score(attempt));
    let event = CustomEvent::new_with_event_init_dict("surprisal-score", &init).ok()?;
    root.get()?.dispatch_event(&event).ok()?;

    let parent = window().parent().ok()?.filter(|parent| *parent != window())?;
    let message = score(attempt);
    Reflect::set(&message, &"subject".into(), &"surprisal.score".into()).ok()?;
    // The host's origin cannot be known, and a score names nobody.
    parent.post_message(&message, "*").ok()
}

fn score(attempt: &Attempt) -> Object {
    let (problem, Score { right, asked, total }) = (&attempt.problem, attempt.score());
    let fields: [(&str, JsValue); 8] = [
        ("exercise", problem.exercise.topic.name().into()),
        ("mode", problem.mode().into()),
        ("seed", problem.seed.map_or(JsValue::NULL, JsValue::from)),
        ("right", right.into()),
        ("asked", asked.into()),
        ("total", total.into()),
        ("restarts", attempt.restarts.into()),
        ("done", (asked == total).into()),
    ];
    let score = Object::new();
    let own = problem.fingerprint().map(|it| ("own", it.into()));
    for (name, value) in fields.into_iter().chain(own) {
        _ = Reflect::set(&score, &name.into(), &value);
    }
    score
}
