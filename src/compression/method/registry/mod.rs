//! Every method, a file to each family. A new method is one file of code and one entry here.

pub mod arithmetic;
pub mod block_codes;
pub mod dictionary;
pub mod guessing;
pub mod images;
pub mod own;
pub mod symbol_codes;

use super::Method;

pub fn methods() -> impl Iterator<Item = &'static Method> + Clone {
    [
        arithmetic::METHODS,
        guessing::METHODS,
        symbol_codes::METHODS,
        block_codes::METHODS,
        dictionary::METHODS,
        images::METHODS,
    ]
    .into_iter()
    .flatten()
    .copied()
}

/// For a name that a link or a caller of the API has given.
pub fn find(name: &str) -> Option<&'static Method> {
    methods().find(|method| method.name == name)
}
