//! The entropy of a text's next symbol, given the k before it, counted once the whole text is known.
//!
//! If a context comes N times, and n of them before some symbol, those cost n log₂ N/n. Summed over
//! all, that is Σ N log₂ N − Σ n log₂ n, which one more symbol changes in two terms.

use rustc_hash::FxHashMap;

use crate::text::Symbol;

/// A context and its symbol then fit in one key.
pub const LONGEST_CONTEXT: usize = 5;
const SYMBOL_BITS: usize = 21;

/// The sums are kept in whole units this small, so that taking a symbol back is exact.
const UNIT: f64 = 1.0 / (1_u64 << 32) as f64;

/// The counts of one order.
#[derive(Clone, Debug, Default)]
pub struct OrderTally {
    pub order: usize,
    contexts: FxHashMap<u128, u64>,
    strings: FxHashMap<u128, u64>,
    /// How many symbols have had a whole context, and what they cost.
    counted: u64,
    cost: i64,
}

impl OrderTally {
    pub fn new(order: usize) -> Self {
        debug_assert!(order <= LONGEST_CONTEXT);
        Self { order, ..Self::default() }
    }

    /// Counts the last symbol of `text` after its context or, if `change` is −1, takes that back.
    pub fn count_last(&mut self, text: &[Symbol], change: i64) {
        let Some(start) = text.len().checked_sub(self.order + 1) else { return };
        let string = text[start..].iter().fold(0, |key, &it| key << SYMBOL_BITS | u128::from(it));
        self.cost += add(&mut self.contexts, string >> SYMBOL_BITS, change)
            - add(&mut self.strings, string, change);
        self.counted = self.counted.saturating_add_signed(change);
    }

    /// In bits a symbol. `None` until some symbol has had a whole context.
    pub fn entropy(&self) -> Option<f64> {
        (self.counted > 0).then(|| self.cost as f64 * UNIT / self.counted as f64)
    }

    /// How many different ones have come.
    pub fn contexts(&self) -> usize {
        self.contexts.len()
    }

    /// In no order: the last symbol of a context, the symbol after it, and how often they came.
    pub fn endings(&self) -> impl Iterator<Item = (Symbol, Symbol, u64)> {
        let symbol = |key: u128| (key % (1 << SYMBOL_BITS)) as Symbol;
        self.strings
            .iter()
            .map(move |(&key, &count)| (symbol(key >> SYMBOL_BITS), symbol(key), count))
    }
}

/// Changes a count n, and gives the change in n log₂ n.
fn add(counts: &mut FxHashMap<u128, u64>, key: u128, change: i64) -> i64 {
    let weight = |count: u64| (count as f64 * (count.max(1) as f64).log2() / UNIT) as i64;
    let count = counts.entry(key).or_default();
    let (old, new) = (*count, count.saturating_add_signed(change));
    *count = new;
    if new == 0 {
        counts.remove(&key);
    }
    weight(new) - weight(old)
}
