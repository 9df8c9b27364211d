//! What the Intervals view tells the rest of the page.

use super::examples::{EXAMPLES, LETTERS, OPENINGS};
use crate::app::state::settings::{TYPED, UNTIL};
use crate::app::state::{Figure, View};
use crate::compression::method::parameter::choices;
use crate::compression::method::values::parameters;
use crate::compression::method::{Family, Parameter};

pub static VIEW: View = View {
    chapter: "intervals.html",
    shows: |method| method.family() == Family::Arithmetic,
    settings: parameters![PICTURE, PANEL, SEED, NUMBER, UNTIL],
    examples: EXAMPLES,
    openings: OPENINGS,
    figures: &[&ZOOM, &BARS],
    ..View::new("Intervals", Family::Arithmetic)
};

pub static ZOOM: Figure = Figure {
    setting: Some((PICTURE.untyped(), "boxes")),
    ..Figure::new(["zoom", "The nested intervals"], &VIEW, &OPENINGS[0])
};

static BARS: Figure = Figure {
    setting: Some((PICTURE.untyped(), "bars")),
    ..Figure::new(["bars", "The intervals as bars"], &VIEW, &LETTERS)
};

choices! {
    pub enum IntervalsPicture { Boxes = "boxes", Bars = "bars" }
}

choices! {
    pub enum IntervalsPanel { Steps = "steps", Samples = "samples", Messages = "messages" }
}

pub const PICTURE: Parameter<IntervalsPicture> = Parameter::choice(
    ["picture", "Picture", "Boxes within boxes, or a bar for each symbol"],
    "boxes",
);

pub const PANEL: Parameter<IntervalsPanel> =
    Parameter::choice(["panel", "Panel", "What stands beside the picture"], "steps");

pub const SEED: Parameter<u32> = Parameter::integer(
    ["seed", "Seed", "Chooses the random bits that give the samples"],
    [0, u32::MAX],
    "1",
);

const NUMBER: Parameter<String> = Parameter::text(
    [
        TYPED.name,
        "Your own number",
        "A decimal such as `0.625`, to decode instead of the text's code",
    ],
    "",
);
