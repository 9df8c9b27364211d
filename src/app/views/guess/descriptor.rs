//! Shannon's guessing game: watch a model play it, play it yourself, or feed ranks to the twin.

use crate::app::state::examples::OPENING_TEXT;
use crate::app::state::{Descriptor, Example, Inputs, View};
use crate::compression::method::{Family, Kind, Parameter};

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Guess",
    family: Family::Guessing,
    shows: |method| method.family == Family::Guessing,
    frame: |state| match state.setting("panel") {
        "play" => Inputs::Bare,
        "twin" => Inputs::Text,
        _ => Inputs::Steps,
    },
    settings: SETTINGS,
    examples: EXAMPLES,
};

const SETTINGS: &[Parameter] = &[
    Parameter::new(
        "panel",
        "Who guesses",
        Kind::Choice(&["watch", "play", "twin"]),
        "watch",
        "Watch the model guess, play yourself, or type ranks for its twin",
    ),
    Parameter::new(
        "seed",
        "Sentence",
        Kind::Integer { min: 0, max: u32::MAX },
        "0",
        "Picks the built-in sentence to play",
    ),
    Parameter::new(
        "secret",
        "Hidden sentence",
        Kind::Text,
        "",
        "A sentence to play instead, in base64url",
    ),
    Parameter::new(
        "game",
        "Game so far",
        Kind::Text,
        "",
        "The player's ranks, then the wrong guesses at the next letter: `1 1 5 et_`",
    ),
    Parameter::new("ranks", "Ranks", Kind::Text, "", "The numbers that the twin is given"),
];

const EXAMPLES: &[Example] = &[
    Example::new(
        "A model guesses English",
        View::Guess,
        "method=rank&model=blend&primer=english&end=length",
        || OPENING_TEXT.into(),
    ),
    Example::new(
        "One person's game",
        View::Guess,
        "method=rank&model=blend&primer=english&end=length&panel=play\
         &secret=dGhlcmUgaXMgbm8gcmV2ZXJzZSBvbiBhIG1vdG9yY3ljbGUg\
         &game=1+1+1+5+1+1+2+1+1+2+1+1+15+1+17+1+1+1+2+1+3+2+1+2+2+7+1+1+1+1+4+1+1+1+1+1",
        || OPENING_TEXT.into(),
    ),
    Example::new(
        "The twin, when the first guess is always right",
        View::Guess,
        "method=rank&model=blend&primer=english&end=length&panel=twin\
         &ranks=1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1",
        || OPENING_TEXT.into(),
    ),
    Example::new(
        "Last successor: what came last time",
        View::Guess,
        "method=last-successor&alphabet=letters",
        || "one for the money two for the show three for the road".into(),
    ),
    Example::new(
        "Successor rank: move to front",
        View::Guess,
        "method=successor-rank&order=1&alphabet=letters",
        || "the cat the hat the cat that sat on the hat".into(),
    ),
];
