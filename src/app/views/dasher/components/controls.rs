//! The menus of settings and of learning, and the way to the full screen.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::buttons::button;
use super::controller::Controller;
use super::learning::use_learning_menu;
use crate::app::state::Action;
use crate::app::views::dasher::descriptor::LANGUAGE;
use crate::app::views::dasher::language::Language;
use crate::app::views::dasher::settings::{
    DasherSetting, LONGEST_DEBOUNCE, Mode, SPEEDS, Settings,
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
    let on_language = {
        // The link's language would come back at the next reload.
        let dispatch = form.dispatch.clone();
        setter(DasherSetting::Language).reform(move |tag| {
            dispatch.emit(Action::set(LANGUAGE, String::new()));
            tag
        })
    };
    let slide = |name| {
        setter(name)
            .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value())
    };
    let debounce = format!("{} ms", settings.debounce);
    let speed = format!("{:.1} bits/s", settings.speed);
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
                    {select("Language", Language::all().map(|it| (it.tag, it.name)).collect(), settings.language.tag, on_language)}
                    if settings.language == Language::default() {
                        {select("Model", vec![("false", "Context mixing"), ("true", "GPT-2")], if settings.has_gpt2 { "true" } else { "false" }, gpt2_setter(controller, form))}
                    }
                    if settings.mode == Mode::Steer || settings.mode == Mode::OneSwitch {
                        <div class="field dasher-speed">
                            <label>
                                <span>{"Speed"}</span>
                                <input type="range" aria-label="Speed" aria-valuetext={speed.clone()} min={SPEEDS.start().to_string()} max={SPEEDS.end().to_string()} step="0.1" value={settings.speed.to_string()} oninput={slide(DasherSetting::Speed)} />
                                <span>{speed}</span>
                            </label>
                        </div>
                    }
                    if settings.mode == Mode::Steer {
                        {check("Automatic speed", DasherSetting::Automatic, settings.has_automatic_speed)}
                        {check("Dwell to start", DasherSetting::Dwell, settings.has_dwell)}
                    }
                    <div class="field dasher-speed">
                        <label title="Presses that come closer together than this count once">
                            <span>{"Debounce"}</span>
                            <input type="range" aria-label="Debounce" aria-valuetext={debounce.clone()} min="0" max={LONGEST_DEBOUNCE.to_string()} step="10" value={settings.debounce.to_string()} oninput={slide(DasherSetting::Debounce)} />
                            <span>{debounce}</span>
                        </label>
                    </div>
                    {select("Speak", SPEAKING.into(), SPEAKING[settings.speaking as usize].0, setter(DasherSetting::Speak))}
                </Menu>
                {learning}
                {button(if **is_full { "Leave full screen" } else { "Full screen" }, true, toggle_full)}
            </div>
            {notices}
        </>
    }
}
