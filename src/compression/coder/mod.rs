//! Coders turn predictions into bits, and back.

pub mod adaptive_huffman;
pub mod arithmetic;
pub mod codebook;
pub mod exact;
pub mod fixed;
pub mod huffman;
pub mod huffman_tree;

pub mod integers;
pub mod interval;
pub mod messages;
pub mod plain_arithmetic;
pub mod plain_rans;
pub mod prefix_code;
pub mod rank;
pub mod rans;
pub mod registers;
pub mod rules;
pub mod shannon;
pub mod shannon_fano;
pub mod shannon_fano_elias;
pub mod source;
pub mod sparse_code;
mod successor;
pub mod tunstall;
pub mod typical_set;
pub mod units;
pub mod word_list;
