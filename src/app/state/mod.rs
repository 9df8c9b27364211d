//! What the page remembers, the one function that changes it, and the ways to write it out.
//!
//! Three things are kept apart: the user's [`work`], the [`examples`] that fill what it lacks, and
//! what is [`shown`], which is derived from the two.

pub mod action;
pub mod app_state;
pub mod choices;
pub mod cursor;
pub mod damage;
pub mod examples;
pub mod files;
pub mod link;
mod link_actions;
pub mod linked;
pub mod packing;
mod place;
pub mod record;
mod reducer;
mod resolve;
pub mod settings;
pub mod shown;
pub mod snippets;
mod text_actions;
pub mod texts;
pub mod view;
pub mod work;

pub use action::{Action, TextAction};
pub use app_state::State;
pub use cursor::Cursor;
pub use damage::{CodeFile, Damage, OwnCode};
pub use examples::Example;
pub use shown::Shown;
pub use snippets::Snippets;
pub use view::{Figure, Inputs, View, Views};
