//! The words and tables of the dictionary methods.

mod sentence;
pub mod table;

pub use sentence::explain;

use super::examples::Example;
use super::{About, Frame, View};
use crate::method::Family;

pub const ABOUT: About = About {
    title: "Dictionary",
    family: Family::Dictionary,
    shows: |method| method.family == Family::Dictionary,
    frame: |_| Frame::Steps,
    settings: &[],
    examples: EXAMPLES,
};

const EXAMPLES: &[Example] = &[
    Example::new(
        "LZ77: way over there",
        View::Dictionary,
        "method=lz77&window=16&lookahead=8",
        || "Way_over_there_is_where_it_is".into(),
    ),
    Example::new(
        "LZSS: a pre-filled history",
        View::Dictionary,
        "method=lzss&window=16&lookahead=12&history=data_compression",
        || "_compresses_data_and".into(),
    ),
    Example::new("LZSS: a match that overlaps", View::Dictionary, "method=lzss", || {
        "abababababababa".into()
    }),
    Example::new("LZ78: binary", View::Dictionary, "method=lz78&alphabet=binary", || {
        "1011010100010".into()
    }),
    Example::new("LZW: data at a date", View::Dictionary, "method=lzw", || "data_at_a_date".into()),
    Example::new("LZW: a code before its entry", View::Dictionary, "method=lzw", || {
        "!ow!o!o!yow!".into()
    }),
];
