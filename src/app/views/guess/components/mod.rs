//! The components of the Guess view.

pub mod board;
pub mod body;
pub mod figures;
mod guess_columns;
pub mod play;
pub mod setter;
pub mod twin;
pub mod watch;
