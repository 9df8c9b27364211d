//! The box for tokens of one's own, which points at the first that is wrong.

use yew::prelude::*;

use crate::app::format::words::{sentence, shortened};
use crate::app::state::Action;
use crate::app::views::dictionary::own_code::printed;
use crate::app::widgets::components::{AppContext, Entry, EntryKind};

pub fn own_tokens(app: &AppContext) -> Html {
    let (state, spec) = (&app.state, app.state.leading_spec());
    let typed = state.setting("typed");
    let placeholder = match spec.method().name {
        "lz77" => "(–, 0, a) (1, 3, b)",
        "lzss" => "⟨0, a⟩ ⟨0, b⟩ ⟨2, 6⟩",
        "lz78" => "(0, 1) (0, 0) (1, 1)",
        "lzw" => "a b 256 258",
        "compress" => "a b 257 259, or the bytes: 1F 9D 90 …",
        "gzip" => "The bytes: 1F 8B 08 …",
        _ => "(nnbaaa, 3)",
    };
    let mistake =
        state.own_code.as_ref().and_then(|code| code.mistake.as_ref()).and_then(|mistake| {
            let before = typed.get(..mistake.span.start)?;
            let kept = before.char_indices().nth_back(30).map_or(0, |(start, _)| start);
            Some(html! {
                <p class="problem" role="alert">
                    <span class="symbols">
                        {format!("{}{}", if kept > 0 { "…" } else { "" }, &before[kept..])}
                        <mark>{shortened(typed.get(mistake.span.clone())?, 30)}</mark>
                    </span>
                    {format!(" {}", sentence(&mistake.reason))}
                </p>
            })
        });
    let sent = app.encoded(spec);
    let fill = app.dispatch.reform(move |_| Action::Set("typed", printed(&sent.borrow())));
    // The number of children must not change, or Yew would make a new box and lose the focus.
    html! {
        <div class="own-tokens">
            <Entry label="Your own tokens" shape={EntryKind::Lines} value={typed.to_owned()} {placeholder} on_change={app.setter("typed")} />
            <button onclick={fill}>{"Copy the text's tokens"}</button>
            {mistake.unwrap_or_default()}
        </div>
    }
}
