//! What the Practice view tells the rest of the page.

use crate::app::state::{Inputs, View};
use crate::compression::method::parameter::choices;
use crate::compression::method::values::parameters;
use crate::compression::method::{Family, Parameter};

pub const LAST_SEED: u32 = 999_999;

pub static VIEW: View = View {
    // The text box and the sentence would give answers away.
    inputs: |_| Inputs::Bare,
    settings: parameters![EXERCISE, SEED],
    ..View::new("Practice", Family::Arithmetic)
};

choices! {
    pub enum Topic { Arithmetic = "arithmetic", Huffman = "huffman", Ppm = "ppm", Lz77 = "lz77", Lzss = "lzss", Lz78 = "lz78", Lzw = "lzw" }
}

pub const EXERCISE: Parameter<Topic> =
    Parameter::choice(["exercise", "Exercise", "The method to practise"], "arithmetic");

pub const SEED: Parameter<u32> = Parameter::integer(
    ["seed", "Problem", "The same number always gives the same problem"],
    [0, LAST_SEED],
    "1",
);
