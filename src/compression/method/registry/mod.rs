//! Every method, a file to each family. A new method is one file of code and one entry here.

mod arithmetic;
mod common;
pub mod dictionary;
mod guessing;
pub mod symbol_codes;

use super::{Family, Method};

pub fn methods() -> impl Iterator<Item = &'static Method> + Clone {
    [arithmetic::METHODS, guessing::METHODS, symbol_codes::METHODS, dictionary::METHODS]
        .into_iter()
        .flatten()
}

pub fn find(name: &str) -> Option<&'static Method> {
    methods().find(|method| method.name == name)
}

/// The methods whose model can drive the rank coder, the interval view and the sampler.
pub fn models() -> impl Iterator<Item = &'static Method> {
    methods().filter(|method| method.family == Family::Arithmetic && method.model.is_some())
}
