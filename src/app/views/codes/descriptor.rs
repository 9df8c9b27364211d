//! What the Codes view tells the rest of the page.

use super::examples::{EXAMPLES, OPENINGS};
use crate::app::state::settings::TYPED;
use crate::app::state::{Figure, View};
use crate::compression::method::values::parameters;
use crate::compression::method::{Family, Parameter, StepKind};

pub static VIEW: View = View {
    chapter: "codewords.html",
    shows: |method| method.family() == Family::SymbolCode,
    settings: parameters![MERGES, OWN, OWN_DIGITS, DIGITS],
    has_use_for: |setting, method| {
        setting != OWN && setting != OWN_DIGITS || matches!(method.steps, StepKind::Codewords(_))
    },
    examples: EXAMPLES,
    openings: OPENINGS,
    figures: &[&TREE],
    ..View::new("Codes", Family::SymbolCode)
};

static TREE: Figure = Figure::new(["tree", "The code's picture"], &VIEW, &OPENINGS[0]);

pub const MERGES: Parameter<u32> = Parameter::integer(
    [
        "merges",
        "Merges",
        "How many of Huffman's merges, or of Tunstall's expansions, have been made. Past the last comes the code",
    ],
    [0, 999_999],
    "999999",
);

pub const OWN: Parameter<String> =
    Parameter::text(["own", "Your code", "A code to check, such as `a=0 b=10 c=11`"], "");

pub const OWN_DIGITS: Parameter<String> =
    Parameter::text(["own-digits", "Decode", "Digits to decode with that code"], "")
        .only_if(|settings| !settings.string(OWN).trim().is_empty());

const DIGITS: Parameter<String> = Parameter::text(
    [TYPED.name, "Your own digits", "With `radix`, digits to decode instead of the text's code"],
    "",
);
