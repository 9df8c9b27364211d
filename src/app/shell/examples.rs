//! The Examples menu, with this view's own first.

use yew::prelude::*;

use crate::app::state::{Action, Example, View};
use crate::app::widgets::components::Menu;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub view: View,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Examples(Props { view, dispatch }: &Props) -> Html {
    let item = |example: &'static Example| {
        let onclick = dispatch.reform(|_| Action::Visit(example.link()));
        html!(<button data-closes="" {onclick}>{example.title}</button>)
    };
    let views = [view].into_iter().chain(View::ALL.iter().filter(|&other| other != view));
    let groups =
        views.map(|view| view.descriptor()).filter(|descriptor| !descriptor.examples.is_empty());
    html! {
        <Menu label="Examples" class="menu-list">
            for descriptor in groups {
                <div role="group" aria-label={descriptor.title}>
                    <p class="caption">{descriptor.title}</p>
                    {for descriptor.examples.iter().map(item)}
                </div>
            }
        </Menu>
    }
}
