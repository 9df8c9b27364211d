//! The words, tables and pictures of the dictionary methods.

pub mod blocks;
pub mod candidates;
pub mod entries;
pub mod examples;
pub mod fields;
pub mod file_maker;
pub mod own_code;
pub mod plots;
pub mod rotations;
mod sentence;
pub mod sheet;
pub mod steps;
pub mod strip;
pub mod trie;

pub use sentence::{early_code, explain};

use super::{About, Frame, Look};
use crate::codec::{Event, Step, Token};
use crate::dictionary::sliding::Sliding;
use crate::method::{Family, Kind, Parameter, Trace, registry};

pub const ABOUT: About = About {
    title: "Dictionary",
    family: Family::Dictionary,
    shows: |method| method.family == Family::Dictionary,
    frame: |_| Frame::Steps,
    settings: SETTINGS,
    examples: examples::EXAMPLES,
};

const SETTINGS: &[Parameter] = &[
    Parameter::new(
        "typed",
        "Your own tokens",
        Kind::Text,
        "",
        "Tokens to decode instead of the text's code",
    ),
    Parameter::new(
        "find",
        "Find",
        Kind::Text,
        "",
        "Show only the rows with this text or this code",
    ),
    Parameter::new(
        "shape",
        "Dictionary as",
        Kind::Choice(&["table", "trie"]),
        "table",
        "How LZW's dictionary is drawn",
    ),
];

/// The one table that best shows a method at work.
pub fn summary(look: &Look) -> sheet::Sheet {
    match look.trace().spec.method().name {
        "lz78" => entries::phrases(look),
        "lzw" | "compress" => entries::codes(look),
        "bwt" => rotations::sheet(look),
        _ => steps::tokens(look),
    }
}

fn token_of(step: &Step) -> Option<Token> {
    let Event::Token(token) = step.event else { return None };
    Some(token)
}

/// The window of LZ77 or LZSS.
fn sliding_of(trace: &Trace) -> Option<Sliding> {
    trace.spec.parameter("window")?;
    registry::dictionary::sliding(&trace.setup().ok()?).ok()
}
