//! A row of buttons for one of the view's settings that has a few choices.

use yew::prelude::*;

use super::context::AppContext;
use crate::app::format::words::capitalised;
use crate::app::state::Action;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: AppContext,
    pub setting: &'static str,
}

#[component]
pub fn Switch(Props { app, setting }: &Props) -> Html {
    let parameter = app.state.view.setting(setting);
    let button = |choice: &'static str| {
        let pressed = (app.state.setting(setting) == choice).to_string();
        let onclick = app.on(Action::Set(setting, choice.into()));
        html!(<button aria-pressed={pressed} {onclick}>{capitalised(&choice.replace('-', " "))}</button>)
    };
    html! {
        <div class="switch" role="group" aria-label={parameter.map(|it| it.label)}>
            {for parameter.into_iter().flat_map(|it| it.kind.choices()).map(button)}
        </div>
    }
}
