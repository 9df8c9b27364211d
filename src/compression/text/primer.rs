//! The English text that a model may read before it starts. Natively it is compiled in. In the
//! browser it arrives as a separate file, so that it does not delay the first paint.

use std::sync::OnceLock;

use crate::compression::error::{Error, Result};

static SUPPLIED: OnceLock<String> = OnceLock::new();

#[cfg(not(target_arch = "wasm32"))]
const BUILT_IN: Option<&str> = Some(include_str!("../../../www/english.txt"));
#[cfg(target_arch = "wasm32")]
const BUILT_IN: Option<&str> = None;

pub fn supply_english(text: String) {
    SUPPLIED.get_or_init(|| text);
}

pub fn english() -> Result<&'static str> {
    BUILT_IN
        .or_else(|| SUPPLIED.get().map(String::as_str))
        .ok_or_else(|| Error::Spec("the primer “english” could not be loaded".into()))
}
