//! Entropy, and the measures that are built on it: of a typed table, or of the text.

pub mod chart;
pub mod columns;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod components;
pub mod counting;
pub mod descriptor;
pub mod dragging;
pub mod figures;
pub mod memory;
pub mod needs;
pub mod orders;
pub mod pairs;
pub mod states;
pub mod surprise;
pub mod wrong;
