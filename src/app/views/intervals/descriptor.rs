//! What the Intervals view tells the rest of the page.

use super::examples::{EXAMPLES, OPENINGS};
use crate::app::state::View;
use crate::compression::method::parameter::choices;
use crate::compression::method::values::parameters;
use crate::compression::method::{Family, Parameter};

pub static VIEW: View = View {
    shows: |method| method.family() == Family::Arithmetic,
    settings: parameters![PICTURE, PANEL, SEED],
    examples: EXAMPLES,
    openings: OPENINGS,
    ..View::new("Intervals", Family::Arithmetic)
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
