//! The Entropy view's components.

pub mod body;
mod picture;
mod source;
