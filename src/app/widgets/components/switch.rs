//! A row of buttons for one of the view's settings that has a few choices.

use yew::prelude::*;

use super::context::AppContext;
use crate::app::format::words::capitalised;
use crate::app::state::Action;
use crate::compression::method::Parameter;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: AppContext,
    pub setting: Parameter,
}

#[component]
pub fn Switch(Props { app, setting }: &Props) -> Html {
    let button = |choice: &'static str| {
        let pressed = (app.state.spelled(*setting) == choice).to_string();
        let onclick = app.on(Action::Set(*setting, choice.into()));
        html!(<button aria-pressed={pressed} {onclick}>{capitalised(&choice.replace('-', " "))}</button>)
    };
    html! {
        <div class="switch" role="group" aria-label={setting.label}>
            {for setting.kind.choices().into_iter().map(button)}
        </div>
    }
}
