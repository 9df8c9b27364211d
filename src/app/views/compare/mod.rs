//! Every method on the same text, beside well-known compressors.

pub mod comparison;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod components;
pub mod descriptor;
pub mod examples;
pub mod lead;
pub mod needs;
