//! How often each symbol has been seen somewhere, and the usual way to predict from that.

use smallvec::SmallVec;

use super::sparse_table::SparseTable;
use super::{Fraction, FrequencyTable};
use crate::text::Symbol;

/// Only symbols that have been seen take room. They are kept in alphabet order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Counts(SmallVec<[(Symbol, u32); 2]>);

impl Counts {
    pub fn seen(&self) -> &[(Symbol, u32)] {
        &self.0
    }

    pub fn total(&self) -> u32 {
        self.0.iter().map(|&(_, count)| count).sum()
    }

    pub fn of(&self, symbol: Symbol) -> u32 {
        self.find(symbol).map_or(0, |index| self.0[index].1)
    }

    fn find(&self, symbol: Symbol) -> Result<usize, usize> {
        self.0.binary_search_by_key(&symbol, |&(seen, _)| seen)
    }

    pub fn add(&mut self, symbol: Symbol) {
        match self.find(symbol) {
            Ok(index) => self.0[index].1 += 1,
            Err(index) => self.0.insert(index, (symbol, 1)),
        }
    }

    pub fn remove(&mut self, symbol: Symbol) {
        let Ok(index) = self.find(symbol) else { return };
        self.0[index].1 -= 1;
        if self.0[index].1 == 0 {
            self.0.remove(index);
        }
    }

    /// Gives each of q outcomes (count + ε) / (total + εq), so that none is impossible.
    pub fn predict(&self, outcomes: u32, epsilon: Fraction, table: &mut FrequencyTable) {
        table.push_each(0..outcomes, epsilon.numerator);
        for &(symbol, count) in &self.0 {
            table.add(symbol as usize, u64::from(count) * epsilon.denominator);
        }
    }

    /// The same table, without listing it.
    #[inline]
    pub(super) fn sparse(
        &self,
        outcomes: u32,
        epsilon: Fraction,
    ) -> SparseTable<impl Iterator<Item = (Symbol, u64)>> {
        let extras = self
            .0
            .iter()
            .map(move |&(symbol, count)| (symbol, u64::from(count) * epsilon.denominator));
        SparseTable {
            outcomes,
            base: epsilon.numerator,
            extras,
            extra_total: u64::from(self.total()) * epsilon.denominator,
        }
    }
}
