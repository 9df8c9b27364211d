//! The components of the Contexts view.

pub mod body;
pub mod count_table;
pub mod editor;
pub mod explanation;
pub mod figure;
pub mod grammar;
pub mod image;
pub mod image_canvas;
pub mod image_pixel;
pub mod image_sizes;
pub mod learning;
pub mod machine;
pub mod mixing;
pub mod own;
pub mod ppm;
pub mod readings;
pub mod slots;
pub mod source_editor;
pub mod trie;
