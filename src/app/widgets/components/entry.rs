//! A labelled box to type in. What is typed stays there, with the reason, even if it is refused.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::use_cell;
use crate::app::browser::paste::overlong_text;
use crate::app::format::words::grouped;
use crate::app::state::files::document::{LONGEST_LINE, LONGEST_WHOLE};
use crate::compression::text::numbers::{Number, number};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum EntryKind {
    #[default]
    Line,
    Lines,
    Number {
        min: f64,
        max: f64,
        step: f64,
    },
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub value: AttrValue,
    /// Gets only values that pass the check.
    pub on_change: Callback<String>,
    /// Says what is wrong with a value, if anything.
    #[prop_or_default]
    pub check: Option<Callback<String, Option<String>>>,
    #[prop_or_default]
    pub shape: EntryKind,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    #[prop_or_default]
    pub title: Option<AttrValue>,
}

#[component]
pub fn Entry(Props { label, value, on_change, check, shape, placeholder, title }: &Props) -> Html {
    let node = use_node_ref();
    let problem = use_state_eq(|| None::<String>);
    {
        let (problem, was_filled) = (problem.setter(), use_cell::<bool>());
        use_effect_with((node.clone(), value.clone()), move |(node, value)| {
            let Some(element) = node.cast::<Element>() else { return };
            let typed = read(&element);
            // Yew may put this off, and so let a key reach the new box first.
            if !was_filled.replace(true) && !typed.is_empty() {
                return;
            }
            // "0.10" on the way to "0.105" must not be respelled under the fingers.
            let number = |it: &str| number(it).map(Number::value);
            let is_same_number = number(&typed).is_some_and(|it| number(value) == Some(it));
            if typed != value.as_str() && !(is_same_number && element.has_attribute("step")) {
                match element.dyn_ref::<HtmlTextAreaElement>() {
                    Some(area) => area.set_value(value),
                    None => element.unchecked_ref::<HtmlInputElement>().set_value(value),
                }
                problem.set(None);
            }
        });
    }
    {
        let problem = problem.setter();
        use_effect_with(node.clone(), move |node| {
            let refuse = move |event: &Event| {
                if overlong_text(event).is_some() {
                    event.prevent_default();
                    let [line, whole] = [LONGEST_LINE, LONGEST_WHOLE].map(grouped);
                    problem.set(Some(format!("That was not pasted: this box takes {whole} characters, and {line} on a line.")));
                }
            };
            let options = EventListenerOptions::enable_prevent_default();
            let listener = node
                .get()
                .map(|it| EventListener::new_with_options(&it, "beforeinput", options, refuse));
            move || drop(listener)
        });
    }
    let oninput = {
        let (problem, check, on_change) = (problem.setter(), check.clone(), on_change.clone());
        Callback::from(move |event: InputEvent| {
            let typed = read(&event.target_unchecked_into());
            let found = check.as_ref().and_then(|check| check.emit(typed.clone()));
            if found.is_none() {
                on_change.emit(typed);
            }
            problem.set(found);
        })
    };
    let (tag, class, limits) = match *shape {
        EntryKind::Line => ("input", "field field-line", None),
        EntryKind::Lines => ("textarea", "field field-lines", None),
        EntryKind::Number { min, max, step } => ("input", "field", Some([min, max, step])),
    };
    let [min, max, step] = [0, 1, 2].map(|index| limits.map(|limits| limits[index].to_string()));
    html! {
        <div {class}>
            <label {title}>
                <span>{label}</span>
                <@{tag}
                    ref={node}
                    type={limits.map(|_| "number")}
                    {min} {max} {step} {placeholder} {oninput}
                    aria-invalid={problem.is_some().then_some("true")}
                    spellcheck="false"
                    autocapitalize="off"
                    autocomplete="off"
                    autocorrect="off"
                />
            </label>
            if let Some(problem) = &*problem { <p class="problem" role="alert">{problem}</p> }
        </div>
    }
}

fn read(element: &Element) -> String {
    match element.dyn_ref::<HtmlTextAreaElement>() {
        Some(area) => area.value(),
        None => element.unchecked_ref::<HtmlInputElement>().value(),
    }
}
