//! How the gap between two methods opens along the text.

use crate::compression::method::Trace;

/// At about `points` places in the text: the bytes so far, and how many fewer bits `first` has
/// sent for them than `second`.
pub fn lead(first: &Trace, second: &Trace, points: usize) -> Vec<(f64, f64)> {
    let length = first.reading.text().len();
    let sent = |trace: &Trace, offset: usize| {
        let steps = trace.steps_to_cover(trace.reading.symbols_before(offset));
        let steps = if offset == length { trace.steps.len() } else { steps };
        trace.steps.range(0..steps).next_back().map_or(trace.table_bits(), |step| step.bits.end)
            as f64
    };
    let offsets = (0..length).step_by(length.div_ceil(points).max(1)).chain([length]);
    offsets.map(|offset| (offset as f64, sent(second, offset) - sent(first, offset))).collect()
}
