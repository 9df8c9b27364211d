//! Laplace's rule: pretend that every symbol has been seen once, then count.
//!
//! P(s) = (count + 1) / (total + q). It learns how common each symbol is, but nothing of order.

use super::counts::Counts;
use super::{Fraction, Model, Table};
use crate::compression::text::Symbol;

#[derive(Clone)]
pub struct Laplace {
    outcomes: u32,
    pub counts: Counts,
}

impl Laplace {
    pub fn new(outcomes: u32) -> Self {
        Self { outcomes, counts: Counts::default() }
    }
}

impl Model for Laplace {
    fn predict(&self, _: &[usize], table: &mut Table) {
        self.counts.predict(self.outcomes, Fraction::ONE, table);
    }

    fn learn(&mut self, symbol: Symbol) {
        self.counts.add(symbol);
    }

    fn unlearn(&mut self, symbol: Symbol) {
        self.counts.remove(symbol);
    }
}
