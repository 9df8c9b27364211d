//! What happens with probability p carries log₂ 1/p bits: its surprisal. Every other measure is a mean of those.
//!
//! ```
//! use surprisal_compression::information::{cross_entropy, divergence, entropy};
//!
//! let (truth, belief) = ([0.5, 0.25, 0.25], [0.25, 0.25, 0.5]);
//! assert_eq!(entropy(&truth), 1.5);
//! assert_eq!(cross_entropy(&truth, &belief), 1.5 + divergence(&truth, &belief));
//! ```

/// Infinite for what cannot happen.
pub fn surprisal(probability: f64) -> f64 {
    probability.recip().log2()
}

/// The probabilities that are in proportion to some counts.
pub fn normalised(counts: &[u64]) -> Vec<f64> {
    let total = counts.iter().sum::<u64>().max(1) as f64;
    counts.iter().map(|&count| count as f64 / total).collect()
}

/// H(p, q): the mean surprisal of one who believes q, when the truth is p.
pub fn cross_entropy(truth: &[f64], belief: &[f64]) -> f64 {
    debug_assert_eq!(truth.len(), belief.len());
    // What never happens costs nothing, however surprising it would be.
    let possible = truth.iter().zip(belief).filter(|(p, _)| **p > 0.0);
    possible.fold(0.0, |sum, (p, &q)| sum + p * surprisal(q))
}

/// H(p): the mean surprisal of one who knows the truth.
pub fn entropy(probabilities: &[f64]) -> f64 {
    cross_entropy(probabilities, probabilities)
}

/// That of a coin that comes up heads with probability `p`.
pub fn binary_entropy(p: f64) -> f64 {
    entropy(&[p, 1.0 - p])
}

/// D(p ‖ q), Kullback and Leibler's: what the wrong belief adds. By Gibbs's inequality it is never negative.
pub fn divergence(truth: &[f64], belief: &[f64]) -> f64 {
    (cross_entropy(truth, belief) - entropy(truth)).max(0.0)
}

/// A codeword of length l begins the share D⁻ˡ of all strings. So a prefix code with these lengths
/// exists just if this sum is at most 1.
pub fn kraft_sum(lengths: impl IntoIterator<Item = u32>, radix: u8) -> f64 {
    lengths.into_iter().fold(0.0, |sum, length| sum + f64::from(radix).powi(-(length as i32)))
}
