//! What the Contexts view tells the rest of the page.

use super::examples::{EXAMPLES, LEARNING_ALONE, OPENINGS, OWN_MODEL};
use crate::app::state::settings::{NOISE, THRESHOLD};
use crate::app::state::{Figure, View};
use crate::compression::method::parameter::choices;
use crate::compression::method::values::parameters;
use crate::compression::method::{Family, Method, ModelKind, Parameter, StepKind};

pub static VIEW: View = View {
    chapter: "learning.html",
    shows: |method| ModelPicture::of(method).is_some() || method.takes_images(),
    settings: parameters![PANEL, FIND, TEST, PIXEL, TOOL, NOISE, THRESHOLD],
    has_use_for: |setting, method| {
        if setting == TEST {
            method.runs_program()
        } else {
            setting != FIND || !method.takes_images()
        }
    },
    examples: EXAMPLES,
    openings: OPENINGS,
    // Half-typed input fails all the time, and a notice would move the box being typed in.
    shows_failure: |settings, method| {
        let is_editable = matches!(
            ModelPicture::of(method),
            Some(ModelPicture::Machine | ModelPicture::ParseTree | ModelPicture::Source)
        );
        is_editable && settings.value(PANEL) == ContextsPanel::Model
    },
    figures: &[&CONTEXTS, &CURVES, &EDITOR],
    ..View::new("Contexts", Family::Arithmetic)
};

static CONTEXTS: Figure = Figure {
    setting: Some((PANEL.untyped(), "model")),
    ..Figure::new(["contexts", "The inside of the model"], &VIEW, &OPENINGS[0])
};

static CURVES: Figure = Figure {
    setting: Some((PANEL.untyped(), "learning")),
    suits: |method| !method.takes_images(),
    ..Figure::new(["learning", "The learning curves"], &VIEW, &LEARNING_ALONE)
};

static EDITOR: Figure = Figure {
    setting: Some((PANEL.untyped(), "model")),
    suits: Method::runs_program,
    ..Figure::new(["editor", "Your own model"], &VIEW, &OWN_MODEL)
};

pub const TEST: Parameter<String> = Parameter::text(
    [
        "test",
        "Test text",
        "The text on which an own model is scored. If empty, some prose that the primer lacks",
    ],
    "",
)
.long();

choices! {
    pub enum ContextsPanel { Model = "model", Learning = "learning" }
}

pub const PANEL: Parameter<ContextsPanel> = Parameter::choice(
    ["panel", "Show", "The inside of the model, or how fast models of each order learn the text"],
    "model",
);

pub const FIND: Parameter<String> =
    Parameter::text(["find", "Find a context", "The context to look up"], "");

pub const PIXEL: Parameter<u32> = Parameter::integer(
    [
        "pixel",
        "Pixel",
        "In an image, how many pixels of the step's row are coded. With 0 all are, and a costly one is explained",
    ],
    [0, 1 << 24],
    "0",
);

choices! {
    pub enum ImageTool { Inspect = "inspect", Draw = "draw" }
}

pub const TOOL: Parameter<ImageTool> =
    Parameter::choice(["tool", "Pointer", "What the pointer does in an image"], "inspect");

/// How the inside of a model is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ModelPicture {
    Escapes,
    Mixing,
    /// With the heading for what a slot holds.
    Slots(&'static str),
    Trie,
    Machine,
    ParseTree,
    Readings,
    Source,
}

impl ModelPicture {
    pub fn of(method: &Method) -> Option<Self> {
        match method.model {
            None => (method.steps == StepKind::Rules).then_some(Self::ParseTree),
            Some(ModelKind::Ppm) => Some(Self::Escapes),
            Some(ModelKind::Mix) => Some(Self::Mixing),
            Some(ModelKind::Markov) => Some(Self::Slots("counts")),
            Some(ModelKind::LastSuccessor) => Some(Self::Slots("last successor")),
            Some(ModelKind::SuccessorList) => Some(Self::Slots("latest first")),
            Some(ModelKind::ContextTrie) => Some(Self::Trie),
            Some(ModelKind::Machine) => Some(Self::Machine),
            Some(ModelKind::Transformer) => Some(Self::Readings),
            Some(ModelKind::Program) => Some(Self::Source),
            Some(ModelKind::Opaque | ModelKind::BentCoin) => None,
        }
    }
}
