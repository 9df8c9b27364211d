#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod components;
pub mod descriptor;
pub mod game;
pub mod rank_counts;
pub mod secret;
pub mod sizes;
pub mod turn;
pub mod twin;
pub mod typed;
