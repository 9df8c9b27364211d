//! What the Codes view tells the rest of the page.

use super::examples::{EXAMPLES, OPENINGS};
use crate::app::state::{Figure, View};
use crate::compression::method::values::parameters;
use crate::compression::method::{Family, Parameter};

pub static VIEW: View = View {
    shows: |method| method.family() == Family::SymbolCode,
    settings: parameters![MERGES],
    examples: EXAMPLES,
    openings: OPENINGS,
    figures: &[&TREE],
    ..View::new("Codes", Family::SymbolCode)
};

static TREE: Figure = Figure::new(["tree", "The code's tree"], &VIEW, &OPENINGS[0]);

pub const MERGES: Parameter<u32> = Parameter::integer(
    [
        "merges",
        "Merges",
        "How many of Huffman's merges have been made. Past the last comes the canonical tree",
    ],
    [0, 999_999],
    "999999",
);
