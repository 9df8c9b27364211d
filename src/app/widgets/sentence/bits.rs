//! The bits of a step, as a sentence or a table gives them.

use crate::compression::codec::Step;
use crate::compression::method::Trace;

/// The bits of a step, shortened if there are many.
pub fn shown_bits(trace: &Trace, step: &Step) -> String {
    let end = step.bits.end.min(step.bits.start + 32);
    trace.bits.show(step.bits.start..end) + if end < step.bits.end { "…" } else { "" }
}
