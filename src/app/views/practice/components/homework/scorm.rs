//! The gradebook around a SCORM 1.2 package.

use gloo_events::EventListener;
use js_sys::{Array, Function, Reflect};
use wasm_bindgen::prelude::*;

use crate::app::browser::window::window;
use crate::app::views::practice::attempt::Score;

/// How many windows out it is looked for.
const MOST_PARENTS: usize = 10;

const STATUS: &str = "cmi.core.lesson_status";
const WORK: &str = "cmi.suspend_data";

pub struct Scorm {
    api: JsValue,
    _leaving: [EventListener; 2],
}

/// A window of another site throws when it is looked into.
fn api_from(start: JsValue) -> Option<JsValue> {
    let windows = std::iter::successors(Some(start), |it| Reflect::get(it, &"parent".into()).ok());
    windows
        .take(MOST_PARENTS)
        .find_map(|it| Reflect::get(&it, &"API".into()).ok().filter(JsValue::is_object))
}

/// Some gradebooks answer with a boolean or a `String` object, where the standard has a string.
fn call(api: &JsValue, name: &str, arguments: &[&str]) -> String {
    let function = Reflect::get(api, &name.into())
        .ok()
        .and_then(|it| it.is_function().then(|| it.unchecked_into::<Function>()));
    let reply = function.and_then(|it| {
        it.apply(api, &Array::from_iter(arguments.iter().map(|&it| JsValue::from(it)))).ok()
    });
    Array::of1(&reply.unwrap_or_default()).join("").into()
}

impl Scorm {
    pub fn connect() -> Option<Self> {
        let opener =
            || api_from(Reflect::get(&window().top().ok()??.into(), &"opener".into()).ok()?);
        let api = api_from(window().into()).or_else(opener)?;
        call(&api, "LMSInitialize", &[""]);
        let is_open = std::rc::Rc::new(std::cell::Cell::new(true));
        // A browser lets a gradebook send its last request only before the page has begun to go.
        let leaving = ["beforeunload", "pagehide"].map(|event| {
            let (api, is_open) = (api.clone(), is_open.clone());
            EventListener::new(&window(), event, move |_| {
                _ = is_open.replace(false).then(|| call(&api, "LMSFinish", &[""]))
            })
        });
        let scorm = Self { api, _leaving: leaving };
        if scorm.get(STATUS) == "not attempted" {
            scorm.set(STATUS, "incomplete");
        }
        scorm.set("cmi.core.exit", "suspend");
        Some(scorm)
    }

    fn get(&self, name: &str) -> String {
        call(&self.api, "LMSGetValue", &[name])
    }

    fn set(&self, name: &str, value: &str) -> bool {
        call(&self.api, "LMSSetValue", &[name, value]) == "true"
    }

    fn commit(&self) -> bool {
        call(&self.api, "LMSCommit", &[""]) == "true"
    }

    /// Their id, and their name.
    pub fn student(&self) -> [String; 2] {
        ["cmi.core.student_id", "cmi.core.student_name"].map(|it| self.get(it))
    }

    pub fn work(&self) -> String {
        self.get(WORK)
    }

    /// False if the gradebook refuses. The standard's scores run from 0 to 100.
    pub fn save(&self, work: &str, Score { right, total, .. }: Score) -> bool {
        let percent = format!("{:.1}", 100.0 * right as f64 / total.max(1) as f64);
        let values = [
            (WORK, work),
            ("cmi.core.score.min", "0"),
            ("cmi.core.score.max", "100"),
            ("cmi.core.score.raw", &percent),
        ];
        !values.map(|(name, value)| self.set(name, value)).contains(&false) & self.commit()
    }

    /// Some gradebooks then clear the work, so this waits for the student's word.
    pub fn complete(&self) -> bool {
        self.set(STATUS, "completed") && self.commit()
    }
}
