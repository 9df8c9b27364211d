//! Laplace's rule: pretend that every symbol has been seen once, then count.
//!
//! P(s) = (count + 1) / (total + q). It learns how common each symbol is, but nothing of order.

use super::cumulative::CumulativeCounts;
use super::{Aim, Choice, FrequencyTable, Model, Outcome};
use crate::text::Symbol;

#[derive(Clone)]
pub struct Laplace {
    outcomes: u32,
    counts: CumulativeCounts,
}

impl Laplace {
    pub fn new(outcomes: u32) -> Self {
        Self { outcomes, counts: CumulativeCounts::ones(outcomes as usize) }
    }
}

impl Model for Laplace {
    fn predict(&self, _: &[usize], table: &mut FrequencyTable) {
        for symbol in 0..self.outcomes {
            table.push(Outcome::Symbol(symbol), self.counts.share(symbol as usize).count);
        }
    }

    #[inline(always)]
    fn choice_for(&self, _: &[usize], symbol: Symbol, _: &mut FrequencyTable) -> Option<Choice> {
        (symbol < self.outcomes)
            .then(|| Choice::of_symbol(symbol, self.counts.share(symbol as usize)))
    }

    #[inline(always)]
    fn choice_at(
        &self,
        path: &[usize],
        aim: &mut Aim,
        table: &mut FrequencyTable,
    ) -> Option<Choice> {
        self.choice_for(path, self.counts.row_at(aim)? as Symbol, table)
    }

    #[inline(always)]
    fn learn(&mut self, symbol: Symbol) {
        self.counts.add(symbol as usize, 1);
    }

    fn unlearn(&mut self, symbol: Symbol) {
        self.counts.add(symbol as usize, -1);
    }
}
