//! Move-to-front as a table: each symbol, the list in which it was looked up, and its rank there.

use super::fields::{fields, spaced};
use crate::app::format::table::{Table, class_if};
use crate::app::runtime::Snapshot;
use crate::app::widgets::step_table::step_table;
use crate::compression::codec::{Step, Token};
use crate::compression::method::Trace;
use crate::compression::text::Symbol;

const LIST_SHOWN: usize = 12;

/// A row looks no further back for the front of its list, so that it is quick in any text.
const LOOK_BACK: usize = 2000;

/// The front of the list after `at` symbols: the latest ones first, then those not yet met.
fn list_front(trace: &Trace, at: usize) -> String {
    let alphabet = trace.alphabet();
    let recent = trace.symbols().range(at.saturating_sub(LOOK_BACK)..at).rev().copied();
    // The bytes begin with control characters, which are not worth listing.
    let unmet = (0..alphabet.size()).take_while(|_| at <= LOOK_BACK && !alphabet.is_bytes());
    let mut front = Vec::<Symbol>::new();
    for symbol in recent.chain(unmet) {
        if front.len() == LIST_SHOWN {
            break;
        } else if !front.contains(&symbol) {
            front.push(symbol);
        }
    }
    // Each by itself, so that the bytes of different characters never join.
    let shown = String::from_iter(front.iter().map(|&symbol| alphabet.show(&[symbol])));
    shown + class_if(front.len() < alphabet.size() as usize, "…")
}

pub fn ranks(snapshot: &Snapshot) -> Table {
    const COLUMNS: &[(&str, &str)] = &[
        ("symbol", "symbols narrow"),
        ("list", "symbols"),
        ("rank", "number narrow"),
        ("bits", "symbols extra"),
    ];
    let cells = |trace: &Trace, step: &Step, index| {
        let Token::Rank { rank, .. } = step.dictionary_token()? else { return None };
        let (symbol, list) =
            (trace.reading.show(step.symbols.clone()), list_front(trace, step.symbols.start));
        Some(vec![symbol, list, rank.to_string(), spaced(&fields(trace, index))])
    };
    step_table(snapshot, COLUMNS, snapshot.trace().body_start(), cells, |step| {
        step.token().first().copied()
    })
}
