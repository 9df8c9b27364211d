//! A Markov model of order k keeps separate counts for each context of k symbols.
//!
//! Each gives (count + ε) / (total + εq). A longer context predicts better once it has been seen
//! often, but there are more of them, so it takes longer to get there.

use super::counts::Counts;
use super::slots::Slots;
use super::{Aim, Choice, Fraction, FrequencyTable, Model, Outcome};
use crate::text::Symbol;

#[derive(Clone)]
pub struct Markov {
    pub outcomes: u32,
    pub epsilon: Fraction,
    pub slots: Slots<Counts>,
    /// If the symbols seen are to be laid out first: the order in which they came to each context.
    pub arrivals: Option<Slots<Vec<Symbol>>>,
}

impl Model for Markov {
    fn predict(&self, _: &[usize], table: &mut FrequencyTable) {
        match (self.slots.current(), self.arrivals.as_ref().and_then(Slots::current)) {
            (Some(counts), Some(seen)) => {
                let unseen = (0..self.outcomes).filter(|&it| counts.of(it) == 0);
                for symbol in seen.iter().copied().chain(unseen) {
                    let count = u64::from(counts.of(symbol)) * self.epsilon.denominator;
                    table.push(Outcome::Symbol(symbol), count + self.epsilon.numerator);
                }
            }
            (Some(counts), None) => counts.predict(self.outcomes, self.epsilon, table),
            (None, _) => table.push_each(0..self.outcomes, 1),
        }
    }

    fn choice_for(
        &self,
        path: &[usize],
        symbol: Symbol,
        table: &mut FrequencyTable,
    ) -> Option<Choice> {
        let Some(counts) = self.slots.current().filter(|_| self.arrivals.is_none()) else {
            self.tabulate(path, table);
            return table.choice_for(symbol);
        };
        counts.sparse(self.outcomes, self.epsilon).choice_for(symbol)
    }

    fn choice_at(
        &self,
        path: &[usize],
        aim: &mut Aim,
        table: &mut FrequencyTable,
    ) -> Option<Choice> {
        let Some(counts) = self.slots.current().filter(|_| self.arrivals.is_none()) else {
            self.tabulate(path, table);
            return table.choice_at(aim(table.total()));
        };
        counts.sparse(self.outcomes, self.epsilon).choice_at(aim)
    }

    fn learn(&mut self, symbol: Symbol) {
        if let Some(arrivals) = &mut self.arrivals {
            arrivals
                .advance(symbol, |seen| seen.extend(is_new(&self.slots, symbol).then_some(symbol)));
        }
        self.slots.advance(symbol, |counts| counts.add(symbol));
    }

    fn unlearn(&mut self, symbol: Symbol) {
        self.slots.retreat(|counts| counts.remove(symbol));
        if let Some(arrivals) = &mut self.arrivals {
            arrivals.retreat(|seen| _ = seen.pop_if(|_| is_new(&self.slots, symbol)));
        }
    }
}

fn is_new(slots: &Slots<Counts>, symbol: Symbol) -> bool {
    slots.current().is_none_or(|counts| counts.of(symbol) == 0)
}
