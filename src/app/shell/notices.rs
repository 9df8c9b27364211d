//! What the user should know: a faulty link, a text that the method cannot take, work under way.

use yew::prelude::*;

use super::page_data::PageData;
use crate::app::state::Action;
use crate::app::widgets::components::AppContext;

pub fn notices(app: &AppContext, data: &PageData) -> Html {
    html! {
        <div class="notices">
            if !app.state.notes.is_empty() {
                <div class="notice" role="alert">
                    <p>{app.state.notes.join(" ")}</p>
                    <button onclick={app.on(Action::DismissNotes)}>{"Dismiss"}</button>
                </div>
            }
            if let Some(notice) = &data.notice { {notice.clone()} }
            if let Some(problem) = &data.summary.problem { <p class="notice" role="alert">{problem}</p> }
            if let Some(progress) = &data.progress { <p class="progress">{progress}</p> }
        </div>
    }
}
