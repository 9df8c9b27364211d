//! The page's logic: its state, its link, its sentences and what its pictures contain.
//! There are no browser types here, so all of it is tested natively.

pub mod cells;
pub mod codes;
pub mod compare;
pub mod contexts;
mod damage;
pub mod dasher;
pub mod dice;
pub mod dictionary;
pub mod examples;
pub mod explain;
pub mod export;
pub mod files;
pub mod guess;
pub mod intervals;
pub mod link;
mod look;
pub mod overview;
mod packing;
pub mod plot;
pub mod practice;
pub mod ruler;
pub mod share;
pub mod stage;
mod state;
pub mod verdict;
mod view;
pub mod words;
mod workbench;

pub use damage::Damage;
pub use look::Look;
pub use state::{Action, Cursor, State};
pub use view::{About, Frame, PRESENTATION, View};
pub use workbench::Workbench;
