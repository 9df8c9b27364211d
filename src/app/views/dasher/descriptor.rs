//! What the Dasher view tells the rest of the page.

use crate::app::state::{Inputs, View};
use crate::compression::method::values::parameters;
use crate::compression::method::{Family, Parameter};

pub static VIEW: View = View {
    inputs: |_| Inputs::Bare,
    settings: parameters![LANGUAGE, PRACTICE],
    ..View::new("Dasher", Family::Arithmetic)
};

pub const LANGUAGE: Parameter<String> = Parameter::text(
    ["language", "Language", "The tag of the language to write in, such as `de`"],
    "",
);

pub const PRACTICE: Parameter<String> =
    Parameter::text(["practice", "Practice", "A sentence to practise, with the guide"], "");
