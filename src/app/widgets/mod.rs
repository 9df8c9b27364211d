//! What several views draw. Nothing here knows of any view.

pub mod axes;
pub mod character_boxes;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod components;
pub mod course;
pub mod diagram;
pub mod dictionary;
pub mod glossary;
pub mod guesses;
pub mod method_search;
pub mod presenter;
pub mod register_bars;
pub mod sentence;
pub mod step_table;
pub mod tint;
pub mod zoom;
