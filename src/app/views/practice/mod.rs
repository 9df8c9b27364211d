pub mod arithmetic;
pub mod attempt;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod components;
pub mod descriptor;
pub mod huffman;
pub mod phrases;
pub mod ppm;
pub mod problem;
pub mod reading;
pub mod rng;
pub mod sheet;
pub mod window;
pub mod worksheet;
