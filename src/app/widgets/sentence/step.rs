//! The sentences for the start, for a table, and for a symbol that a model has predicted or guessed.

use super::bits::shown_bits;
use crate::app::format::weight::share;
use crate::app::format::words::{self, cost, counted, ordinal, quoted};
use crate::app::runtime::{Needs, Snapshot};
use crate::app::state::settings::TYPED;
use crate::compression::codec::{Event, Step};
use crate::compression::method::common::{ORDER, has_no_probabilities, typed_table};
use crate::compression::method::{Status, Trace};
use crate::compression::model::typed_table::TypedTable;
use crate::compression::text::{is_continuation, visible_bytes};

pub fn explain_table(snapshot: &Snapshot, step: &Step) -> String {
    let size = counted(step.bits.len(), "bit");
    match snapshot.is_decoding {
        false => {
            format!("The decoder cannot start without a table, so that is sent first: {size}.")
        }
        true => format!("The decoder reads its table from the first {size}."),
    }
}

/// For a step that sends a symbol as it is, or as an entry of a table.
pub fn explain_plain(snapshot: &Snapshot, step: &Step) -> String {
    let (trace, size) = (snapshot.trace(), counted(step.bits.len(), "bit"));
    let (text, bits) = (quoted(&trace.reading.show(step.symbols.clone())), shown_bits(trace, step));
    match (step.event, snapshot.is_decoding) {
        (Event::Plain { symbol }, false) => {
            format!("{text} is symbol {symbol}, sent as it is: {bits}, {size}.")
        }
        (Event::Plain { symbol }, true) => {
            format!("{bits} gives symbol {symbol} as it is: {text}.")
        }
        (_, false) => format!("{text} has the codeword {bits}: {size}."),
        (_, true) => format!("{bits} is the codeword of {text}."),
    }
}

pub fn explain_guess(snapshot: &Snapshot, step: &Step) -> String {
    let (trace, size) = (snapshot.trace(), counted(step.bits.len(), "bit"));
    let (text, bits) = (quoted(&trace.reading.show(step.symbols.clone())), shown_bits(trace, step));
    let after = context(trace, step.symbols.start);
    match (step.event, snapshot.is_decoding) {
        (Event::Guessed { rank }, false) => {
            format!(
                "{text} was the {} guess{after}, so {rank} is sent in gamma: {bits}.",
                ordinal(rank)
            )
        }
        (Event::Guessed { rank }, true) => {
            format!(
                "{bits} is {rank} in gamma, and the twin's {} guess{after} is {text}.",
                ordinal(rank)
            )
        }
        (Event::Missed { guess, .. }, _) => {
            let shown = |guess| quoted(&trace.alphabet().show(&[guess]));
            let guess = guess
                .map_or("There was no guess".into(), |it| format!("The guess was {}", shown(it)));
            format!("{guess}{after}, so a 0 is followed by {text} as it is: {size}.")
        }
        _ => explain_plain(snapshot, step),
    }
}

pub fn before_the_start(snapshot: &Snapshot) -> &'static str {
    let trace = snapshot.trace();
    match (snapshot.is_decoding, trace.symbols().is_empty()) {
        (true, _) => "The decoder has only the bits. Step forward to see it find the text.",
        (false, true) if !has_no_probabilities(trace.spec.values()) => {
            "Type a text in the table's symbols, to see it coded."
        }
        (false, true) if trace.reading.has_skipped() => {
            "Nothing in this text is in the method's alphabet."
        }
        (false, true) => "Type something, and watch it being compressed.",
        (false, false) if matches!(trace.status, Status::Failed(_)) && trace.steps.is_empty() => {
            "The method cannot code this text."
        }
        (false, false) => "Nothing has been coded yet. Step forward, or press play.",
    }
}

/// " after “re”", or nothing at the start.
fn context(trace: &Trace, at: usize) -> String {
    let order = trace.spec.get(ORDER).map_or(usize::MAX, |order| order as usize);
    let mut start = at.saturating_sub(order.min(3));
    let continues =
        |start: usize| trace.symbols().get(start).is_some_and(|byte| is_continuation(*byte as u8));
    while trace.alphabet().is_bytes() && start > at.saturating_sub(6) && continues(start) {
        start -= 1;
    }
    if start == at {
        String::new()
    } else {
        format!(" after {}", quoted(&trace.reading.show(start..at)))
    }
}

/// `None` while the model is still on its way to the cursor.
pub fn explain_prediction(needs: &mut Needs, snapshot: &Snapshot, step: &Step) -> Option<String> {
    let Event::Predicted { symbol, probability, .. } = step.event else { return None };
    let trace = snapshot.trace();
    let (at, bits) = (step.symbols.start, shown_bits(trace, step));
    let table = typed_table(trace.spec.values()).ok().flatten();
    let written = |it: &TypedTable| {
        share(probability.numerator.into(), probability.denominator.into(), it.style)
    };
    let odds = table.as_ref().map_or_else(|| words::probability(probability), written);
    let odds = format!("p = {odds}, so {}", cost(step.cost()));
    let is_end = step.symbols.is_empty();
    let name =
        if is_end { "the end mark □".into() } else { quoted(&trace.alphabet().show(&[symbol])) };
    let after = if table.is_some() { String::new() } else { context(trace, at) };
    if let number @ [_, ..] = needs.state.string(TYPED).as_bytes() {
        return Some(format!(
            "{} lies inside the box of {name}{after}: {odds}.",
            words::shortened(&visible_bytes(number), 24)
        ));
    }
    if snapshot.is_decoding {
        let read = if bits.is_empty() {
            "With no new bits,".into()
        } else {
            format!("After reading {bits},")
        };
        return Some(format!("{read} the code lies inside the box of {name}{after}: {odds}."));
    }
    let sent = match bits.as_str() {
        _ if snapshot.is_finished() => {
            format!("The code ends with {} in all.", counted(trace.bits.len(), "bit"))
        }
        "" => "No new bit is settled.".into(),
        _ => format!("That settles {bits}."),
    };
    if is_end {
        return Some(format!("The end mark □ has {odds}. {sent}"));
    }
    if table.is_some() {
        return Some(format!("{name} has {odds}. {sent}"));
    }
    let rank = needs.prediction(snapshot, at)?.rank(symbol, trace.alphabet().size()).unwrap_or(0);
    Some(format!("{name} was the {} guess{after}: {odds}. {sent}", ordinal(rank)))
}
