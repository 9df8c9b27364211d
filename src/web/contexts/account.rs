//! Symbols with their counts, and the card that tells how a step used them.

use yew::prelude::*;

use crate::page::contexts::tally::{Account, Entry, Role, Tally};
use crate::text::Alphabet;

/// In pixels: two lines.
const ROOM_IN_ACCOUNT: f64 = 600.0;

pub fn chip(alphabet: &Alphabet, entry: &Entry) -> Html {
    let tag = match entry.role {
        Role::Plain => "span",
        Role::Chosen => "mark",
        Role::Changed => "ins",
        Role::Excluded => "s",
    };
    let class = if entry.symbol.is_some() { "chip" } else { "chip escape" };
    html!(<@{tag} {class}><b>{entry.label(alphabet)}</b>{entry.count}</@>)
}

/// The entries that fit `room` pixels.
pub fn chips(alphabet: &Alphabet, tally: &Tally, room: f64) -> Html {
    let (entries, left_out) = tally.fitted(alphabet, room);
    let more = (left_out > 0).then(|| html!(<small>{format!("+{left_out}")}</small>));
    html!(<span class="chips">{for entries.iter().map(|entry| chip(alphabet, entry)).chain(more)}</span>)
}

pub fn account(alphabet: &Alphabet, account: &Account) -> Html {
    html! {
        <div class="account" role="group" aria-label="This step">
            <p>{&account.source}</p>
            {chips(alphabet, &account.tally, ROOM_IN_ACCOUNT)}
            <p class="equation">{account.equation.as_deref()}</p>
            <p>{account.change.as_deref()}</p>
        </div>
    }
}
