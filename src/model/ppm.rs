//! Prediction by partial matching (Cleary and Witten, 1984).
//!
//! Start at the longest context that has been seen. While the symbol is new there, send an escape
//! and shorten the context. Below order 0 comes order −1, where all symbols are alike. So long
//! contexts are used as soon as they know anything, and short ones cover for them until then.

use super::contexts::{Context, Contexts};
use super::{Model, Outcome, Table};
use crate::text::Symbol;

/// How much room a context keeps for symbols that it has not seen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Escape {
    /// The escape counts 1.
    A,
    /// The escape counts once for each distinct symbol.
    C,
    /// As C, but a symbol's first sighting is shared half and half with the escape.
    D,
}

impl Escape {
    /// The weight of a symbol seen `count` times.
    pub fn symbol_weight(self, count: u32) -> u64 {
        match self {
            Self::A | Self::C => count.into(),
            Self::D => 2 * u64::from(count) - 1,
        }
    }

    /// The weight of the escape. Exclusion does not change it.
    pub fn weight(self, context: &Context) -> u64 {
        match self {
            Self::A => 1,
            Self::C | Self::D => context.followers.len() as u64,
        }
    }
}

#[derive(Clone)]
pub struct Ppm {
    pub outcomes: u32,
    pub escape: Escape,
    /// Whether to leave out symbols that a longer context has ruled out by escaping.
    pub exclusion: bool,
    pub contexts: Contexts,
}

impl Model for Ppm {
    fn predict(&self, escapes: &[usize], table: &mut Table) {
        let mut contexts = self.contexts.current();
        // The context just left has seen all that the longer ones have, so it alone says what is out.
        let left = escapes.len().checked_sub(1).and_then(|longer| contexts.nth(longer));
        let mut ruled_out = left.filter(|_| self.exclusion).map_or(&[][..], |it| &it.followers);

        let Some(context) = contexts.next() else {
            let mut start = 0;
            for symbol in ruled_out.iter().map(|it| it.symbol).chain([self.outcomes]) {
                table.push_each(start..symbol, 1);
                start = symbol + 1;
            }
            return;
        };
        self.contexts.fetch_after(context);
        table.push_counted(context.followers.iter().map(|follower| {
            let is_out = ruled_out.first().is_some_and(|it| it.symbol == follower.symbol);
            ruled_out = &ruled_out[usize::from(is_out)..];
            (follower.symbol, self.escape.symbol_weight(follower.count) * u64::from(!is_out))
        }));
        table.push(Outcome::Escape, self.escape.weight(context));
    }

    fn learn(&mut self, symbol: Symbol) {
        self.contexts.learn(symbol);
    }

    fn unlearn(&mut self, symbol: Symbol) {
        self.contexts.unlearn(symbol);
    }
}
