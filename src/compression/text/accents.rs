//! Characters without their accents. Unicode's tables for that are large and a browser has its own,
//! so the page supplies those instead.

use std::sync::OnceLock;

type Strip = fn(char) -> char;

static SUPPLIED: OnceLock<Strip> = OnceLock::new();

#[cfg(not(all(target_arch = "wasm32", feature = "page")))]
const BUILT_IN: Option<Strip> = Some(|character| {
    let mut first = None;
    unicode_normalization::char::decompose_canonical(character, |part| {
        _ = first.get_or_insert(part)
    });
    first.unwrap_or(character)
});
#[cfg(all(target_arch = "wasm32", feature = "page"))]
const BUILT_IN: Option<Strip> = None;

pub fn supply(strip: Strip) {
    SUPPLIED.get_or_init(|| strip);
}

/// The first part of a character's canonical decomposition.
pub fn stripped(character: char) -> char {
    let strip = BUILT_IN.or_else(|| SUPPLIED.get().copied()).filter(|_| !character.is_ascii());
    strip.map_or(character, |strip| strip(character))
}
