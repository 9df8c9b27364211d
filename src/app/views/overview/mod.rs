//! The opening view: three methods side by side, and the size of the text under each.

#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod components;
pub mod descriptor;
pub mod examples;
pub mod needs;
pub mod tour;
