//! Exercises. A seed draws a short text, the real codec's trace of it becomes a [`Sheet`] of
//! questions, and an [`Attempt`] takes a student through them.

pub mod arithmetic;
pub mod attempt;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod components;
pub mod descriptor;
pub mod exercise;
pub mod huffman;
pub mod needs;
pub mod phrases;
pub mod pictures;
pub mod ppm;
pub mod problem;
pub mod reading;
pub mod rng;
pub mod sheet;
pub mod window;
pub mod worksheet;
