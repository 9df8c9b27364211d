//! How likely a problem's symbols are, written in the way that its table was.

use super::exercise::Solution;
use super::sheet::{listed, names};
use crate::compression::method::common::typed_table;
use crate::compression::model::typed_table::NumberStyle;
use crate::compression::model::{FrequencyTable, Share};
use crate::compression::text::{Alphabet, Symbol};

#[derive(Clone)]
pub struct SymbolWeights {
    pub alphabet: Alphabet,
    /// In proportion to the probabilities.
    pub counts: Vec<u64>,
    pub style: NumberStyle,
    /// If not, they are the counts of the text.
    pub are_given: bool,
}

impl SymbolWeights {
    pub fn of(trace: &Solution) -> Self {
        let alphabet = trace.alphabet().clone();
        if let Ok(Some(table)) = typed_table(trace.spec.values()) {
            return Self { alphabet, counts: table.counts, style: table.style, are_given: true };
        }
        let count = |symbol| trace.symbols().iter().filter(|&&it| it == symbol).count() as u64;
        let counts = (0..alphabet.size()).map(count).collect();
        Self { alphabet, counts, style: NumberStyle::Counts, are_given: false }
    }

    pub fn total(&self) -> u64 {
        self.counts.iter().sum()
    }

    pub fn sum(&self, symbols: &[Symbol]) -> u64 {
        symbols.iter().map(|&symbol| self.counts[symbol as usize]).sum()
    }

    pub fn noun(&self) -> &'static str {
        if self.style == NumberStyle::Counts { "count" } else { "probability" }
    }

    /// Fractions keep their common denominator, so that they are easy to add.
    pub fn written(&self, weight: u64) -> String {
        match self.style {
            NumberStyle::Counts => weight.to_string(),
            NumberStyle::Fractions if weight < self.total() => format!("{weight}/{}", self.total()),
            _ => (weight as f64 / self.total() as f64).to_string(),
        }
    }

    /// Some symbols and their weight. A colon keeps that apart from names such as “a1” or “2”.
    pub fn weighed(&self, symbols: &[Symbol]) -> String {
        let is_letter = |name: &String| name.chars().map(char::is_alphabetic).eq([true]);
        let colon = if names(&self.alphabet).iter().all(is_letter) { "" } else { ":" };
        format!("{}{colon} {}", self.alphabet.show(symbols), self.written(self.sum(symbols)))
    }

    /// The whole table, with its name.
    pub fn given(&self) -> (&'static str, String) {
        let name = if self.style == NumberStyle::Counts { "Counts" } else { "Probabilities" };
        (name, listed((0..self.alphabet.size()).map(|symbol| self.weighed(&[symbol]))))
    }
}

/// Each symbol's name and share, from the model's own table.
pub(super) fn shares(trace: &Solution) -> Vec<(String, Share)> {
    let mut table = FrequencyTable::default();
    if let Some(mut probe) = trace.probe_at(0) {
        probe.model().tabulate(&[], &mut table);
    }
    names(trace.alphabet()).into_iter().zip(table.choices().map(|choice| choice.share)).collect()
}
