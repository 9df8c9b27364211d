//! A table in which every symbol has the same base count, and a few have more. One row's share follows
//! from those few, so a coder need not list the whole alphabet.

use super::{Aim, Choice, Share};
use crate::text::Symbol;

pub struct SparseTable<I> {
    pub outcomes: u32,
    pub base: u64,
    /// What some symbols have over the base, in alphabet order, and the sum of that.
    pub extras: I,
    pub extra_total: u64,
}

impl<I: Iterator<Item = (Symbol, u64)>> SparseTable<I> {
    fn total(&self) -> u64 {
        u64::from(self.outcomes) * self.base + self.extra_total
    }

    #[inline]
    pub fn choice_for(self, symbol: Symbol) -> Option<Choice> {
        let mut share =
            Share { below: u64::from(symbol) * self.base, count: self.base, total: self.total() };
        for (listed, extra) in self.extras.take_while(|it| it.0 <= symbol) {
            *if listed < symbol { &mut share.below } else { &mut share.count } += extra;
        }
        (symbol < self.outcomes).then_some(Choice::of_symbol(symbol, share))
    }

    #[inline]
    pub fn choice_at(self, aim: &mut Aim) -> Option<Choice> {
        let (total, base, mut passed) = (self.total(), self.base, 0);
        let count = aim(total);
        for (symbol, extra) in self.extras {
            let below = u64::from(symbol) * base + passed;
            if count < below {
                break;
            } else if count < below + base + extra {
                return Some(Choice::of_symbol(
                    symbol,
                    Share { below, count: base + extra, total },
                ));
            }
            passed += extra;
        }
        let symbol = (count - passed) / base;
        (count < total).then(|| {
            Choice::of_symbol(
                symbol as Symbol,
                Share { below: symbol * base + passed, count: base, total },
            )
        })
    }
}
