//! The Examples menu, with the user's recent texts and this view's own first.

use yew::prelude::*;

use super::kept_bar::recall_button;
use crate::app::state::{Action, Example, View, Views};
use crate::app::widgets::components::Menu;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub views: Views,
    pub view: &'static View,
    /// The id and the title of each.
    pub recent: Vec<(u32, String)>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Examples(Props { views, view, recent, dispatch }: &Props) -> Html {
    let item = |view: &'static View, example: &'static Example| {
        let onclick = dispatch.reform(|_| Action::Visit(view.link_to(example)));
        html!(<button data-closes="" {onclick}>{example.title}</button>)
    };
    let ordered = [view].into_iter().chain(views.iter().filter(|&other| other != view));
    let groups = ordered.copied().filter(|view| !view.examples.is_empty());
    html! {
        <Menu label="Examples" class="menu-list">
            if !recent.is_empty() {
                <div role="group" aria-label="Your recent texts">
                    <p class="caption">{"Your recent texts"}</p>
                    {for recent.iter().map(|it| recall_button(it, dispatch))}
                </div>
            }
            for view in groups {
                <div role="group" aria-label={view.title}>
                    <p class="caption">{view.title}</p>
                    {for view.examples.iter().map(|example| item(view, example))}
                </div>
            }
        </Menu>
    }
}
