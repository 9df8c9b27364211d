pub mod bars;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod components;
pub mod descriptor;
pub mod messages;
pub mod samples;
pub mod steps;
