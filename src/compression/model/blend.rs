//! Interpolated PPM, the model of desktop Dasher. Instead of escaping, every context has a say:
//!
//! P(s | context) = (max(n − β, 0) + (α + βd) · P(s | shorter context)) / (T + α)
//!
//! where s was seen n times among T, and d distinct symbols were seen. Each context keeps most of
//! the probability that reaches it, and hands the rest down. What order 0 leaves is spread evenly.

use super::contexts::{Contexts, Update};
use super::{Model, Table};
use crate::compression::text::Symbol;

/// α = 0.49 and β = 0.77, in hundredths.
const ALPHA: u64 = 49;
const BETA: u64 = 77;
const HUNDREDTHS: u64 = 100;

/// A probability of 1, as a count.
const CERTAIN: u64 = 1 << 46;

#[derive(Clone)]
pub struct Blend {
    pub outcomes: u32,
    pub contexts: Contexts,
}

impl Blend {
    pub fn new(outcomes: u32, order: u32) -> Self {
        Self { outcomes, contexts: Contexts::new(order, Update::Exclusive) }
    }
}

impl Model for Blend {
    fn predict(&self, _: &[usize], table: &mut Table) {
        // One count each up front, so that rounding never makes a symbol impossible.
        table.push_each(0..self.outcomes, 1);
        let mut left = CERTAIN;
        for context in self.contexts.current() {
            let hundredth = left / (HUNDREDTHS * u64::from(context.total) + ALPHA);
            for counted in &context.symbols {
                let kept = hundredth * (HUNDREDTHS * u64::from(counted.count) - BETA);
                table.add(counted.symbol as usize, kept);
                left -= kept;
            }
        }
        let even = left / u64::from(self.outcomes.max(1));
        (0..self.outcomes as usize).for_each(|row| table.add(row, even));
    }

    fn learn(&mut self, symbol: Symbol) {
        self.contexts.learn(symbol);
    }

    fn unlearn(&mut self, symbol: Symbol) {
        self.contexts.unlearn(symbol);
    }

    fn expect_edits(&mut self) {
        self.contexts.expect_edits();
    }

    fn undo_depth(&self) -> usize {
        self.contexts.undo_depth()
    }
}
