//! The Examples menu, with this view's own first.

use yew::prelude::*;

use crate::page::examples::Example;
use crate::page::{Action, View};
use crate::web::parts::Menu;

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
    let groups = views.map(|view| view.about()).filter(|about| !about.examples.is_empty());
    html! {
        <Menu label="Examples" class="menu-list">
            for about in groups {
                <div role="group" aria-label={about.title}>
                    <p class="caption">{about.title}</p>
                    {for about.examples.iter().map(item)}
                </div>
            }
        </Menu>
    }
}
