//! Coders turn predictions into bits, and back.

pub mod arithmetic;
pub mod fixed;
pub mod huffman;
pub mod interval;
pub mod messages;
#[cfg(feature = "internals")]
pub mod plain_arithmetic;
pub mod prefix_code;
pub mod rank;
pub mod rules;
pub mod sparse_code;
mod successor;
pub mod units;
pub mod word_list;
