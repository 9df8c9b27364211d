//! The box for tokens of one's own, which points at the first that is wrong.

use yew::prelude::*;

use crate::app::format::words::{sentence, shortened};
use crate::app::state::Action;
use crate::app::state::settings::TYPED;
use crate::app::views::dictionary::needs::DictionaryData;
use crate::app::views::dictionary::printed::printed;
use crate::app::widgets::components::{Entry, EntryKind, Form};
use crate::compression::method::registry::dictionary::{POSITIONS, Positions};

pub fn own_tokens(form: &Form, data: &DictionaryData, samples: [&'static str; 2]) -> Html {
    let typed = form.string(TYPED);
    let has_positions = form.spec.get(POSITIONS) == Some(Positions::Start);
    let placeholder = samples[usize::from(has_positions)];
    let mistake = data.typed.as_ref().and_then(|code| code.mistake.as_ref()).and_then(|mistake| {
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
    let fill = data
        .sent
        .clone()
        .map(|sent| form.dispatch.reform(move |_| Action::set(TYPED, printed(&sent)).undoable()));
    // The number of children must not change, or Yew would make a new box and lose the focus.
    html! {
        <div class="own-tokens">
            <Entry label="Your own tokens" shape={EntryKind::Lines} value={typed.to_owned()} {placeholder} on_change={form.setter(TYPED)} />
            <button disabled={data.sent.is_none()} onclick={fill}>{"Copy the text's tokens"}</button>
            {mistake.unwrap_or_default()}
        </div>
    }
}
