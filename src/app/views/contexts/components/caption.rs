//! The line above a figure.

use yew::prelude::*;

use crate::app::views::contexts::descriptor::FIND;
use crate::app::widgets::components::{AppContext, Entry};

/// What the figure shows, and the box that searches it.
pub fn caption(app: &AppContext, words: Html) -> Html {
    let value = app.state.spelled(FIND).to_owned();
    html! {
        <div class="contexts-caption">
            <p>{words}</p>
            <Entry label="Find a context" {value} on_change={app.setter(FIND)} />
        </div>
    }
}
