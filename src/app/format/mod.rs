//! Numbers and symbols as people read them, on the page and in exported files.

pub mod cells;
pub mod colour;
pub mod export;
pub mod greys;
pub mod size;
pub mod table;
pub mod weight;
pub mod words;
