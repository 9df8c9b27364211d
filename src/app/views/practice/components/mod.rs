//! The components of the Practice view.

pub mod asking;
pub mod body;
pub mod homework;
pub mod own_menu;
pub mod problem;
pub mod score;
pub mod toolbar;
pub mod working;
