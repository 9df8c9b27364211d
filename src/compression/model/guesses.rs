//! A model's guesses at the next symbol: likeliest first, and in alphabet order on a tie.
//!
//! No symbol is likelier than the row that leads to it, so a further table is asked for only when
//! its row is the best that is left. A right first guess then needs very few of the model's tables.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Fraction, FrequencyTable, Model, Outcome};
use crate::text::Symbol;

/// On a tie a table is opened first, as it may hold an earlier symbol.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Lead {
    Symbol(Reverse<Symbol>),
    /// Its place in `Guesses::rows`.
    FrequencyTable(u32),
}

/// It keeps its buffers between symbols.
#[derive(Default)]
pub struct Guesses {
    leads: BinaryHeap<(Fraction, Lead)>,
    /// Each row that leads to a table, with the one that led to its own table.
    rows: Vec<(usize, Option<u32>)>,
    /// The encoder takes the first row that fits, so a symbol's later rows are no guesses.
    listed: Vec<bool>,
    path: Vec<usize>,
    table: FrequencyTable,
}

impl Guesses {
    /// The guesses among the symbols below `size`, which leaves out the end mark.
    pub fn of<'a>(&'a mut self, model: &'a dyn Model, size: u32) -> impl Iterator<Item = Symbol> {
        self.leads.clear();
        self.rows.clear();
        self.listed.clear();
        self.listed.resize(size as usize, false);
        self.open(model, None, Fraction::ONE);
        std::iter::from_fn(move || {
            loop {
                match self.leads.pop()? {
                    (_, Lead::Symbol(Reverse(symbol))) => return Some(symbol),
                    (probability, Lead::FrequencyTable(row)) => {
                        self.open(model, Some(row), probability)
                    }
                }
            }
        })
    }

    fn open(&mut self, model: &dyn Model, via: Option<u32>, probability: Fraction) {
        let upward = std::iter::successors(via, |&it| self.rows[it as usize].1);
        self.path.clear();
        self.path.extend(upward.map(|it| self.rows[it as usize].0));
        self.path.reverse();
        model.tabulate(&self.path, &mut self.table);
        self.leads.extend(self.table.choices().filter_map(|choice| {
            let lead = if let Outcome::Symbol(symbol) = choice.outcome {
                let is_listed = std::mem::replace(self.listed.get_mut(symbol as usize)?, true);
                (!is_listed).then_some(Lead::Symbol(Reverse(symbol)))?
            } else {
                self.rows.push((choice.row, via));
                Lead::FrequencyTable(self.rows.len() as u32 - 1)
            };
            Some((probability * choice.share.probability(), lead))
        }));
    }
}
