pub mod blocks;
pub mod candidates;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod components;
pub mod descriptor;
pub mod examples;
pub mod file_maker;
pub mod own_code;
pub mod plots;
pub mod strip;
pub mod trie;
