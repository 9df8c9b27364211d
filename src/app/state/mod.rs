//! What the page remembers, the one function that changes it, and the link that writes it out.

pub mod action;
pub mod app_state;
pub mod cursor;
pub mod damage;
pub mod examples;
mod figure;
pub mod file_actions;
pub mod files;
pub mod link;
mod opening;
pub mod packing;
pub mod reducer;
pub mod settings;
pub mod snippets;
pub mod view;

pub use action::{Action, FileAction};
pub use app_state::State;
pub use cursor::Cursor;
pub use damage::{CodeFile, Damage, OwnCode};
pub use examples::Example;

pub use snippets::Snippets;
pub use view::{Figure, Inputs, View, Views};
