//! Shannon's guessing game: watch a model play it, play it yourself, or feed ranks to the twin.

#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub mod components;
pub mod descriptor;
pub mod examples;
pub mod game;
pub mod needs;
pub mod rank_counts;
pub mod recent;
pub mod secret;
pub mod sizes;
pub mod turn;
pub mod twin;
pub mod typed;
