//! The Dictionary view's entries in the Examples menu, and the model-written texts that it opens on.

use crate::app::state::Example;

fn rain() -> String {
    "the rain on the roof, the rain on the road, the rain on the roof of the house by the road"
        .into()
}

/// Words and then numbers, so that a dictionary of the first is no use for the second.
fn changing() -> String {
    let words = Vec::from_iter(rain().split(' ').map(|word| format!("{word} ")));
    let prose = (0..4000_usize).map(|index| words[index * index / 7 % words.len()].clone());
    prose.chain((0..5000_usize).map(|index| format!("{} ", index * index % 977))).collect()
}

pub const EXAMPLES: &[Example] = &[
    Example::new("LZ77: way over there", "method=lz77&window=16&lookahead=8", || {
        "Way_over_there_is_where_it_is".into()
    }),
    Example::new(
        "LZSS: a pre-filled history",
        "method=lzss&window=16&lookahead=12&history=data_compression&step=1",
        || "_compresses_data_and".into(),
    ),
    Example::new("LZSS: a match that overlaps", "method=lzss", || "abababababababa".into()),
    Example::new("LZSS: QIC-122 style", "method=lzss&convention=qic-122", rain),
    Example::new("LZ78: binary", "method=lz78&alphabet=binary", || "1011010100010".into()),
    Example::new("LZ78: lean", "method=lz78&alphabet=binary&lean=true", || "1011010100010".into()),
    Example::new("LZW: data at a date", "method=lzw", || "data_at_a_date".into()),
    Example::new("LZW: a code before its entry", "method=lzw&step=5", || "!ow!o!o!yow!".into()),
    Example::new("LZW: one letter", "method=lzw&step=2", || "aaaa".into()),
    Example::new("LZW: a dictionary that fills", "method=lzw&alphabet=characters&maxbits=5", rain),
    Example::new("compress: data at a date", "method=compress", || "data_at_a_date".into()),
    Example::new("compress: the text changes", "method=compress&maxbits=10", changing),
    Example::new("gzip: much repetition", "method=gzip", rain),
    Example::new("Block sorting: banana", "method=bwt&step=1", || "banana".into()),
    Example::new("Run-length: black and white", "method=rle", || "WWWWBWW".into()),
    Example::new("Move-to-front: broood", "method=mtf&alphabet=letters", || "broood".into()),
];

pub const GROWING: Example = Example::opening("method=lzw&step=16", || POND.into());
pub const SLIDING: Example =
    Example::opening("method=lzss&window=16&lookahead=17&step=9", || POND.into());
pub const SORTING: Example = Example::opening("method=bwt&step=1", || "banana bandana".into());
pub const GATHERING: Example =
    Example::opening("method=rle&step=5", || "WWWWWWBWWWWWWWBBBWWWWWWWWWWBBBBBWWW".into());
pub const MOVING: Example =
    Example::opening("method=mtf&alphabet=letters&step=17", || "abba dabba cabbage bed".into());

pub const OPENINGS: &[Example] = &[
    GROWING,
    Example::opening("method=lz77&window=16&lookahead=16&step=9", || POND.into()),
    SLIDING,
    Example::opening("method=lz78&step=15", || POND.into()),
    Example::opening("method=compress&step=17", || POND.into()),
    Example::opening("method=gzip&step=21", rain),
    SORTING,
    GATHERING,
    MOVING,
];

const POND: &str = "round and round and round the pond";
