//! The Contexts view: what each model holds inside, and how it came to its answer.

#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod components;
pub mod counts;
pub mod curves;
pub mod descriptor;

pub mod escape_bars;
pub mod escapes;
pub mod examples;
pub mod image;
pub mod machine;
pub mod mixing;
pub mod mixing_bars;
pub mod model_step;
pub mod needs;
pub mod own;
pub mod parse_tree;
pub mod readings;
pub mod score;
pub mod slot_bars;
pub mod slots;
pub mod tables;
pub mod trie;
