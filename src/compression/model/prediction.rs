//! A model's whole opinion of the next symbol: all its tables, flattened into one row of slices.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Fraction, FrequencyTable, Model, Outcome};
use crate::text::Symbol;

/// A part of the unit interval.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slice {
    /// `None` for waste: code space that the encoder never uses.
    pub symbol: Option<Symbol>,
    pub probability: Fraction,
    /// The edges, for drawing only. Neighbours share theirs exactly.
    pub low: f64,
    pub high: f64,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Prediction {
    /// These tile the unit interval, in order.
    pub slices: Vec<Slice>,
}

impl Prediction {
    pub fn of(model: &dyn Model) -> Self {
        let mut prediction = Self::default();
        let whole = Slice { symbol: None, probability: Fraction::ONE, low: 0.0, high: 1.0 };
        prediction.split(whole, model, &mut Vec::new(), &mut Vec::new(), &mut Vec::new());
        prediction
    }

    fn split(
        &mut self,
        whole: Slice,
        model: &dyn Model,
        path: &mut Vec<usize>,
        met: &mut Vec<bool>,
        spare_tables: &mut Vec<FrequencyTable>,
    ) {
        let mut table = spare_tables.pop().unwrap_or_default();
        model.tabulate(path, &mut table);
        if table.rows().is_empty() {
            self.slices.push(whole);
        }
        self.slices.reserve(table.rows().len());
        let unit = (whole.high - whole.low) / table.total() as f64;
        let edge = |count: u64| {
            if count == table.total() { whole.high } else { whole.low + unit * count as f64 }
        };
        for choice in table.choices() {
            let share = choice.share;
            let part = Slice {
                symbol: None,
                probability: whole.probability * share.probability(),
                low: edge(share.below),
                high: edge(share.below + share.count),
            };
            if let Outcome::Symbol(symbol) = choice.outcome {
                // The encoder takes the first row that fits, so a symbol's later rows are waste.
                met.resize(met.len().max(symbol as usize + 1), false);
                let repeated = std::mem::replace(&mut met[symbol as usize], true);
                self.slices.push(Slice { symbol: (!repeated).then_some(symbol), ..part });
            } else {
                path.push(choice.row);
                self.split(part, model, path, met, spare_tables);
                path.pop();
            }
        }
        spare_tables.push(table);
    }

    pub fn slice(&self, symbol: Symbol) -> Option<&Slice> {
        self.slices.iter().find(|slice| slice.symbol == Some(symbol))
    }

    /// The symbols below `size`, which leaves out the end mark: nobody guesses that.
    fn candidates(&self, size: u32) -> impl Iterator<Item = (Symbol, Fraction)> {
        let used = self.slices.iter().filter_map(|slice| Some((slice.symbol?, slice.probability)));
        used.filter(move |&(symbol, _)| symbol < size)
    }

    /// The first `count` guesses: likeliest first, and in alphabet order on a tie.
    pub fn guesses(&self, size: u32, count: usize) -> Vec<(Symbol, Fraction)> {
        let mut left = BinaryHeap::from_iter(self.candidates(size).map(precedence));
        let best = std::iter::from_fn(|| left.pop()).take(count);
        best.map(|(probability, Reverse(symbol))| (symbol, probability)).collect()
    }

    /// How many guesses it takes to reach `symbol`, counting the right one.
    pub fn rank(&self, symbol: Symbol, size: u32) -> Option<u32> {
        let right = precedence((symbol, self.slice(symbol)?.probability));
        let wrong = self.candidates(size).filter(|&guess| precedence(guess) > right);
        Some(wrong.count() as u32 + 1)
    }
}

/// The greater is guessed sooner.
fn precedence((symbol, probability): (Symbol, Fraction)) -> (Fraction, Reverse<Symbol>) {
    (probability, Reverse(symbol))
}
