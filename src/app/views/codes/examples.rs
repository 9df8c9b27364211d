//! The Codes view's entries in the Examples menu, and the model-written texts that it opens on.

use crate::app::state::Example;
use crate::compression::rng::Rng;

pub const EXAMPLES: &[Example] = &[
    Example::new("Huffman, merge by merge", "method=huffman&merges=0", || "abracadabra".into()),
    Example::new("Huffman at its best: halves", "method=huffman", || "abacabadabacabae".into()),
    Example::new(
        "Blocks on the sparse file",
        "method=huffman&alphabet=binary&block=4&sample=sparse",
        String::new,
    ),
    Example::new(
        "Homework: a Huffman code for a table",
        "method=huffman&probabilities=a1=.15, a2=.04, a3=.26, a4=.05, a5=.5",
        String::new,
    ),
    Example::new(
        "Shannon–Fano loses to Huffman",
        "method=shannon-fano&probabilities=A=15 B=7 C=6 D=6 E=5",
        || "ABCD".into(),
    ),
    Example::new(
        "rANS as one growing number",
        "method=rans&renormalise=false&probabilities=a=3 b=3 c=2",
        || "bacb".into(),
    ),
    Example::new("Golomb's code", "method=integers&code=golomb&m=10", || "3 9 17 42".into()),
    Example::new("The source coding theorem", "method=typical-set&block=100&bits=55", || {
        coin_tosses(3000, 0.1, 1)
    }),
    Example::new("Typical set: every block of 4", "method=typical-set&block=4&bits=3", || {
        coin_tosses(160, 0.1, 3)
    }),
    Example::new("A codeword for each word", "method=huffman&unit=word", || {
        "the more you say, the less you mean; the less you say, the more you mean".into()
    }),
    Example::new("An English word list on English", "method=word-list", || {
        "It was the first time that she had been away from home for more than a day.".into()
    }),
    Example::new("An English word list on code", "method=word-list", program),
    Example::new("A word list from the text", "method=word-list&source=text", program),
];

/// So many 0s and 1s, each 1 with probability `p`.
pub fn coin_tosses(count: usize, p: f64, seed: u64) -> String {
    let mut rng = Rng::new(seed);
    (0..count).map(|_| if (rng.roll() as f64) < p * u64::MAX as f64 { '1' } else { '0' }).collect()
}

fn program() -> String {
    ["width", "height", "depth"]
        .map(|it| format!("if (box.{it} > max.{it}) max.{it} = box.{it};\n"))
        .concat()
}

pub const OPENINGS: &[Example] = &[
    Example::opening("method=huffman&step=20", || SEA.into()),
    Example::opening("method=fixed&step=20", || SEA.into()),
    Example::opening("method=shannon&step=20", || SEA.into()),
    Example::opening("method=shannon-fano&step=20", || SEA.into()),
    Example::opening("method=shannon-fano-elias&step=3", || "abcadbdabcad".into()),
    Example::opening("method=adaptive-huffman&symbols=abcdefghijklmnopqrstuvwxyz&step=5", || {
        "aardvark".into()
    }),
    Example::opening("method=integers&step=5", || "1 2 3 6 13 40 5".into()),
    Example::opening("method=tunstall&maxbits=4&step=4", || "aabaaacabaaabbaaaaca".into()),
    Example::opening("method=rans&step=5", || "abacabca".into()),
    Example::opening("method=typical-set&step=4", || coin_tosses(400, 0.1, 2)),
    Example::opening("method=word-list&step=11", || "a list of words is all that we need".into()),
];

const SEA: &str = "see the seas, the seals, the eels";
