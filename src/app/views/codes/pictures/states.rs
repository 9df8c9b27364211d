//! rANS's states from M to 2M − 1, shared out among the symbols: a row for each of the latest steps.

use std::rc::Rc;

use crate::app::format::cells::label;
use crate::app::runtime::{Published, Snapshot};
use crate::app::views::codes::growing_state;
use crate::app::widgets::diagram::{BarRow, Drawable, NodeRole, Segment};
use crate::app::widgets::sentence::codeword::Shift;
use crate::compression::coder::source::Source;
use crate::compression::method::Trace;
use crate::compression::method::build::read_setup;
use crate::compression::method::registry::symbol_codes::source;
use crate::compression::text::{Alphabet, Symbol};

const ROWS: usize = 6;
/// With more states than this, a box stands for all of a symbol's.
const MOST_BOXES: u128 = 20;

/// `None` if the code's table cannot be read.
pub async fn source_of(trace: Published<Trace>) -> Option<Rc<Source>> {
    source(&mut read_setup(&trace.spec, &trace.tables()).ok()?).await.ok().map(Rc::new)
}

pub fn picture(snapshot: &Snapshot, source: &Source) -> Drawable {
    let (trace, total) = (snapshot.trace(), source.total());
    let done = snapshot.steps.saturating_sub(trace.body_start());
    let mut rows = Vec::new();
    if done < ROWS {
        let parts = states(source, trace.alphabet(), None, total, total, done == 0);
        let title = ["start".into(), String::new()];
        rows.push(BarRow {
            key: "start".into(),
            title,
            parts,
            figure: format!("x = {total}"),
            ..BarRow::default()
        });
    }
    for (index, step) in
        (done.saturating_sub(ROWS)..done).filter_map(|it| Some((it, trace.body_step(it)?)))
    {
        let Some(shift) = Shift::of(step) else { continue };
        let note =
            if shift.bits.is_empty() { "no bits".into() } else { format!("out {}", shift.bits) };
        rows.push(BarRow {
            key: index.to_string(),
            title: [label(trace.alphabet(), &[shift.symbol]), note],
            parts: states(
                source,
                trace.alphabet(),
                Some(shift.symbol),
                total,
                shift.after.into(),
                index + 1 == done,
            ),
            figure: format!("x = {}", shift.after),
            span: Some(trace.span(step)),
            enlarged: None,
        });
    }
    Drawable::Bars(
        rows,
        format!(
            "The states from {total} on, shared among the symbols, after each of the latest steps."
        ),
    )
}

/// Without renormalising, a row has the round of M numbers in which the new state lies.
pub fn growing_picture(snapshot: &Snapshot, source: &Source) -> Drawable {
    let (trace, total) = (snapshot.trace(), source.total());
    let (done, all) =
        (snapshot.steps.saturating_sub(trace.body_start()), growing_state::states(trace));
    let row = |index: usize| {
        let step = index.checked_sub(1).and_then(|it| trace.body_step(it));
        let symbol = step.and_then(|it| trace.symbols().get(it.symbols.start)).copied();
        let slot = u128::try_from(all.get(index)? % total).ok()?;
        // Long numbers would not fit their boxes, so those hold x mod M.
        let start = u128::try_from(&all[index]).ok().filter(|&it| it < 10_000).map(|it| it - slot);
        let note = if start.is_some() { String::new() } else { format!("x mod {total}") };
        let start = start.unwrap_or(0);
        Some(BarRow {
            key: index.to_string(),
            title: [symbol.map_or("start".into(), |it| label(trace.alphabet(), &[it])), note],
            parts: states(source, trace.alphabet(), symbol, start, start + slot, index == done),
            figure: format!("x = {}", growing_state::written(&all[index])),
            span: step.map(|it| trace.span(it)),
            enlarged: None,
        })
    };
    let rows = ((done + 1).saturating_sub(ROWS)..=done).filter_map(row).collect();
    Drawable::Bars(
        rows,
        "The numbers near x, shared among the symbols, after each of the latest steps.".into(),
    )
}

/// The M states from `start` on.
fn states(
    source: &Source,
    alphabet: &Alphabet,
    coded: Option<Symbol>,
    start: u128,
    state: u128,
    is_latest: bool,
) -> Vec<Segment> {
    let total = source.total();
    let range = |first: u128, count: u128| {
        (first - start) as f64 / total as f64..(first + count - start) as f64 / total as f64
    };
    let (mut parts, reached) =
        (Vec::new(), if is_latest { NodeRole::Current } else { NodeRole::Against });
    for ((unit, &count), below) in source.units.iter().zip(&source.weights).zip(source.cumulative())
    {
        let (name, first) = (label(alphabet, unit), start + below);
        let role = if Some(unit[0]) == coded { NodeRole::Used } else { NodeRole::Plain };
        if total > MOST_BOXES {
            let role = if (first..first + count).contains(&state) { reached } else { role };
            parts.push(Segment {
                note: format!("{first}–{}", first + count - 1),
                ..Segment::new(range(first, count), name, role)
            });
            continue;
        }
        parts.extend((first..first + count).map(|it| Segment {
            note: name.clone(),
            ..Segment::new(range(it, 1), it, if it == state { reached } else { role })
        }));
    }

    parts
}
