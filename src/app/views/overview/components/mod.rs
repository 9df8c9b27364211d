//! The components of the Overview view.

pub mod body;
pub mod sizes;
mod tour;
