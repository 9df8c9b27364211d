//! The places that the hash chains offered for the current token, and why one of them won.

use super::window::sliding_of;
use crate::app::format::table::{Row, Table, class_if};
use crate::app::format::words::shortened;
use crate::app::runtime::Snapshot;
use crate::app::widgets::step_table::trace_table;
use crate::compression::codec::{Step, Token};
use crate::compression::dictionary::matcher::{Candidate, Match};
use crate::compression::dictionary::sliding::Sliding;
use crate::compression::pause::announce;

const COLUMNS: &[(&str, &str)] = &[
    ("chain", "symbols"),
    ("offset", "number narrow"),
    ("length", "number narrow"),
    ("verdict", ""),
];

pub async fn candidates(snapshot: Snapshot) -> Table {
    let snapshot = &snapshot;
    let trace = snapshot.trace();
    let step = snapshot.step().filter(|step| !step.symbols.is_empty());
    let at = step.as_ref().map_or(0, |step| step.symbols.start);
    let sliding = sliding_of(trace).filter(|_| step.is_some());
    // The matcher is set up afresh, on no more than the window and the lookahead.
    let first = sliding.as_ref().map_or(at, |it| at.saturating_sub(it.window + 1));
    announce("Finding the candidates", (at - first) / 4).await;
    let find =
        |it: Sliding| it.candidates(&trace.symbols().slice(first..at + it.lookahead), at - first);
    let shortest = sliding.as_ref().map_or(0, |it| it.shortest);
    let tried = sliding.map(find).unwrap_or_default();
    let chosen = match step.as_ref().and_then(Step::dictionary_token) {
        Some(Token::Triple { offset, length, .. } | Token::Match { offset, length, .. }) => {
            Match { offset: offset as usize, length: length as usize }
        }
        _ => Match::default(),
    };
    let is_real = |it: &Candidate| it.found.length >= it.key_length;
    let winner = tried.iter().position(|it| is_real(it) && it.found == chosen);
    let ties = tried.iter().filter(|it| is_real(it) && it.found.length == chosen.length).count();
    let is_alone = tried.iter().filter(|it| is_real(it)).count() == 1;

    let lazy = trace_table(snapshot, COLUMNS, tried.len(), move |trace, index| {
        let candidate @ &Candidate { key_length, found, is_unbeatable } = tried.get(index)?;
        let verdict = match () {
            () if !is_real(candidate) => "only the hash is alike",
            () if found.length < shortest => "too short to use",
            () if Some(index) != winner && found.length < chosen.length => "shorter",
            () if Some(index) != winner => "as long, but farther",
            () if is_unbeatable => "wins: none can be longer",
            () if ties > 1 => "wins: nearest of the longest",
            () if is_alone => "wins: the only one",
            () => "wins: the longest",
        };
        let key = shortened(&trace.reading.show(at..at + key_length), 8);
        Some(Row {
            cells: vec![key, found.offset.to_string(), found.length.to_string(), verdict.into()],
            span: at
                .checked_sub(found.offset)
                .map(|start| trace.reading.span(start..start + found.length)),
            class: class_if(Some(index) == winner, "current"),
            ..Row::default()
        })
    });
    lazy.following(winner)
}
