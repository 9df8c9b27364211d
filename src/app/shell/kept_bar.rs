//! The ways back to a text that was replaced, and to work that was discarded.

use yew::prelude::*;

use crate::app::state::app_state::Kept;
use crate::app::state::{Action, TextAction};

/// The rest are in the Examples menu.
const MOST_OFFERED: usize = 3;

fn button(words: &str, action: Action, dispatch: &Callback<Action>) -> Html {
    html!(<button onclick={dispatch.reform(move |_| action.clone())}>{words}</button>)
}

pub fn recall_button((id, title): &(u32, String), dispatch: &Callback<Action>) -> Html {
    let (id, dispatch) = (*id, dispatch.clone());
    html!(<button data-closes="" onclick={move |_| dispatch.emit(Action::Text(TextAction::Recall(id)))}>{title}</button>)
}

/// For the bar above the text. An open file always has a way out.
pub fn text_buttons(kept: &Kept, has_file: bool, dispatch: &Callback<Action>) -> Option<Html> {
    let others = Vec::from_iter(
        kept.texts.iter().filter(|it| Some(it.0) != kept.own_text).take(MOST_OFFERED),
    );
    (has_file || kept.is_offered && !kept.texts.is_empty()).then(|| {
        html! {
            <div class="kept-texts">
                if !others.is_empty() {
                    <div class="recent scrolls-sideways" role="group" aria-label="Recent texts">
                        <span class="hint">{"Recent:"}</span>
                        <>{for others.into_iter().map(|it| recall_button(it, dispatch))}</>
                    </div>
                } else if !has_file {
                    <span class="hint">{"Your text is kept."}</span>
                }
                if let Some(id) = kept.own_text {
                    {button("Back to my text", Action::Text(TextAction::Recall(id)), dispatch)}
                } else if has_file {
                    {button("Close", Action::Text(TextAction::Close), dispatch)}
                }
                if !has_file { {button("Hide", Action::Text(TextAction::HideRecent), dispatch)} }
            </div>
        }
    })
}

pub fn discarded_bar(thing: &str, dispatch: &Callback<Action>) -> Html {
    html! {
        <div class="file-bar discarded" role="status">
            <p>{format!("Set aside: your {thing}.")}</p>
            {button("Undo", Action::Undo, dispatch)}
            {button("Discard", Action::Forget, dispatch)}
        </div>
    }
}
