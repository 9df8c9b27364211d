//! The menus of settings and of learning, and the way to the full screen.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::buttons::button;
use super::controller::Controller;
use super::learning::use_learning_menu;
use crate::app::state::Action;
use crate::app::views::dasher::language::Language;
use crate::app::views::dasher::settings::{
    DasherSetting, LETTER_SIZES, LONGEST_DEBOUNCE, Mode, SPEEDS, Settings,
};
use crate::app::widgets::components::{Form, Menu, Select};
use crate::compression::method::registry::{
    self,
    arithmetic::{GPT2, MIX},
    own::OWN,
};

const SPEAKING: [(&str, &str); 3] =
    [("never", "When asked"), ("words", "Each word"), ("sentences", "Each sentence")];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub controller: Rc<Controller>,
    pub settings: Settings,
    /// Whether there is a training file to take back.
    pub has_file: bool,
    pub is_full: UseStateHandle<bool>,
    pub form: Rc<Form>,
}

/// Takes a method's name. GPT-2 is a setting, and the own model is the page's.
pub fn model_setter(controller: &Rc<Controller>, form: &Form) -> Callback<String> {
    let (controller, form) = (controller.clone(), form.clone());
    Callback::from(move |name: String| {
        let Some(model) = registry::find(&name) else { return };
        controller
            .act(|dasher| dasher.set(DasherSetting::Gpt2, &model.needs_weights().to_string()));
        if model.runs_program() || form.spec.method().is_remote() {
            form.dispatch.emit(Action::Model(if model.runs_program() { model } else { &MIX }));
        }
    })
}

#[component]
pub fn Controls(Props { controller, settings, has_file, is_full, form }: &Props) -> Html {
    let setter =
        |name: DasherSetting| controller.on(move |dasher, value: String| dasher.set(name, &value));
    let select = |label: &'static str,
                  options: Vec<_>,
                  value: &'static str,
                  on_change: Callback<String>| {
        html!(<div class="field"><label><span>{label}</span><Select {label} {options} {value} {on_change} /></label></div>)
    };
    let check = |label: &'static str, name, checked: bool| {
        let onchange = setter(name).reform(|event: Event| {
            event.target_unchecked_into::<HtmlInputElement>().checked().to_string()
        });
        html!(<div class="field"><label><span>{label}</span><input type="checkbox" {checked} {onchange} /></label></div>)
    };
    let slider = |label: &'static str, name, [min, max, step, value]: [f64; 4], words: String| {
        let oninput = setter(name)
            .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
        let [min, max, step, value] = [min, max, step, value].map(|it| it.to_string());
        html! {
            <div class="field dasher-speed">
                <label><span>{label}</span><input type="range" aria-label={label} aria-valuetext={words.clone()} {min} {max} {step} {value} {oninput} /><span>{words}</span></label>
            </div>
        }
    };
    let model = match form.spec.method() {
        own if own.runs_program() => own,
        other if settings.wants_gpt2(other.needs_weights()) => &GPT2,
        _ => &MIX,
    };
    let models = [&MIX, &GPT2, &OWN]
        .into_iter()
        .filter(|it| !it.needs_weights() || settings.language == Language::default());
    let toggle_full = {
        let is_full = is_full.clone();
        Callback::from(move |_| is_full.set(!*is_full))
    };
    let (learning, notices) = use_learning_menu(controller, *has_file);
    html! {
        <>
            <div class="dasher-controls">
                <Menu label="Settings" class="menu-form">
                    {select("Input", Mode::ALL.map(|it| (it.1, it.2)).into(), settings.mode.name(), setter(DasherSetting::Input))}
                    {select("Language", Language::all().map(|it| (it.tag, it.name)).collect(), settings.language.tag, setter(DasherSetting::Language))}
                    {select("Model", models.map(|it| (it.name, it.title)).collect(), model.name, model_setter(controller, form))}
                    if settings.mode.has_speed() {
                        {slider("Speed", DasherSetting::Speed, [*SPEEDS.start(), *SPEEDS.end(), 0.1, settings.speed], format!("{:.1} bits/s", settings.speed))}
                    }
                    if settings.mode.steers() { {check("Automatic speed", DasherSetting::Automatic, settings.has_automatic_speed)} }
                    if settings.mode == Mode::Steer { {check("Dwell to start", DasherSetting::Dwell, settings.has_dwell)} }
                    if settings.mode != Mode::Gaze {
                        <div title="Presses that come closer together than this count once">
                            {slider("Debounce", DasherSetting::Debounce, [0, LONGEST_DEBOUNCE, 10, settings.debounce].map(f64::from), format!("{} ms", settings.debounce))}
                        </div>
                    }
                    {slider("Letter size", DasherSetting::Letters, [LETTER_SIZES[0], LETTER_SIZES[1], 2, settings.letters].map(f64::from), format!("{} px", settings.letters))}
                    {check("High contrast", DasherSetting::Contrast, settings.has_high_contrast)}
                    {select("Speak", SPEAKING.into(), SPEAKING[settings.speaking as usize].0, setter(DasherSetting::Speak))}
                </Menu>
                {learning}
                {button(if **is_full { "Leave full screen" } else { "Full screen" }, true, toggle_full)}
            </div>
            {notices}
        </>
    }
}
