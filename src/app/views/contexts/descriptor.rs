//! The Contexts view: what each model holds inside, and how it came to its answer.

use super::examples;
use crate::app::state::{Descriptor, Inputs, State, View};
use crate::compression::method::{Family, Kind, Parameter};

const METHODS: &[&str] = &[
    "ppm",
    "mix",
    "markov",
    "dynamic-context",
    "finite-state",
    "grammar",
    "last-successor",
    "successor-rank",
];

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Contexts",
    family: Family::Arithmetic,
    shows: |method| METHODS.contains(&method.name),
    frame: |_| Inputs::Steps,
    settings: &[
        Parameter::new(
            "panel",
            "Show",
            Kind::Choice(&["model", "learning"]),
            "model",
            "The inside of the model, or how fast models of each order learn the text",
        ),
        Parameter::new("find", "Find a context", Kind::Text, "", "The context to look up"),
    ],
    examples: examples::ALL,
};

/// Whether a machine or a grammar is open for editing. Half-typed input fails all the time there,
/// so the view says why in a place of its own, where that does not move the box being typed in.
pub fn is_editing(state: &State) -> bool {
    let is_editable = matches!(state.leading_spec().method().name, "finite-state" | "grammar");
    state.view == View::Contexts && state.setting("panel") == "model" && is_editable
}
