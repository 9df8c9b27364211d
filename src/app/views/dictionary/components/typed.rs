//! The box for tokens of one's own, which points at the first that is wrong.

use yew::prelude::*;

use crate::app::state::Action;
use crate::app::state::settings::TYPED;
use crate::app::views::dictionary::needs::DictionaryData;
use crate::app::views::dictionary::printed::{has_printed, part_printed, printed};
use crate::app::widgets::components::{Entry, EntryKind, Form, mistake};
use crate::compression::method::registry::dictionary::{POSITIONS, Positions};

pub fn own_tokens(form: &Form, data: &DictionaryData, samples: [&'static str; 2]) -> Html {
    let typed = form.string(TYPED);
    let has_positions = form.spec.get(POSITIONS) == Some(Positions::Start);
    let placeholder = samples[usize::from(has_positions)];
    let fault = data.typed.as_ref().and_then(|code| code.mistake.as_ref());
    let fault = fault.map(|it| mistake(typed, it.span.clone(), &it.reason));
    let offer = data.sent.as_ref().and_then(|sent| part_printed(sent));
    let offer = offer.map_or("Copy the text's tokens".into(), |part| format!("Copy {part}"));
    let fill = data
        .sent
        .clone()
        .map(|sent| form.dispatch.reform(move |_| Action::set(TYPED, printed(&sent)).undoable()));
    // The number of children must not change, or Yew would make a new box and lose the focus.
    html! {
        <div class="own-tokens">
            <Entry label="Your own tokens" shape={EntryKind::Lines} value={typed.to_owned()} {placeholder} on_change={form.setter(TYPED)} />
            <button disabled={data.sent.as_deref().is_none_or(|it| !has_printed(it))} onclick={fill}>{offer}</button>
            {fault.unwrap_or_default()}
        </div>
    }
}
