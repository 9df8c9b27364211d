//! The measures of information, in bits, and the sources that they are taken of.

pub mod belief;
pub mod chain;
pub mod joint;
pub mod matrix;
mod measures;
pub mod orders;

pub use measures::{
    binary_entropy, cross_entropy, divergence, entropy, kraft_sum, normalised, surprisal,
};
