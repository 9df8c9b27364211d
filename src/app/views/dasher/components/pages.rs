//! The pages that were written before, each to be reopened or spoken.

use std::rc::Rc;

use yew::prelude::*;

use super::buttons::with;
use super::controller::Controller;
use crate::app::views::dasher::pages::EarlierPage;

const LISTED_AT_ONCE: usize = 20;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub controller: Rc<Controller>,
}

#[component]
pub fn PageList(Props { controller }: &Props) -> Html {
    let count = use_state(|| LISTED_AT_ONCE);
    let mut pages = Vec::from_iter(controller.dasher.borrow().earlier_pages().take(*count + 1));
    let has_more = pages.drain(pages.len().min(*count)..).count() > 0;
    let row = |EarlierPage { key, text, language }| {
        let title = String::from_iter(text.chars().take(80));
        let open = controller.on(move |dasher, _| dasher.reopen(&key));
        let speak = with(controller, move |controller| controller.speak_now(&text, language));
        html! {
            <li>
                <button data-closes="" dir="auto" lang={language.tag} onclick={open}>{&title}</button>
                <button data-closes="" aria-label={format!("Speak “{title}”")} onclick={speak}>{"Speak"}</button>
            </li>
        }
    };
    html! {
        <>
            if pages.is_empty() { <p class="hint">{"Each page that you finish with New is kept here."}</p> }
            <ul class="dasher-pages">{for pages.into_iter().map(row)}</ul>
            if has_more { <button onclick={move |_| count.set(*count + LISTED_AT_ONCE)}>{"Older pages"}</button> }
        </>
    }
}
