//! Ranks as a person types or pastes them, and what is wrong with one.

use crate::app::format::words::{counted, grouped};
use crate::app::widgets::guesses::rank_of;
use crate::compression::method::{Trace, abridged};
use crate::compression::text::numbers::{items, plain, whole};

/// No more of a text's ranks than this are put in the box.
pub const MOST_COPIED: usize = 5000;

/// How many ranks are shown on each side of a bad one.
const NEIGHBOURS: usize = 5;

#[derive(Debug, PartialEq)]
pub struct BadRank {
    pub before: String,
    pub bad: String,
    pub after: String,
    pub message: String,
}

/// One that is too large is as good as any other that is.
fn number(word: &str) -> Option<u32> {
    word.bytes()
        .all(|it| it.is_ascii_digit())
        .then(|| whole(word).and_then(|it| it.try_into().ok()).unwrap_or(u32::MAX))
}

/// The numbers up to the first word that is not one.
pub fn read(typed: &str) -> Vec<u32> {
    items(&plain(typed)).map_while(number).collect()
}

/// Why a twin with `size` symbols stopped after `taken` ranks, unless that was all of them.
pub fn mistake(typed: &str, taken: usize, size: u32) -> Option<BadRank> {
    let first = taken.saturating_sub(NEIGHBOURS);
    let typed = plain(typed);
    let near = Vec::from_iter(items(&typed).skip(first).take(taken - first + 1 + NEIGHBOURS));
    let (before, rest) = near.split_at_checked(taken - first)?;
    let (&bad, after) = rest.split_first()?;
    let cause = match number(bad) {
        None => "a rank is a whole number of guesses, such as 1 or 17".into(),
        Some(0) => "the first guess has rank 1".into(),
        Some(_) => format!("the twin has only {} to guess", counted(size as usize, "symbol")),
    };
    let join = |words: &[&str]| Vec::from_iter(words.iter().map(|it| abridged(it))).join(" ");
    let bad = abridged(bad);
    Some(BadRank {
        before: if first > 0 { "… " } else { "" }.to_owned() + &join(before),
        after: join(after),
        message: format!("Number {} cannot be “{bad}”: {cause}.", grouped(taken + 1)),
        bad,
    })
}

/// The first ranks of a text, as they would be typed.
pub fn write(trace: &Trace, most: usize) -> String {
    let ranks = trace.steps.iter().filter_map(rank_of).take(most);
    Vec::from_iter(ranks.map(|rank| rank.to_string())).join(" ")
}
