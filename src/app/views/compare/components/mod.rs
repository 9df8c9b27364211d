//! The components of the Compare view.

pub mod body;
pub mod costs;
pub mod results;
