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
use crate::compression::method::registry::arithmetic::MIX;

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

/// Takes "true" or "false".
pub fn gpt2_setter(controller: &Rc<Controller>, form: &Form) -> Callback<String> {
    let form = form.clone();
    controller.on(|dasher, value: String| dasher.set(DasherSetting::Gpt2, &value)).reform(
        move |value| {
            // The link's method would bring it back at the next reload.
            if form.spec.method().needs_weights() {
                form.dispatch.emit(Action::Model(&MIX));
            }
            value
        },
    )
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
    let has_gpt2 = settings.wants_gpt2(form.spec.method().needs_weights());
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
                    if settings.language == Language::default() {
                        {select("Model", vec![("false", "Context mixing"), ("true", "GPT-2")], if has_gpt2 { "true" } else { "false" }, gpt2_setter(controller, form))}
                    }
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
