//! Steps, explained in words.

pub mod bits;
pub mod decoded;
pub mod rule;
pub mod step;
pub mod token;
