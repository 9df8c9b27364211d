//! What the Dictionary view tells the rest of the page.

use super::examples::{EXAMPLES, GATHERING, GROWING, MOVING, OPENINGS, SLIDING, SORTING};
use crate::app::state::settings::TYPED;
use crate::app::state::{Figure, View};
use crate::compression::method::parameter::choices;
use crate::compression::method::values::parameters;
use crate::compression::method::{Family, Parameter, TokenKind};

pub static VIEW: View = View {
    chapter: "dictionaries.html",
    shows: |method| method.tokens().is_some(),
    settings: parameters![TYPED, FIND, SHAPE],
    examples: EXAMPLES,
    openings: OPENINGS,
    opens_codes: true,
    figures: &[&DICTIONARY, &WINDOW, &ROTATIONS, &RUNS, &LIST],
    ..View::new("Dictionary", Family::Dictionary)
};

pub static DICTIONARY: Figure = Figure {
    suits: |method| {
        matches!(method.tokens(), Some(TokenKind::Pairs | TokenKind::Codes | TokenKind::ZCodes))
    },
    ..Figure::new(["dictionary", "The growing dictionary"], &VIEW, &GROWING)
};

pub static WINDOW: Figure = Figure {
    suits: |method| {
        matches!(
            method.tokens(),
            Some(TokenKind::Triples | TokenKind::Matches | TokenKind::Deflate)
        )
    },
    ..Figure::new(["window", "The sliding window"], &VIEW, &SLIDING)
};

pub static ROTATIONS: Figure = Figure {
    suits: |method| method.tokens() == Some(TokenKind::Rotations),
    ..Figure::new(["rotations", "The sorted rotations"], &VIEW, &SORTING)
};

pub static RUNS: Figure = Figure {
    suits: |method| method.tokens() == Some(TokenKind::Runs),
    ..Figure::new(["runs", "The runs"], &VIEW, &GATHERING)
};

pub static LIST: Figure = Figure {
    suits: |method| method.tokens() == Some(TokenKind::Ranks),
    ..Figure::new(["list", "The move-to-front list"], &VIEW, &MOVING)
};

choices! {
    pub enum DictionaryShape { Table = "table", Trie = "trie" }
}

pub const FIND: Parameter<String> =
    Parameter::text(["find", "Find", "Show only the rows with this text or this code"], "");

pub const SHAPE: Parameter<DictionaryShape> = Parameter::choice(
    ["shape", "Dictionary as", "Accepted, and not needed: LZW's table and trie are both shown"],
    "table",
);
