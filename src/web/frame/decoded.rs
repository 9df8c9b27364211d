//! On the decoder's side: a box for bits of one's own, and what a changed code turns into.

use yew::prelude::*;

use crate::page::Action;
use crate::page::verdict::Verdict;
use crate::web::parts::{Entry, Steady};
use crate::web::scene::SceneProps;

#[component]
pub fn Decoded(SceneProps { scene }: &SceneProps) -> Html {
    let (state, damage) = (&scene.state, scene.state.damage());
    let check = Callback::from(|bits: String| {
        let stray = bits.chars().find(|it| !matches!(it, '0' | '1') && !it.is_whitespace());
        stray.map(|stray| format!("Bits are 0 or 1, not “{stray}”."))
    });
    let verdict = || {
        let look = scene.look().filter(|look| look.trace().is_settled())?;
        let Verdict { right, wrong, message } =
            Verdict::of(&scene.encoded(state.leading_spec()).borrow(), &look.trace(), &damage);
        Some(html! {
            <p role="status">
                <span class="decoded-text symbols">{right}if !wrong.is_empty() { <mark>{wrong}</mark> }</span>
                {message}
            </p>
        })
    };
    html! {
        <div class="decoded">
            <Entry label="Your own bits" value={state.setting("bits").to_owned()} {check} on_change={scene.setter("bits")} />
            if damage.is_none() {
                <p class="hint">{"Type bits to decode, or click a bit of the code to flip it."}</p>
            } else {
                <Steady class="decoded-verdict" content={verdict()} />
                <button onclick={scene.on(Action::RestoreCode)}>{"Restore the code"}</button>
            }
        </div>
    }
}
