//! Steps, explained in words.

pub mod bits;
pub mod block;
pub mod codeword;
pub mod decoded;
pub mod registers;
pub mod rule;
pub mod step;
pub mod token;
