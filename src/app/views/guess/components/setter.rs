//! Hides a sentence of one's own in a link, for others to guess.

use yew::prelude::*;

use crate::app::browser::address;
use crate::app::state::Views;
use crate::app::views::guess::secret;
use crate::app::widgets::components::{Entry, EntryKind, Menu, Snippet};
use crate::compression::method::Spec;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub spec: Spec,
    pub views: Views,
    /// Gets the sentence, sealed.
    pub on_play: Callback<String>,
}

#[component]
pub fn Setter(Props { spec, views, on_play }: &Props) -> Html {
    let typed = use_state_eq(String::new);
    let on_change = {
        let typed = typed.setter();
        Callback::from(move |text| typed.set(text))
    };
    let outcome = match secret::playable(&typed) {
        _ if typed.is_empty() => {
            html!(<p class="hint">{"You get a link that sets it as a game, without showing it."}</p>)
        }
        Err(problem) => html!(<p class="problem" role="alert">{problem}</p>),
        Ok(sentence) => {
            let link = format!("{}#{}", address::page(), secret::link_to(&sentence, spec, views));
            let (typed, sealed) = (typed.setter(), secret::seal(&sentence));
            let onclick = on_play.reform(move |_| {
                typed.set(String::new());
                sealed.clone()
            });
            html! {
                <>
                    <p class="hint">{format!("Players will guess “{sentence}”.")}</p>
                    <div class="controls">
                        <button data-closes="" {onclick}>{"Play it here"}</button>
                    </div>
                    <Snippet label="Link" text={link} />
                </>
            }
        }
    };
    html! {
        <Menu label="Set your own" class="menu-form">
            <Entry label="Sentence to hide" value={(*typed).clone()} shape={EntryKind::Lines} {on_change} />
            {outcome}
        </Menu>
    }
}
