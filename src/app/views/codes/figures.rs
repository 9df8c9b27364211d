//! The figures by which a code is judged. Lengths and entropies are in the code's own digits.

use super::code_table::{CodeEntry, CodeTable};
use crate::app::format::weight::figure;
use crate::compression::coder::huffman_tree::{Ties, forks};
use crate::compression::information::{divergence, entropy, kraft_sum};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CodeFigures {
    /// H and the mean length, each for one codeword.
    pub entropy: f64,
    pub mean: f64,
    pub variance: f64,
    pub kraft_sum: f64,
    /// How many symbols a codeword stands for, on average.
    pub symbols: f64,
}

impl CodeFigures {
    /// From each codeword's probability, its length, and the symbols that it stands for.
    pub fn new(codewords: impl Iterator<Item = (f64, usize, usize)>, radix: u8) -> Self {
        let codewords = Vec::from_iter(codewords);
        let mean_of = |value: fn(usize, usize) -> usize| {
            codewords
                .iter()
                .fold(0.0, |sum, &(p, length, symbols)| sum + p * value(length, symbols) as f64)
        };
        let (mean, square) = (mean_of(|length, _| length), mean_of(|length, _| length * length));
        Self {
            entropy: entropy(&Vec::from_iter(codewords.iter().map(|it| it.0)))
                / f64::from(radix).log2(),
            mean,
            variance: (square - mean * mean).max(0.0),
            kraft_sum: kraft_sum(codewords.iter().map(|it| it.1 as u32), radix),
            symbols: mean_of(|_, symbols| symbols),
        }
    }

    pub fn of(table: &CodeTable) -> Self {
        let codeword =
            |it: &CodeEntry| (table.probability(it), it.codeword.len(), it.symbols.len());
        Self::new(table.entries.iter().map(codeword), table.radix)
    }

    /// Each with its name, H and the mean length first.
    pub fn named(&self) -> Vec<(&'static str, String)> {
        let efficiency = if self.mean > 0.0 { self.entropy / self.mean } else { 1.0 };
        vec![
            ("entropy H", figure(self.entropy)),
            ("mean length", figure(self.mean)),
            ("redundancy", figure(self.mean - self.entropy)),
            ("efficiency", format!("{}%", figure((efficiency * 1e4).round() / 100.0))),
            ("variance", figure(self.variance)),
            ("Kraft sum", figure(self.kraft_sum)),
        ]
    }
}

/// D(text ‖ table), in bits a codeword: what it costs that the text's frequencies are not the table's.
pub fn relative_entropy(table: &CodeTable) -> Option<f64> {
    let listed = || table.entries.iter().filter(|entry| entry.weight > 0);
    let frequencies = Vec::from_iter(listed().map(|it| it.count as f64 / table.sent as f64));
    let probabilities = Vec::from_iter(listed().map(|it| table.probability(it)));
    (table.is_typed && table.sent > 0 && table.code.is_weighted)
        .then(|| divergence(&frequencies, &probabilities))
}

/// The least that any code makes of Σ weight × length. Each of Huffman's merges adds a digit to all below it.
pub fn least_weighted_length(weights: &[u128], radix: u8) -> u128 {
    let merged = forks(weights, radix, Ties::High)
        .iter()
        .map(|fork| fork.weight)
        .fold(0, u128::saturating_add);
    merged.max(weights.iter().sum())
}
