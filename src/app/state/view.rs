//! The views, and what each can show.

use super::app_state::State;
use super::examples::Example;
use crate::app::views::overview::descriptor::DESCRIPTOR;
use crate::compression::method::{Family, Kind, Method, Parameter};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Overview,
    Intervals,
    Guess,
    Contexts,
    Dictionary,
    Codes,
    Dasher,
    Compare,
    Practice,
}

/// The shared controls that stand above a view.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd)]
pub enum Inputs {
    Bare,
    /// The text box.
    Text,
    /// The text box, the costs, the transport bar and the sentence.
    Steps,
}

/// What a view tells the rest of the page about itself.
pub struct Descriptor {
    pub title: &'static str,
    /// The family that it opens with.
    pub family: Family,
    /// The methods that may lead in it.
    pub shows: fn(&Method) -> bool,
    pub frame: fn(&State) -> Inputs,
    /// What a link can set in it, besides the method, the text and the step.
    pub settings: &'static [Parameter],
    pub examples: &'static [Example],
}

/// Settings that every view has, and that switching views keeps.
pub const LASTING_SETTINGS: &[Parameter] = &[
    Parameter::new("embed", "Embed", Kind::Flag, "false", "Show the view alone"),
    Parameter::new(
        "mode",
        "Direction",
        Kind::Choice(&["encode", "decode"]),
        "encode",
        "Which side to watch",
    ),
];

/// The choices that Share offers. They last too.
pub const PRESENTATION: &[Parameter] = &[
    Parameter::new(
        "controls",
        "Show the controls",
        Kind::Flag,
        "true",
        "Whether the method, options and examples can be changed",
    ),
    Parameter::new(
        "locked",
        "Lock the text",
        Kind::Flag,
        "false",
        "Keep the text from being changed",
    ),
    Parameter::new(
        "play",
        "Play on load",
        Kind::Flag,
        "false",
        "Play from the start when it first comes into sight",
    ),
    Parameter::new(
        "theme",
        "Theme",
        Kind::Choice(&["auto", "light", "dark"]),
        "auto",
        "With `auto`, the reader's own choice",
    ),
];

const DAMAGE_SETTINGS: &[Parameter] = &[
    Parameter::new(
        "bits",
        "Bits",
        Kind::Text,
        "",
        "0s and 1s to decode instead of the text's code",
    ),
    Parameter::new(
        "flip",
        "Flipped bits",
        Kind::Text,
        "",
        "The bits to damage, counted from 0: `3,17`",
    ),
];

impl View {
    /// In the order of the tabs.
    pub const ALL: &[Self] = &[
        Self::Overview,
        Self::Intervals,
        Self::Guess,
        Self::Contexts,
        Self::Dictionary,
        Self::Codes,
        Self::Dasher,
        Self::Compare,
        Self::Practice,
    ];

    pub fn descriptor(self) -> &'static Descriptor {
        match self {
            Self::Overview => &DESCRIPTOR,
            Self::Intervals => &crate::app::views::intervals::descriptor::DESCRIPTOR,
            Self::Guess => &crate::app::views::guess::descriptor::DESCRIPTOR,
            Self::Contexts => &crate::app::views::contexts::descriptor::DESCRIPTOR,
            Self::Dictionary => &crate::app::views::dictionary::descriptor::DESCRIPTOR,
            Self::Codes => &crate::app::views::codes::descriptor::DESCRIPTOR,
            Self::Dasher => &crate::app::views::dasher::descriptor::DESCRIPTOR,
            Self::Compare => &crate::app::views::compare::descriptor::DESCRIPTOR,
            Self::Practice => &crate::app::views::practice::descriptor::DESCRIPTOR,
        }
    }

    pub fn title(self) -> &'static str {
        self.descriptor().title
    }

    /// As it is written in links.
    pub fn name(self) -> String {
        self.title().to_lowercase()
    }

    pub fn shows(self, method: &Method) -> bool {
        (self.descriptor().shows)(method)
    }

    pub fn settings(self) -> impl Iterator<Item = &'static Parameter> {
        [LASTING_SETTINGS, PRESENTATION, DAMAGE_SETTINGS, self.descriptor().settings]
            .into_iter()
            .flatten()
    }

    pub fn setting(self, name: &str) -> Option<&'static Parameter> {
        self.settings().find(|setting| setting.name == name)
    }
}
