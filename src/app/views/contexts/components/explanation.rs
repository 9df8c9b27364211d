//! Symbols with their counts, and the card that tells how a step used them.

use yew::prelude::*;

use crate::app::views::contexts::counts::{CountEntry, CountList, CountRole, Explanation};
use crate::compression::text::Alphabet;

/// In pixels: two lines.
const ROOM_IN_ACCOUNT: f64 = 600.0;

pub fn chip(alphabet: &Alphabet, entry: &CountEntry) -> Html {
    let tag = match entry.role {
        CountRole::Plain => "span",
        CountRole::Chosen => "mark",
        CountRole::Changed => "ins",
        CountRole::Excluded => "s",
    };
    let class = if entry.symbol.is_some() { "chip" } else { "chip escape" };
    html!(<@{tag} {class}><b>{entry.label(alphabet)}</b>{entry.count}</@>)
}

/// The entries that fit `room` pixels.
pub fn chips(alphabet: &Alphabet, count_list: &CountList, room: f64) -> Html {
    let (entries, left_out) = count_list.fitted(alphabet, room);
    let more = (left_out > 0).then(|| html!(<small>{format!("+{left_out}")}</small>));
    html!(<span class="chips">{for entries.iter().map(|entry| chip(alphabet, entry)).chain(more)}</span>)
}

pub fn explanation(alphabet: &Alphabet, explanation: &Explanation) -> Html {
    html! {
        <div class="account" role="group" aria-label="This step">
            <p>{&explanation.source}</p>
            {chips(alphabet, &explanation.count_list, ROOM_IN_ACCOUNT)}
            <p class="equation">{explanation.equation.as_deref()}</p>
            <p>{explanation.change.as_deref()}</p>
        </div>
    }
}
