//! What a view opens on, or an entry in the Examples menu. The worked ones are the standard lecture
//! examples; other prose is model-written.

use super::cursor::Cursor;
use crate::compression::method::registry::guessing::MODEL;
use crate::compression::method::{Method, Spec, registry};
use crate::compression::text::Alphabet;

/// For a link that names a method or a step, but no text.
pub const DEFAULT_TEXT: &str = "There is no reverse on a motorcycle";

#[derive(Debug)]
pub struct Example {
    pub title: &'static str,
    /// Its link, apart from the view and the text.
    pub settings: &'static str,
    text: fn() -> String,
}

impl Example {
    pub const fn new(title: &'static str, settings: &'static str, text: fn() -> String) -> Self {
        Self { title, settings, text }
    }

    /// One that a view opens on. It is in no menu, so it has no title.
    pub const fn opening(settings: &'static str, text: fn() -> String) -> Self {
        Self::new("", settings, text)
    }

    pub fn text(&self) -> String {
        (self.text)()
    }

    fn pairs(&self) -> impl Iterator<Item = (&'static str, &'static str)> + use<> {
        self.settings.split('&').filter_map(|pair| pair.split_once('='))
    }

    fn value(&self, name: &str) -> Option<&'static str> {
        self.pairs().find(|pair| pair.0 == name).map(|pair| pair.1)
    }

    pub fn method(&self) -> Option<&'static Method> {
        registry::find(self.value("method")?)
    }

    /// The method whose parameters it gives.
    pub fn model(&self) -> Option<&'static Method> {
        self.value(MODEL.name).map_or_else(|| self.method(), registry::find)
    }

    pub fn spec(&self) -> Spec {
        let mut spec = Spec::of(self.method().expect("an example names its method"));
        spec.set_all(self.pairs().filter(|pair| !matches!(pair.0, "method" | "step")));
        spec
    }

    pub fn cursor(&self) -> Cursor {
        self.value("step").and_then(|step| step.parse().ok()).map_or(Cursor::End, Cursor::Step)
    }
}

impl PartialEq for Example {
    fn eq(&self, other: &Self) -> bool {
        self.settings == other.settings
    }
}

/// That of a method which would make nothing of most texts, or of its table.
pub fn own_alphabet(spec: &Spec) -> Option<Alphabet> {
    (spec.model_method().alphabet?)(spec.values()).ok()?
}
