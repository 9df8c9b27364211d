//! An entry in the Examples menu. The worked ones are the standard lecture examples; other prose is
//! model-written.

use crate::compression::method::{Method, registry};

pub const OPENING_TEXT: &str = "There is no reverse on a motorcycle";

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

    pub fn text(&self) -> String {
        (self.text)()
    }

    pub fn method(&self) -> Option<&'static Method> {
        self.settings.split('&').find_map(|pair| registry::find(pair.strip_prefix("method=")?))
    }
}
