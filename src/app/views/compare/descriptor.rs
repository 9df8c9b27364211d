//! Every method on the same text, beside well-known compressors.

use crate::app::state::{Descriptor, Example, Inputs, View};
use crate::compression::method::{Family, Kind, Parameter, Trace};

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Compare",
    family: Family::Arithmetic,
    shows: |_| true,
    frame: |_| Inputs::Text,
    settings: &[Parameter::new(
        "against",
        "Against",
        Kind::Text,
        "lzw",
        "The method whose costs stand beside the chosen one's",
    )],
    examples: &[
        Example::new(
            "PPM pulls away from gzip",
            View::Compare,
            "method=ppm&sample=english",
            String::new,
        ),
        Example::new("The sparse file", View::Compare, "method=laplace&sample=sparse", String::new),
        Example::new(
            "LZ78 nears the entropy slowly",
            View::Compare,
            "method=markov&order=1&against=lz78&sample=markov",
            String::new,
        ),
    ],
};

/// At about `points` places in the text: the bytes so far, and how many fewer bits `first` has
/// sent for them than `second`.
pub fn lead(first: &Trace, second: &Trace, points: usize) -> Vec<(f64, f64)> {
    let length = first.reading.bytes().len();
    let sent = |trace: &Trace, offset: usize| {
        let steps = trace.steps_to_cover(trace.reading.symbols_before(offset));
        let steps = if offset == length { trace.steps.len() } else { steps };
        trace.steps[..steps].last().map_or(trace.table_bits(), |step| step.bits.end) as f64
    };
    let offsets = (0..length).step_by(length.div_ceil(points).max(1)).chain([length]);
    offsets.map(|offset| (offset as f64, sent(second, offset) - sent(first, offset))).collect()
}

/// A time in milliseconds, to two figures or so.
pub fn duration(milliseconds: f64) -> String {
    match milliseconds {
        ..0.00995 => format!("{:.1} µs", milliseconds * 1e3),
        ..0.995 => format!("{:.0} µs", milliseconds * 1e3),
        ..9.95 => format!("{milliseconds:.1} ms"),
        ..999.5 => format!("{milliseconds:.0} ms"),
        _ => format!("{:.1} s", milliseconds / 1e3),
    }
}

/// Bits a character, with a third decimal where two would say little.
pub fn rate(bits: f64) -> String {
    let places = if bits < 1.0 { 3 } else { 2 };
    format!("{bits:.places$}")
}
