//! What is wrong with something typed, under the line that is to blame, with the place in it marked.

use std::ops::Range;

use yew::prelude::*;

use crate::app::format::words::{sentence, shortened};
use crate::compression::text::numbers::plain;

/// In characters: as much as is shown before the place, and of the place.
const REACH: usize = 24;

/// `span` is in the plain form of `typed`, and is empty if no one place is to blame.
pub fn mistake(typed: &str, span: Range<usize>, cause: &str) -> Html {
    let source = plain(typed);
    let place = source.get(..span.start).zip(source.get(span).filter(|it| !it.is_empty()));
    let place = place.map(|(before, blamed)| {
        let line = before.rsplit(['\n', '\r']).next().unwrap_or_default();
        let kept = line.char_indices().nth_back(REACH).map_or(0, |it| it.0);
        html!(<span class="symbols">{if kept > 0 { "…" } else { "" }}{&line[kept..]}<mark>{shortened(blamed, REACH)}</mark></span>)
    });
    html!(<p class="problem mistake" role="alert">{place.unwrap_or_default()}{" "}{sentence(cause)}</p>)
}
