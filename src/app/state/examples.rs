//! The Examples menu. The worked ones are the standard lecture examples; other prose is model-written.

use super::view::View;
use crate::compression::method::Spec;

pub const OPENING_TEXT: &str = "There is no reverse on a motorcycle";

pub struct Example {
    pub title: &'static str,
    /// Where it is best seen.
    pub view: View,
    /// The rest of its link, if it sets a method.
    pub settings: &'static str,
    pub text: fn() -> String,
}

impl Example {
    pub const fn new(
        title: &'static str,
        view: View,
        settings: &'static str,
        text: fn() -> String,
    ) -> Self {
        Self { title, view, settings, text }
    }

    pub fn text(&self) -> String {
        (self.text)()
    }

    pub fn link(&self) -> String {
        let mut link = form_urlencoded::Serializer::for_suffix(self.settings.to_owned(), 0);
        link.append_pair("view", &self.view.name()).append_pair("text", &self.text()).finish()
    }
}

pub fn all() -> impl Iterator<Item = &'static Example> {
    View::ALL.iter().flat_map(|view| view.descriptor().examples)
}

/// An example for a method that ordinary text does not suit, because its alphabet is its own.
pub fn needed_by(spec: &Spec) -> Option<&'static Example> {
    let method = spec.model_method();
    let own = (method.alphabet?)(spec).ok().flatten();
    let names_it = |example: &&Example| {
        example.settings.split('&').any(|it| it.strip_prefix("method=") == Some(method.name))
    };
    own.and_then(|_| all().find(names_it))
}
