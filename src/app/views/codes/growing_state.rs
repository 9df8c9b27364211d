//! The steps of rANS without renormalising, whose states are too long for a step to hold.

use num_bigint::BigUint;
use num_integer::Integer;

use crate::app::format::table::Table;
use crate::app::format::words::{counted, quoted, shortened};
use crate::app::runtime::Snapshot;
use crate::app::widgets::step_table::step_table;
use crate::compression::codec::{Event, Step};
use crate::compression::coder::plain_rans::grown;
use crate::compression::method::registry::symbol_codes::RENORMALISE;
use crate::compression::method::{Spec, Trace};
use crate::compression::model::Share;

pub fn is_plain(spec: &Spec) -> bool {
    spec.get(RENORMALISE) == Some(false)
}

fn share(step: &Step) -> Option<Share> {
    if let Event::Grown { share, .. } = step.event { Some(share) } else { None }
}

/// From 0, and then after each symbol.
pub fn states(trace: &Trace) -> Vec<BigUint> {
    let mut states = vec![BigUint::ZERO];
    for share in trace.body().filter_map(share) {
        states.push(grown(&states[states.len() - 1], share));
    }
    states
}

pub fn written(state: &BigUint) -> String {
    shortened(&state.to_string(), 12)
}

/// How a symbol makes the next state of this one.
fn sum(state: &BigUint, Share { below, count, total }: Share) -> String {
    let (rounds, place) = state.div_rem(&count.into());
    format!("{} × {total} + {below} + {place}", written(&rounds))
}

pub fn table(snapshot: &Snapshot) -> Table {
    const HEADINGS: &[(&str, &str)] =
        &[("symbol", "symbols"), ("⌊x/f⌋ × M + C + x mod f", "number"), ("new x", "number phrase")];
    let states = states(snapshot.trace());
    let cells = move |trace: &Trace, step: &Step, _| {
        let (symbol, at) = (trace.reading.show(step.symbols.clone()), step.symbols.start);
        Some(vec![symbol, sum(states.get(at)?, share(step)?), states.get(at + 1)?.to_string()])
    };
    step_table(snapshot, HEADINGS, snapshot.trace().body_start(), cells, |_| None)
}

pub fn explain(snapshot: &Snapshot, step: &Step) -> Option<String> {
    let (trace, share) = (snapshot.trace(), share(step)?);
    let (states, text) = (states(trace), quoted(&trace.reading.show(step.symbols.clone())));
    let [before, after] = states.get(step.symbols.start..)?.first_chunk()?;
    let (Share { below, count, total }, old, new) = (share, written(before), written(after));
    if snapshot.is_decoding {
        let (rounds, slot) = after.div_rem(&total.into());
        return Some(format!(
            "{new} mod {total} is {slot}, which belongs to {text}. Before it x was {} × {count} + {slot} − {below} = {old}. The decoder works from the end: step back to follow it.",
            written(&rounds)
        ));
    }
    let ending = snapshot.is_finished().then(|| {
        format!(" The code is that in binary: {}.", counted(after.bits() as usize, "bit"))
    });
    Some(format!(
        "{text} has f = {count} and C = {below}, so x = {old} becomes {} = {new}.{}",
        sum(before, share),
        ending.unwrap_or_default()
    ))
}
