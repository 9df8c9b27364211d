//! Shannon–Fano–Elias coding is arithmetic coding of one symbol at a time.
//!
//! Lay the symbols along [0, 1), each as wide as its probability p. Its codeword is the first
//! ⌈log₂ 1/p⌉ + 1 bits of its midpoint. All the numbers that begin so lie within its own part, and
//! so no codeword begins another. Nothing is sorted, but it costs between one and two bits a symbol.

use super::codebook::Digits;
use super::shannon::{first_bits, length};
use super::source::Source;

pub fn codewords(source: &Source) -> Vec<Digits> {
    let total = source.total();
    // The midpoint is (below + weight / 2) / total.
    let codeword = |(&weight, below): (&u128, u128)| {
        first_bits(2 * below + weight, 2 * total, length(weight, total) + 1)
    };
    source.weights.iter().zip(source.cumulative()).map(codeword).collect()
}
