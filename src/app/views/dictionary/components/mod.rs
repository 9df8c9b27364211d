//! The components of the Dictionary view.

pub mod body;
pub mod files;
pub mod plots;
pub mod sliders;
pub mod sorting;
mod step;
pub mod strip;
pub mod transform;
pub mod trie;
pub mod typed;
