//! On the decoder's side: a box for bits of one's own, and what a changed code turns into.

use yew::prelude::*;

use crate::app::state::Action;
use crate::app::state::settings::BITS;
use crate::app::widgets::components::{DataProps, Entry, KeepPrevious};
use crate::app::widgets::sentence::decoded::DecodedText;
use crate::app::widgets::summary::Summary;

#[component]
pub fn Decoded(DataProps { app, data }: &DataProps<Summary>) -> Html {
    let (state, damage) = (&app.state, app.state.damage());
    let check = Callback::from(|bits: String| {
        let stray = bits.chars().find(|it| !matches!(it, '0' | '1') && !it.is_whitespace());
        stray.map(|stray| format!("Bits are 0 or 1, not “{stray}”."))
    });
    let outcome = || {
        let DecodedText { right, wrong, message } = DecodedText::clone(data.decoded.as_ref()?);
        Some(html! {
            <p role="status">
                <span class="decoded-text symbols">{right}if !wrong.is_empty() { <mark>{wrong}</mark> }</span>
                {message}
            </p>
        })
    };
    html! {
        <div class="decoded">
            <Entry label="Your own bits" value={state.spelled(BITS).to_owned()} {check} on_change={app.setter(BITS)} />
            if damage.is_none() {
                <p class="hint">{"Type bits to decode, or click a bit of the code to flip it."}</p>
            } else {
                <KeepPrevious class="decoded-outcome" content={outcome()} />
                <button onclick={app.on(Action::RestoreCode)}>{"Restore the code"}</button>
            }
        </div>
    }
}
