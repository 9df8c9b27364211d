//! What the Dasher view tells the rest of the page.

use crate::app::state::{Example, Figure, Inputs, View};
use crate::compression::method::values::parameters;
use crate::compression::method::{Family, Method, Parameter};

pub static VIEW: View = View {
    chapter: "intervals.html#dasher",
    inputs: |_| Inputs::Bare,
    // Its model is a setting of its own, but for one visit a link can ask for GPT-2 or the user's own.
    uses_method: Method::is_remote,
    left_behind: Some(
        "What you wrote here, what Dasher learned and all its settings but the language are not shared.",
    ),
    settings: parameters![LANGUAGE, PRACTICE],
    figures: &[&FIGURE],
    ..View::new("Dasher", Family::Arithmetic)
};

static FIGURE: Figure = Figure::new(
    ["dasher", "Writing by pointer"],
    &VIEW,
    &Example::opening("method=mix", String::new),
);

pub const LANGUAGE: Parameter<String> = Parameter::text(
    ["language", "Language", "The tag of the language to write in, such as `de`"],
    "",
);

pub const PRACTICE: Parameter<String> =
    Parameter::text(["practice", "Practice", "A sentence to practise, with the guide"], "");
