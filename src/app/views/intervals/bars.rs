//! The textbook's picture: a bar for each symbol, each the chosen part of the last one, enlarged.

use std::ops::Range;

use super::steps::{Narrowing, interval};
use crate::app::format::cells::label;
use crate::app::runtime::Snapshot;
use crate::compression::codec::Interval;

pub struct BarPart {
    /// From 0 at the top of the bar to 1 at the bottom.
    pub extent: Range<f64>,
    /// `None` for waste.
    pub label: Option<String>,
    /// Its cost, if it is the one that the text took.
    pub chosen: Option<f64>,
}

pub struct Bar {
    /// The numbers at its top and bottom.
    pub ends: [String; 2],
    pub parts: Vec<BarPart>,
    /// The symbol taken, and its bytes in the text.
    pub taken: Option<(String, Range<usize>)>,
}

/// The last `count` bars, ending with the one that the next symbol will split. Parts thinner than
/// `least` are left out, unless chosen.
pub fn bars(snapshot: &Snapshot, count: usize, least: f64) -> Option<Vec<Bar>> {
    let trace = snapshot.trace();
    let done = snapshot.steps.saturating_sub(trace.steps.len() - trace.body().len());
    let bar = |index: usize| {
        let narrowing = if index < done { Some(Narrowing::at(&trace, index)?) } else { None };
        let ends = match (&narrowing, index) {
            (Some(narrowing), _) => narrowing.before,
            (None, 0) => Interval::START,
            (None, _) => Narrowing::at(&trace, index - 1)?.after,
        };
        let taken =
            narrowing.as_ref().and(trace.body().get(index)).and_then(|step| step.token().pop());
        // Nothing follows the end mark.
        let prediction = if index > snapshot.symbols() {
            Default::default()
        } else {
            snapshot.prediction_at(index)?
        };
        let parts = prediction.slices.iter().filter_map(|slice| {
            let chosen =
                (slice.symbol.is_some() && slice.symbol == taken).then(|| slice.probability.bits());
            let label = || slice.symbol.map(|symbol| label(trace.alphabet(), &[symbol]));
            (chosen.is_some() || slice.high - slice.low >= least).then(|| BarPart {
                extent: slice.low..slice.high,
                label: label(),
                chosen,
            })
        });
        Some(Bar {
            ends: interval(&trace, ends),
            parts: parts.collect(),
            taken: narrowing.map(|it| (it.symbol, it.span)),
        })
    };
    ((done + 1).saturating_sub(count)..=done).map(bar).collect()
}
