pub mod axes;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod components;
pub mod dictionary;
pub mod sentence;
pub mod zoom;
