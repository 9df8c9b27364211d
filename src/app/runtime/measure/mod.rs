//! Sizes and speeds of whole texts, measured in a worker.

pub mod job;
pub mod results;
pub mod traits;
pub mod worker;
