//! Shannon's code (1948) rounds each symbol's surprisal up to whole bits, and so stays below H + 1.
//!
//! Sort the symbols by falling probability. A codeword is the first ⌈log₂ 1/p⌉ bits of the sum of the
//! probabilities before it. Every later sum is greater by at least p, and so differs within those bits.
//!
//! ```
//! let codewords = surprisal_compression::coder::shannon::codewords(&[55, 25, 15, 5]);
//! assert_eq!(codewords[3][..], [1, 1, 1, 1, 0]);
//! ```

use std::cmp::Reverse;

use super::codebook::Digits;

pub fn codewords(weights: &[u128]) -> Vec<Digits> {
    let mut sorted = Vec::from_iter(0..weights.len());
    sorted.sort_by_key(|&symbol| Reverse(weights[symbol]));
    let (mut codewords, mut below, total) =
        (vec![Digits::new(); weights.len()], 0, weights.iter().sum());
    for symbol in sorted {
        // A lone symbol still gets one bit.
        codewords[symbol] = first_bits(below, total, length(weights[symbol], total).max(1));
        below += weights[symbol];
    }
    codewords
}

/// ⌈log₂ total/weight⌉.
pub fn length(weight: u128, total: u128) -> u32 {
    total.div_ceil(weight).next_power_of_two().ilog2()
}

/// The bits of a fraction below 1, by long division.
pub fn first_bits(mut numerator: u128, denominator: u128, count: u32) -> Digits {
    let next_bit = |_| {
        let bit = 2 * numerator / denominator;
        numerator = 2 * numerator % denominator;
        bit as u8
    };
    (0..count).map(next_bit).collect()
}
