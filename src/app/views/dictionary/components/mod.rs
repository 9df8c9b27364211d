pub mod files;
pub mod gzip;
pub mod sliders;
pub mod strip;
pub mod sweep;
pub mod trie;
pub mod typed;
pub mod view;
