//! The Guess view's entries in the Examples menu, and the model-written texts that it opens on.

use crate::app::state::Example;
use crate::app::state::examples::DEFAULT_TEXT;

pub const EXAMPLES: &[Example] = &[
    Example::new(
        "A model guesses English",
        "method=rank&model=blend&primer=english&end=length",
        || DEFAULT_TEXT.into(),
    ),
    Example::new(
        "One person's game",
        "method=rank&model=blend&primer=english&end=length&panel=play\
         &secret=dGhlcmUgaXMgbm8gcmV2ZXJzZSBvbiBhIG1vdG9yY3ljbGUg\
         &game=1+1+1+5+1+1+2+1+1+2+1+1+15+1+17+1+1+1+2+1+3+2+1+2+2+7+1+1+1+1+4+1+1+1+1+1",
        || DEFAULT_TEXT.into(),
    ),
    Example::new("Play against GPT-2", "method=rank&model=gpt2&end=length&panel=play", || {
        DEFAULT_TEXT.into()
    }),
    Example::new(
        "The twin, when the first guess is always right",
        "method=rank&model=blend&primer=english&end=length&panel=twin\
         &ranks=1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1",
        || DEFAULT_TEXT.into(),
    ),
    Example::new(
        "Last successor: what came last time",
        "method=last-successor&alphabet=letters",
        || "one for the money two for the show three for the road".into(),
    ),
    Example::new(
        "Successor rank: move to front",
        "method=successor-rank&order=1&alphabet=letters",
        || "the cat the hat the cat that sat on the hat".into(),
    ),
];

pub const OPENINGS: &[Example] = &[
    Example::opening("method=rank&model=mix&primer=english&end=length&step=26", || {
        "Most letters are easy to guess".into()
    }),
    Example::opening("method=last-successor&alphabet=letters&step=30", || MONEY.into()),
    Example::opening("method=successor-rank&order=1&alphabet=letters&step=30", || MONEY.into()),
];

const MONEY: &str = "one for me and one for you and me";

/// The twin opens on the ranks of this, among the game's keys.
pub const TWIN_TEXT: &str = "my twin knows what i am going to say";
