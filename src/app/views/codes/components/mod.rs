//! The components of the Codes view.

pub mod body;
pub mod rivals;
pub mod table;
pub mod tree;
