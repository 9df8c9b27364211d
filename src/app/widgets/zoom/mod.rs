#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod components;
pub mod ruler;
pub mod viewport;
