//! The words, tables and pictures of the dictionary methods.

pub mod blocks;
pub mod candidates;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod components;
pub mod descriptor;
pub mod examples;
pub mod file_maker;
pub mod list_diagram;
pub mod needs;
pub mod plots;
pub mod presenters;
pub mod printed;
pub mod recency;
pub mod rotation_grid;
pub mod run_diagram;
pub mod strip;
pub mod trie;
pub mod window;
