//! On the decoder's side: a box for bits of one's own, and what a changed code turns into.

use yew::prelude::*;

use crate::app::state::Action;
use crate::app::widgets::components::{AppProps, Entry, KeepPrevious};
use crate::app::widgets::sentence::decoded::DecodedText;

#[component]
pub fn Decoded(AppProps { app }: &AppProps) -> Html {
    let (state, damage) = (&app.state, app.state.damage());
    let check = Callback::from(|bits: String| {
        let stray = bits.chars().find(|it| !matches!(it, '0' | '1') && !it.is_whitespace());
        stray.map(|stray| format!("Bits are 0 or 1, not “{stray}”."))
    });
    let verdict = || {
        let snapshot = app.snapshot().filter(|snapshot| snapshot.trace().is_settled())?;
        let DecodedText { right, wrong, message } = DecodedText::of(
            &app.encoded(state.leading_spec()).borrow(),
            &snapshot.trace(),
            &damage,
        );
        Some(html! {
            <p role="status">
                <span class="decoded-text symbols">{right}if !wrong.is_empty() { <mark>{wrong}</mark> }</span>
                {message}
            </p>
        })
    };
    html! {
        <div class="decoded">
            <Entry label="Your own bits" value={state.setting("bits").to_owned()} {check} on_change={app.setter("bits")} />
            if damage.is_none() {
                <p class="hint">{"Type bits to decode, or click a bit of the code to flip it."}</p>
            } else {
                <KeepPrevious class="decoded-verdict" content={verdict()} />
                <button onclick={app.on(Action::RestoreCode)}>{"Restore the code"}</button>
            }
        </div>
    }
}
