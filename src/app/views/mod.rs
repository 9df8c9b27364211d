//! A folder to each view. One uses only the descriptor of another. `list` and `working` know them all.

pub mod codes;
pub mod compare;
pub mod contexts;
pub mod dasher;
pub mod dictionary;
pub mod entropy;
pub mod guess;
pub mod intervals;
pub mod list;
pub mod overview;
pub mod practice;
pub mod presenters;
pub mod summary;
pub mod values;
pub mod working;
