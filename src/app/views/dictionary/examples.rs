//! The Dictionary view's entries in the Examples menu.

use crate::app::state::{Example, View};

/// The settings that give a literal 0 + 8 bits, and a match 1 + 11 + 4.
pub const QIC_122: [(&str, &str); 5] = [
    ("window", "2048"),
    ("lookahead", "17"),
    ("tokens", "fixed"),
    ("alphabet", "bytes"),
    ("symbols", ""),
];

const fn example(title: &'static str, settings: &'static str, text: fn() -> String) -> Example {
    Example::new(title, View::Dictionary, settings, text)
}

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
    example("LZ77: way over there", "method=lz77&window=16&lookahead=8", || {
        "Way_over_there_is_where_it_is".into()
    }),
    example(
        "LZSS: a pre-filled history",
        "method=lzss&window=16&lookahead=12&history=data_compression&step=1",
        || "_compresses_data_and".into(),
    ),
    example("LZSS: a match that overlaps", "method=lzss", || "abababababababa".into()),
    example("LZSS: QIC-122 style", "method=lzss&window=2048&lookahead=17", rain),
    example("LZ78: binary", "method=lz78&alphabet=binary", || "1011010100010".into()),
    example("LZ78: lean", "method=lz78&alphabet=binary&lean=true", || "1011010100010".into()),
    example("LZW: data at a date", "method=lzw", || "data_at_a_date".into()),
    example("LZW: a code before its entry", "method=lzw&step=5", || "!ow!o!o!yow!".into()),
    example("LZW: one letter", "method=lzw&step=2", || "aaaa".into()),
    example("LZW: a dictionary that fills", "method=lzw&alphabet=characters&maxbits=5", rain),
    example("compress: data at a date", "method=compress", || "data_at_a_date".into()),
    example("compress: the text changes", "method=compress&maxbits=10", changing),
    example("gzip: much repetition", "method=gzip", rain),
    example("Block sorting: banana", "method=bwt&step=1", || "banana".into()),
];
