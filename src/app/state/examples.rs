//! An entry in the Examples menu. The worked ones are the standard lecture examples; other prose is
//! model-written.

use crate::compression::method::{Method, registry};

/// For a link that names a method or a step, but no text.
pub const DEFAULT_TEXT: &str = "There is no reverse on a motorcycle";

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

    pub fn method(&self) -> Option<&'static Method> {
        self.settings.split('&').find_map(|pair| registry::find(pair.strip_prefix("method=")?))
    }
}
