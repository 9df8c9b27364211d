//! Exercises. A seed draws a short text, the real codec's trace of it becomes a [`Sheet`] of
//! questions, and an [`Attempt`] takes a student through them.

mod arithmetic;
mod attempt;
mod huffman;
mod lots;
mod phrases;
mod ppm;
mod problem;
mod reading;
mod sheet;
mod window;
mod worksheet;

pub use attempt::{Attempt, Feedback, Mark, Score, Shown, Square};
pub use problem::{EXERCISES, Exercise, Problem};
pub use sheet::{Question, Sheet, Table};
pub use worksheet::worksheet;

use super::{About, Frame};
use crate::method::{Family, Kind, Parameter};

pub const LAST_SEED: u32 = 999_999;

pub const ABOUT: About = About {
    title: "Practice",
    family: Family::Arithmetic,
    shows: |_| true,
    // The text box and the sentence would give answers away.
    frame: |_| Frame::Bare,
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
