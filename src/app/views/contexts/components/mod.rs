//! The components of the Contexts view.

pub mod body;
pub mod caption;
pub mod count_table;
pub mod drawing;
pub mod editor;
pub mod escape_path;
pub mod explanation;
pub mod grammar;
pub mod learning;
pub mod machine;
pub mod mixing;
pub mod ppm;
pub mod slots;
pub mod trie;
