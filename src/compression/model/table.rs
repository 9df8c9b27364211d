//! The table of counts through which a model speaks.

use std::ops::Range;

use super::Fraction;
use crate::text::Symbol;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Symbol(Symbol),
    /// One of the symbols `start..end`. A further table says which.
    Among {
        start: Symbol,
        end: Symbol,
    },
    /// None of the symbols in the rows above. A further table says which.
    Escape,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FrequencyRow {
    pub outcome: Outcome,
    /// At least 1.
    pub count: u64,
}

/// A row's part of an interval: from `below / total` to `(below + count) / total`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Share {
    pub below: u64,
    pub count: u64,
    pub total: u64,
}

impl Share {
    pub fn probability(self) -> Fraction {
        Fraction::new(self.count, self.total)
    }
}

/// Rows in the order of their intervals. The total must stay below 2⁴⁸.
#[derive(Clone, Debug, Default)]
// Side by side, the two numbers would be added to as one vector, which stalls the processor.
#[repr(C)]
pub struct FrequencyTable {
    length: usize,
    /// Only the first `length` count. The rest are left from earlier tables, as room.
    rows: Vec<FrequencyRow>,
    total: u64,
}

impl FrequencyTable {
    #[inline]
    pub fn push(&mut self, outcome: Outcome, count: u64) {
        self.room(1)[0] = FrequencyRow { outcome, count };
        self.length += 1;
        self.total += count;
    }

    /// Adds a row with the same count for each symbol.
    pub fn push_each(&mut self, symbols: Range<Symbol>, count: u64) {
        let added = symbols.len();
        for (row, symbol) in self.room(added).iter_mut().zip(symbols) {
            *row = FrequencyRow { outcome: Outcome::Symbol(symbol), count };
        }
        self.length += added;
        self.total += count * added as u64;
    }

    /// At least so many rows past the last.
    #[inline]
    fn room(&mut self, rows: usize) -> &mut [FrequencyRow] {
        if self.rows.len() < self.length + rows {
            self.rows
                .resize(self.length + rows, FrequencyRow { outcome: Outcome::Escape, count: 0 });
        }
        &mut self.rows[self.length..]
    }

    /// Adds to the count of a row.
    #[inline]
    pub fn add(&mut self, row: usize, count: u64) {
        self.rows[row].count += count;
        self.total += count;
    }

    #[inline]
    pub fn clear(&mut self) {
        (self.length, self.total) = (0, 0);
    }

    pub fn rows(&self) -> &[FrequencyRow] {
        &self.rows[..self.length]
    }

    pub fn total(&self) -> u64 {
        self.total
    }

    #[inline]
    pub fn choices(&self) -> impl Iterator<Item = Choice> {
        let mut below = 0;
        self.rows().iter().enumerate().map(move |(row, &FrequencyRow { outcome, count })| {
            let share = Share { below, count, total: self.total };
            below += count;
            Choice { row, outcome, share }
        })
    }

    /// The first row that leads to `symbol`.
    #[inline]
    pub fn choice_for(&self, symbol: Symbol) -> Option<Choice> {
        self.choices().find(|choice| match choice.outcome {
            Outcome::Symbol(listed) => listed == symbol,
            Outcome::Among { start, end } => (start..end).contains(&symbol),
            Outcome::Escape => true,
        })
    }

    /// The row whose share holds `count`.
    #[inline]
    pub fn choice_at(&self, count: u64) -> Option<Choice> {
        self.choices().find(|choice| count < choice.share.below + choice.share.count)
    }
}

/// One row of one table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    pub row: usize,
    pub outcome: Outcome,
    pub share: Share,
}

impl Choice {
    /// In a table that lists the symbols in their own order.
    #[inline]
    pub fn of_symbol(symbol: Symbol, share: Share) -> Self {
        Self { row: symbol as usize, outcome: Outcome::Symbol(symbol), share }
    }
}

/// Picks a count below a table's total.
pub type Aim<'a> = dyn FnMut(u64) -> u64 + 'a;
