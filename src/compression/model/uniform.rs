//! The model that knows nothing: all symbols are alike, and each costs log₂ q bits.

use super::{Aim, Choice, FrequencyTable, Model, Share};
use crate::text::Symbol;

#[derive(Clone)]
pub struct Uniform {
    pub outcomes: u32,
}

impl Model for Uniform {
    fn predict(&self, _: &[usize], table: &mut FrequencyTable) {
        table.push_each(0..self.outcomes, 1);
    }

    #[inline]
    fn choice_for(&self, _: &[usize], symbol: Symbol, _: &mut FrequencyTable) -> Option<Choice> {
        let share = Share { below: symbol.into(), count: 1, total: self.outcomes.into() };
        (symbol < self.outcomes).then_some(Choice::of_symbol(symbol, share))
    }

    #[inline]
    fn choice_at(
        &self,
        path: &[usize],
        aim: &mut Aim,
        table: &mut FrequencyTable,
    ) -> Option<Choice> {
        self.choice_for(path, aim(self.outcomes.into()) as Symbol, table)
    }

    fn learn(&mut self, _: Symbol) {}

    fn unlearn(&mut self, _: Symbol) {}
}
