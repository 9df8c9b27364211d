//! The words, tables and pictures of the dictionary methods.

use super::examples;
use crate::app::runtime::Snapshot;
use crate::app::state::{Descriptor, Inputs};
use crate::app::widgets::dictionary::entries::{codes, phrases};
use crate::app::widgets::dictionary::lazy_table::LazyTable;
use crate::app::widgets::dictionary::rotations::sheet;
use crate::app::widgets::dictionary::steps::tokens;
use crate::compression::codec::{Event, Step, Token};
use crate::compression::dictionary::sliding::Sliding;
use crate::compression::method::{Family, Kind, Parameter, Trace, registry};

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Dictionary",
    family: Family::Dictionary,
    shows: |method| method.family == Family::Dictionary,
    frame: |_| Inputs::Steps,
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
pub fn summary(snapshot: &Snapshot) -> LazyTable {
    match snapshot.trace().spec.method().name {
        "lz78" => phrases(snapshot),
        "lzw" | "compress" => codes(snapshot),
        "bwt" => sheet(snapshot),
        _ => tokens(snapshot),
    }
}

pub fn token_of(step: &Step) -> Option<Token> {
    let Event::Token(token) = step.event else { return None };
    Some(token)
}

/// The window of LZ77 or LZSS.
pub fn sliding_of(trace: &Trace) -> Option<Sliding> {
    trace.spec.parameter("window")?;
    registry::dictionary::sliding(&trace.setup().ok()?).ok()
}
