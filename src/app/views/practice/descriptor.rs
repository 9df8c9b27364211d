//! Exercises. A seed draws a short text, the real codec's trace of it becomes a [`Sheet`] of
//! questions, and an [`Attempt`] takes a student through them.

use crate::app::state::{Descriptor, Inputs};
use crate::compression::method::{Family, Kind, Parameter};

pub const LAST_SEED: u32 = 999_999;

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Practice",
    family: Family::Arithmetic,
    shows: |_| true,
    // The text box and the sentence would give answers away.
    frame: |_| Inputs::Bare,
    settings: &[EXERCISE, SEED],
    examples: &[],
};

const EXERCISE: Parameter = Parameter::new(
    "exercise",
    "Exercise",
    Kind::Choice(&["arithmetic", "huffman", "ppm", "lz77", "lzss", "lz78", "lzw"]),
    "arithmetic",
    "The method to practise",
);

pub const SEED: Parameter = Parameter::new(
    "seed",
    "Problem",
    Kind::Integer { min: 0, max: LAST_SEED },
    "1",
    "The same number always gives the same problem",
);
