//! What the Compare view tells the rest of the page.

use super::examples::{EXAMPLES, OPENINGS};
use crate::app::state::settings::RATE;
use crate::app::state::{Figure, Inputs, View};
use crate::compression::method::values::parameters;
use crate::compression::method::{Family, Parameter};

pub static VIEW: View = View {
    chapter: "sorting.html#race",
    inputs: |_| Inputs::Text,
    settings: parameters![AGAINST, RATE, ALL],
    examples: EXAMPLES,
    openings: OPENINGS,
    figures: &[&SIZES],
    ..View::new("Compare", Family::Arithmetic)
};

static SIZES: Figure = Figure::new(["sizes", "The sizes"], &VIEW, &OPENINGS[0]);

pub const AGAINST: Parameter<String> = Parameter::text(
    ["against", "Against", "The method whose costs stand beside the chosen one's"],
    "lzw",
);

pub const ALL: Parameter<bool> = Parameter::flag(
    ["all", "All methods", "Show every method with its timings, and not only a few that differ"],
    false,
);
