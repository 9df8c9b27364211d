//! Coders turn predictions into bits, and back.

pub mod arithmetic;
pub mod fixed;
pub mod huffman;
pub mod interval;
pub mod messages;
pub mod prefix_code;
pub mod rank;
pub mod rules;
mod successor;
pub mod units;
pub mod word_list;

pub mod sparse_code;
