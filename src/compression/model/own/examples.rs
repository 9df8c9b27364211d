//! Models to start from, each a little better than the last.

use crate::model::notation::Presets;

/// By these a link can name one. They are apart from the sources, which only those who use them download.
pub const NAMES: [&str; 5] = ["no-opinion", "letter-counts", "one-letter", "blended", "word"];

pub const LADDER: Presets = &[
    (NAMES[0], include_str!("ladder/no-opinion.js")),
    (NAMES[1], include_str!("ladder/letter-counts.js")),
    (NAMES[2], include_str!("ladder/one-letter.js")),
    (NAMES[3], include_str!("ladder/blended.js")),
    (NAMES[4], include_str!("ladder/word.js")),
];
