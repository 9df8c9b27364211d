//! A Markov model of order k keeps separate counts for each context of k symbols.
//!
//! Each gives (count + ε) / (total + εq). A longer context predicts better once it has been seen
//! often, but there are more of them, so it takes longer to get there.

use super::counts::Counts;
use super::slots::Slots;
use super::{Fraction, Model, Table};
use crate::compression::text::Symbol;

#[derive(Clone)]
pub struct Markov {
    pub outcomes: u32,
    pub epsilon: Fraction,
    pub slots: Slots<Counts>,
}

impl Model for Markov {
    fn predict(&self, _: &[usize], table: &mut Table) {
        match self.slots.current() {
            Some(counts) => counts.predict(self.outcomes, self.epsilon, table),
            None => table.push_each(0..self.outcomes, 1),
        }
    }

    fn learn(&mut self, symbol: Symbol) {
        self.slots.advance(symbol, |counts| counts.add(symbol));
    }

    fn unlearn(&mut self, symbol: Symbol) {
        self.slots.retreat(|counts| counts.remove(symbol));
    }
}
