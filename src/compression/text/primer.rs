//! The texts that a model may read before it starts. Natively the English one is compiled in. In the
//! browser each arrives as a separate file, so that it does not delay the first paint.

use std::sync::{Mutex, PoisonError};

use crate::error::{Error, Result};

pub const ENGLISH: &str = "english";

/// Each with its name. There are few, and they are kept until the program ends.
static SUPPLIED: Mutex<Vec<(String, &'static str)>> = Mutex::new(Vec::new());

#[cfg(not(target_arch = "wasm32"))]
const BUILT_IN: Option<&str> = Some(include_str!("../../../www/english.txt"));
#[cfg(target_arch = "wasm32")]
const BUILT_IN: Option<&str> = None;

pub fn supply(name: &str, text: String) {
    if supplied(name).is_none() {
        SUPPLIED.lock().unwrap_or_else(PoisonError::into_inner).push((name.into(), text.leak()));
    }
}

pub fn supplied(name: &str) -> Option<&'static str> {
    let supplied = SUPPLIED.lock().unwrap_or_else(PoisonError::into_inner);
    let built_in = BUILT_IN.filter(|_| name == ENGLISH);
    built_in.or_else(|| supplied.iter().find(|it| it.0 == name).map(|it| it.1))
}

pub fn named(name: &str) -> Result<&'static str> {
    let cause = match name {
        ENGLISH => "could not be loaded",
        _ if cfg!(target_arch = "wasm32") => "is not loaded: call and await prepare(spec) first",
        _ => "is not loaded: call load_primer first",
    };
    supplied(name).ok_or_else(|| Error::Spec(format!("the primer “{name}” {cause}")))
}

pub fn english() -> Result<&'static str> {
    named(ENGLISH)
}

/// Where a primer's file is in the site.
pub fn path(name: &str) -> String {
    if name == ENGLISH { "english.txt".into() } else { format!("languages/{name}.txt") }
}
