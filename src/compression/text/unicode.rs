//! What Unicode says of a character: its accents, its cases and its plain form. The tables for that
//! are large and a browser has its own, so the page supplies those instead.

use std::sync::OnceLock;

#[derive(Clone, Copy)]
pub struct UnicodeTables {
    /// The first part of a character's canonical decomposition.
    pub strip: fn(char) -> char,
    /// Its small form, and then its capital. Either may be several characters.
    pub cases: fn(char) -> String,
    /// Its normal form NFKC, in which ２ is 2 and … is three dots.
    pub compatible: fn(char) -> String,
    /// Whether it is a decimal digit of any script.
    pub is_digit: fn(char) -> bool,
}

static SUPPLIED: OnceLock<UnicodeTables> = OnceLock::new();

#[cfg(not(all(target_arch = "wasm32", feature = "page")))]
const BUILT_IN: Option<UnicodeTables> = {
    use unicode_normalization::UnicodeNormalization;
    use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};
    Some(UnicodeTables {
        strip: |character| character.nfd().next().unwrap_or(character),
        cases: |character| character.to_lowercase().chain(character.to_uppercase()).collect(),
        compatible: |character| character.nfkc().collect(),
        is_digit: |character| character.general_category() == GeneralCategory::DecimalNumber,
    })
};
#[cfg(all(target_arch = "wasm32", feature = "page"))]
const BUILT_IN: Option<UnicodeTables> = None;

pub fn supply(tables: UnicodeTables) {
    SUPPLIED.get_or_init(|| tables);
}

fn tables_for(character: char) -> Option<UnicodeTables> {
    BUILT_IN.or_else(|| SUPPLIED.get().copied()).filter(|_| !character.is_ascii())
}

pub fn stripped(character: char) -> char {
    tables_for(character).map_or(character, |tables| (tables.strip)(character))
}

/// What `find` gives for the first of a character's cases that it takes.
pub fn find_case<T>(character: char, find: impl FnMut(char) -> Option<T>) -> Option<T> {
    match tables_for(character) {
        Some(tables) => (tables.cases)(character).chars().find_map(find),
        None => [character.to_ascii_lowercase(), character.to_ascii_uppercase()]
            .into_iter()
            .find_map(find),
    }
}

pub fn compatible(character: char) -> String {
    tables_for(character).map_or(character.into(), |tables| (tables.compatible)(character))
}

/// The ASCII digit of the same value. Unicode keeps each script's ten together and in order.
pub fn ascii_digit(character: char) -> Option<char> {
    let Some(tables) = tables_for(character) else {
        return Some(character).filter(char::is_ascii_digit);
    };
    let run = ('\0'..=character).rev().take_while(|&it| (tables.is_digit)(it)).count();
    char::from_digit(run.checked_sub(1)? as u32 % 10, 10)
}
