//! A row of buttons for one of the view's settings that has a few choices.

use yew::prelude::*;

use crate::page::Action;
use crate::page::words::capitalised;
use crate::web::scene::Scene;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Scene,
    pub setting: &'static str,
}

#[component]
pub fn Switch(Props { scene, setting }: &Props) -> Html {
    let parameter = scene.state.view.setting(setting);
    let button = |choice: &'static str| {
        let pressed = (scene.state.setting(setting) == choice).to_string();
        let onclick = scene.on(Action::Set(setting, choice.into()));
        html!(<button aria-pressed={pressed} {onclick}>{capitalised(&choice.replace('-', " "))}</button>)
    };
    html! {
        <div class="switch" role="group" aria-label={parameter.map(|it| it.label)}>
            {for parameter.into_iter().flat_map(|it| it.kind.choices()).map(button)}
        </div>
    }
}
