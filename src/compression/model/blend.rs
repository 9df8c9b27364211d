//! Interpolated PPM, the model of desktop Dasher. Instead of escaping, every context has a say:
//!
//! P(s | context) = (max(n − β, 0) + (α + βd) · P(s | shorter context)) / (T + α)
//!
//! where s was seen n times among T, and d distinct symbols were seen. Each context keeps most of
//! the probability that reaches it, and hands the rest down. What order 0 leaves is spread evenly.

use super::contexts::{Contexts, SymbolCount, Update};
use super::sparse_table::SparseTable;
use super::{Aim, Choice, FrequencyTable, Model, Share};
use crate::text::Symbol;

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

    /// Shows `visit` each context, with what a hundredth of a count is worth in it. Gives what every
    /// symbol gets besides, and the sum of all that the contexts keep.
    #[inline]
    fn blend(&self, mut visit: impl FnMut(&[SymbolCount], u64)) -> (u64, u64) {
        let mut left = CERTAIN;
        for context in self.contexts.current() {
            let hundredth = left / (HUNDREDTHS * u64::from(context.total) + ALPHA);
            visit(&context.symbols, hundredth);
            left -= hundredth * discounted(context.total, context.symbols.len());
        }
        // One count more, so that rounding never makes a symbol impossible.
        (1 + left / u64::from(self.outcomes.max(1)), CERTAIN - left)
    }

    /// The same, but `keep` is shown what each context keeps for each of its symbols.
    #[inline]
    fn blend_symbols(&self, mut keep: impl FnMut(Symbol, u64)) -> (u64, u64) {
        self.blend(|symbols, hundredth| {
            symbols.iter().for_each(|it| keep(it.symbol, hundredth * discounted(it.count, 1)));
        })
    }

    fn sparse(&self) -> SparseTable<impl Iterator<Item = (Symbol, u64)>> {
        // The shortest context has seen all that the others have.
        let seen = self.contexts.get(&[]).map_or(&[][..], |context| &context.symbols);
        let mut kept = vec![0; seen.last().map_or(0, |it| it.symbol as usize + 1)];
        let (base, extra_total) = self.blend_symbols(|symbol, more| kept[symbol as usize] += more);
        let extras = seen.iter().map(move |it| (it.symbol, kept[it.symbol as usize]));
        SparseTable { outcomes: self.outcomes, base, extras, extra_total }
    }
}

/// In hundredths: n − β, summed over so many symbols that were seen `count` times in all.
fn discounted(count: u32, symbols: usize) -> u64 {
    HUNDREDTHS * u64::from(count) - BETA * symbols as u64
}

impl Model for Blend {
    fn predict(&self, _: &[usize], table: &mut FrequencyTable) {
        table.push_each(0..self.outcomes, 0);
        let (even, _) = self.blend_symbols(|symbol, kept| table.add(symbol as usize, kept));
        (0..self.outcomes as usize).for_each(|row| table.add(row, even));
    }

    fn choice_for(&self, _: &[usize], symbol: Symbol, _: &mut FrequencyTable) -> Option<Choice> {
        let (mut below, mut own) = (0, 0);
        let (base, kept) = self.blend(|symbols, hundredth| {
            let earlier = symbols.iter().take_while(|it| it.symbol < symbol);
            let (count, passed) = earlier.fold((0, 0), |sum, it| (sum.0 + it.count, sum.1 + 1));
            below += hundredth * discounted(count, passed);
            let seen = symbols.get(passed).filter(|it| it.symbol == symbol);
            own += seen.map_or(0, |it| hundredth * discounted(it.count, 1));
        });
        let [below, count, total] = [(symbol, below), (1, own), (self.outcomes, kept)]
            .map(|(symbols, kept)| u64::from(symbols) * base + kept);
        (symbol < self.outcomes).then_some(Choice::of_symbol(symbol, Share { below, count, total }))
    }

    fn choice_at(&self, _: &[usize], aim: &mut Aim, _: &mut FrequencyTable) -> Option<Choice> {
        self.sparse().choice_at(aim)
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
