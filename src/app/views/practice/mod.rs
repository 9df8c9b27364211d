//! Exercises. A seed draws a short text or a lecturer types one, the real codec's trace of it
//! becomes a [`Sheet`] of questions, and an [`Attempt`] takes a student through them.

pub mod arithmetic;
pub mod attempt;
pub mod block_sorting;
pub mod chain;
pub mod codewords;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod components;
pub mod descriptor;
pub mod entropy;
pub mod exercise;
pub mod homework;
pub mod huffman;
pub mod integer;
pub mod move_to_front;
pub mod needs;
pub mod own;
pub mod pairs;
pub mod phrases;
pub mod pictures;
pub mod ppm;
pub mod problem;
pub mod rans;
pub mod reading;
pub mod rng;
pub mod shannon_fano;
pub mod sheet;
pub mod sums;
pub mod weights;
pub mod window;
pub mod worksheet;
