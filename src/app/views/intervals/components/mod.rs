//! The components of the Intervals view.

pub mod bars;
pub mod body;
pub mod messages;
pub mod posterior;
pub mod samples;
pub mod steps;
