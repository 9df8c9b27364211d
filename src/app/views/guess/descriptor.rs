//! What the Guess view tells the rest of the page.

use super::examples::{EXAMPLES, OPENINGS};
use crate::app::state::{Figure, Inputs, View};
use crate::compression::method::parameter::choices;
use crate::compression::method::values::parameters;
use crate::compression::method::{Family, Parameter, Values};

pub static VIEW: View = View {
    chapter: "guessing.html",
    shows: |method| method.family() == Family::Guessing,
    inputs: |settings| match settings.value(PANEL) {
        GuessPanel::Watch => Inputs::Steps,
        GuessPanel::Play => Inputs::Bare,
        GuessPanel::Twin => Inputs::Text,
    },
    settings: parameters![PANEL, SEED, SECRET, GAME, RANKS, KEYS],
    shows_ranks: true,
    examples: EXAMPLES,
    openings: OPENINGS,
    figures: &[&BOARD, &GUESSES, &PLAY, &TWIN],
    ..View::new("Guess", Family::Guessing)
};

static BOARD: Figure = Figure {
    setting: Some((PANEL.untyped(), "watch")),
    ..Figure::new(["ranks", "The guessing board"], &VIEW, &OPENINGS[0])
};

pub static GUESSES: Figure = Figure {
    setting: Some((PANEL.untyped(), "watch")),
    ..Figure::new(["guesses", "The next guesses"], &VIEW, &OPENINGS[0])
};

static PLAY: Figure = Figure {
    setting: Some((PANEL.untyped(), "play")),
    ..Figure::new(["play", "The game to play"], &VIEW, &OPENINGS[0])
};
static TWIN: Figure = Figure {
    setting: Some((PANEL.untyped(), "twin")),
    ..Figure::new(["twin", "The twin"], &VIEW, &OPENINGS[0])
};

choices! {
    pub enum GuessPanel { Watch = "watch", Play = "play", Twin = "twin" }
}

pub const PANEL: Parameter<GuessPanel> = Parameter::choice(
    ["panel", "Who guesses", "Watch the model guess, play yourself, or type ranks for its twin"],
    "watch",
);

pub const SEED: Parameter<u32> = Parameter::integer(
    ["seed", "Sentence", "Picks the built-in sentence to play"],
    [0, u32::MAX],
    "0",
)
.only_if(is_played);

pub const SECRET: Parameter<String> =
    Parameter::text(["secret", "Hidden sentence", "A sentence to play instead, in base64url"], "")
        .only_if(is_played);

pub const GAME: Parameter<String> = Parameter::text(
    [
        "game",
        "Game so far",
        "The player's ranks, then the wrong guesses at the next letter: `1 1 5 et_`",
    ],
    "",
)
.only_if(is_played);

pub const RANKS: Parameter<String> =
    Parameter::text(["ranks", "Ranks", "The numbers that the twin is given"], "")
        .only_if(|settings| settings.value(PANEL) == GuessPanel::Twin);

choices! {
    pub enum TwinKeys { Auto = "auto", Game = "game", Model = "model" }
}

pub const KEYS: Parameter<TwinKeys> = Parameter::choice(
    ["keys", "Guesses among", "The 27 keys of the game, or the model's own alphabet. With `auto` it is the model's, and without `ranks` an example is shown"],
    "auto",
)
.only_if(|settings| settings.value(PANEL) == GuessPanel::Twin);

fn is_played(settings: &Values) -> bool {
    settings.value(PANEL) == GuessPanel::Play
}
