//! What the Codes view tells the rest of the page.

use super::examples::{EXAMPLES, OPENINGS};
use crate::app::state::View;
use crate::compression::method::values::parameters;
use crate::compression::method::{Family, Parameter};

pub static VIEW: View = View {
    shows: |method| method.family() == Family::SymbolCode,
    settings: parameters![MERGES],
    examples: EXAMPLES,
    openings: OPENINGS,
    ..View::new("Codes", Family::SymbolCode)
};

pub const MERGES: Parameter<u32> = Parameter::integer(
    [
        "merges",
        "Merges",
        "How many of Huffman's merges have been made. Past the last comes the canonical tree",
    ],
    [0, 999_999],
    "999999",
);
