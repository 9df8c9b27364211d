//! The Contexts view's examples. The first three are the usual lecture ones; the rest are model-written.

use crate::app::state::Example;
use crate::compression::rng::Rng;

const RHYME: &str = "the cat sat on the mat, the rat sat on the hat";

pub const LEARNING: Example = Example::new(
    "Learning: orders 0 to 5 and PPM",
    "method=ppm&alphabet=letters&panel=learning",
    sentences,
);

/// Its alphabet suits any text that a link gives instead.
pub const LEARNING_ALONE: Example = Example::opening("method=ppm&alphabet=characters", sentences);

pub const OWN_MODEL: Example =
    Example::opening("method=own&end=length", || "Would you like a cup of t".into());

pub const EXAMPLES: &[Example] = &[
    Example::new(
        "PPM: this is th",
        "method=ppm&order=2&escape=a&exclusion=false&symbols=abcdefghijklmnopqrstuvwxyz_",
        || "this_is_th".into(),
    ),
    Example::new(
        "Dynamic context: full growth",
        "method=dynamic-context&symbols=ADJP&end=length&growth=full",
        || "JAPADAPADAADA".into(),
    ),
    Example::new(
        "Dynamic context: gradual growth",
        "method=dynamic-context&symbols=ADJP&end=length",
        || "JAPADAPADAADA".into(),
    ),
    Example::new(
        "PPM: exclusion",
        "method=ppm&order=2&escape=c&update=all&alphabet=letters",
        || "abracadabrad".into(),
    ),
    Example::new("Mixing: whom to trust", "method=mix&end=length", || RHYME.into()),
    Example::new("GPT-2: readings and tokens", "method=gpt2&end=length&step=28", || BOOK.into()),
    Example::new("Markov: collisions in 16 slots", "method=markov&slots=16", || RHYME.into()),
    Example::new("Last successor", "method=last-successor&slots=64", || RHYME.into()),
    Example::new("Successor rank", "method=successor-rank&order=1&alphabet=letters", || {
        RHYME.replace(',', "")
    }),
    Example::new("Machine: bracket depth", "method=finite-state", || {
        "aaaa(bbbb(cccc)bbb(ccc)bb)aaa(bbb(cc".into()
    }),
    Example::new("Machine: inside quotes", "method=finite-state&machine=quotes", || {
        r#"1024 "no" 2041 "on" 4210 "noon" 1402 "no"#.into()
    }),
    Example::new("Machine: columns", "method=finite-state&machine=columns", || {
        "ab,10,+\nba,01,-\nbb,11,+\naa,00,+\nab,1".into()
    }),
    Example::new("Grammar: an expression", "method=grammar&grammar=expressions", || {
        "2*x+y*17".into()
    }),
    Example::new("Grammar: nested brackets", "method=grammar&grammar=brackets", || "([])()".into()),
    Example::new("Grammar: an ambiguous sentence", "method=grammar&grammar=ambiguous", || {
        "I saw a man with a telescope".into()
    }),
    Example::new("JBIG: a face, pixel by pixel", "method=jbig&strokes=&step=4&pixel=3", || {
        "P1 8 8  00111100 01000010 10100101 10000001 10100101 10011001 01000010 00111100".into()
    }),
    Example::new("JBIG: draw your own", "method=jbig&tool=draw&strokes=", String::new),
    Example::new("Z-coder: noise defeats gzip", "method=z-coder&noise=2&strokes=", || {
        format!("{EDGES} ").repeat(12)
    }),
    LEARNING,
];

/// Sentences from so few words that even long contexts are learned within a few thousand characters.
fn sentences() -> String {
    const WORDS: [&[&str]; 6] = [
        &["the", "that", "this"],
        &["patient", "restless", "little", "silent"],
        &["painter", "printer", "sailor", "tailor", "sister"],
        &["listens to", "stares at", "retreats from", "returns to"],
        &["the station", "the river", "the street", "the harbour"],
        &["and then", "and so", "while"],
    ];
    let mut rng = Rng::new(1);
    let pick = |words: &&[&'static str]| words[(rng.roll() % words.len() as u64) as usize];
    Vec::from_iter(WORDS.iter().cycle().take(6 * 400 - 1).map(pick)).join(" ")
}

pub const OPENINGS: &[Example] = &[
    Example::opening("method=ppm&order=2&end=length&step=20", || HAT.into()),
    Example::opening("method=mix&primer=english&end=length&step=22", || HAT.into()),
    Example::opening("method=gpt2&end=length&step=28", || BOOK.into()),
    OWN_MODEL,
    Example::opening("method=markov&order=2&end=length&step=29", || HAT.into()),
    Example::opening("method=dynamic-context&end=length&step=31", || HAT.into()),
    Example::opening("method=finite-state&step=20", || "aaaa(bbbb(cccc)bbb(ccc)bb)aaa".into()),
    Example::opening("method=grammar&step=9", || "2*x+y*17".into()),
    Example::opening("method=last-successor&step=31", || HAT.into()),
    Example::opening("method=successor-rank&order=1&step=29", || HAT.into()),
    Example::opening("method=jbig", || EDGES.into()),
    Example::opening("method=z-coder", || EDGES.into()),
];

const EDGES: &str = "Blank paper is free. Only the edges of the letters cost bits.";

const BOOK: &str = "She opened the door and there was nobody";

const HAT: &str = "the cat sat on the hat, the cat sat";
