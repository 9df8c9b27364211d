//! Prediction by partial matching (Cleary and Witten, 1984).
//!
//! Start at the longest context that has been seen. While the symbol is new there, send an escape
//! and shorten the context. Below order 0 comes order −1, where all symbols are alike. So long
//! contexts are used as soon as they know anything, and short ones cover for them until then.
//!
//! This is the tuned model. Read `plain_ppm.rs` first.

use super::contexts::{Context, Contexts, SymbolCount};
use super::{Aim, Choice, FrequencyTable, Model, Outcome, Share};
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
        self.symbol_weights(count, 1)
    }

    /// The weight of so many symbols, seen `count` times in all.
    fn symbol_weights(self, count: u32, symbols: usize) -> u64 {
        match self {
            Self::A | Self::C => count.into(),
            Self::D => 2 * u64::from(count) - symbols as u64,
        }
    }

    /// The weight of the escape from a context that has seen so many distinct symbols. Exclusion
    /// does not change it.
    pub fn weight(self, distinct: usize) -> u64 {
        match self {
            Self::A => 1,
            Self::C | Self::D => distinct as u64,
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

/// A context that is being asked, and the symbols that longer ones have ruled out.
#[derive(Clone, Copy)]
struct Asked<'a> {
    contexts: &'a Contexts,
    context: &'a Context,
    ruled_out: &'a [SymbolCount],
    escape: Escape,
}

impl<'a> Asked<'a> {
    /// The symbols that the context has seen, each with its weight, or 0 if it is ruled out.
    #[inline(always)]
    fn weighted(self) -> impl Iterator<Item = (&'a SymbolCount, u64)> {
        // Both lists are in order. Which entries they share is too hard to guess for a branch.
        let mut passed = 0;
        self.context.symbols.iter().map(move |counted| {
            let is_out = self.ruled_out.get(passed).is_some_and(|it| it.symbol == counted.symbol);
            passed += usize::from(is_out);
            (counted, self.escape.symbol_weight(counted.count) * u64::from(!is_out))
        })
    }

    /// The weights of those symbols and the escape.
    #[inline(always)]
    fn total(self) -> u64 {
        let distinct = self.context.symbols.len();
        self.escape.weight(distinct)
            + match self.ruled_out {
                [] => self.escape.symbol_weights(self.context.total, distinct),
                _ => self.weighted().map(|it| it.1).sum(),
            }
    }

    /// The first symbol that `is_sought`, given the weights up to and with it, or else the escape.
    #[inline(always)]
    fn choose(self, total: u64, is_sought: impl Fn(Symbol, u64) -> bool) -> Choice {
        let (mut row, mut below) = (0, 0);
        for (counted, count) in self.weighted() {
            if is_sought(counted.symbol, below + count) && count > 0 {
                self.contexts.fetch_next(counted);
                let share = Share { below, count, total };
                return Choice { row, outcome: Outcome::Symbol(counted.symbol), share };
            }
            (row, below) = (row + usize::from(count > 0), below + count);
        }
        Choice {
            row,
            outcome: Outcome::Escape,
            share: Share { below, count: total - below, total },
        }
    }
}

impl Ppm {
    /// The context to ask after so many escapes. At order −1 there are only the symbols ruled out.
    #[inline(always)]
    fn ask(&self, escapes: usize) -> Result<Asked<'_>, &[SymbolCount]> {
        let (mut context, mut ruled_out) = (self.contexts.longest_seen(), &[][..]);
        for _ in 0..escapes {
            let Some(left) = context else { break };
            // The context just left has seen all that the longer ones have, so it alone says what is out.
            ruled_out = if self.exclusion { &left.symbols } else { &[] };
            context = self.contexts.shorter(left);
        }
        let context = context.ok_or(ruled_out)?;
        self.contexts.fetch_shorter(context);
        Ok(Asked { contexts: &self.contexts, context, ruled_out, escape: self.escape })
    }
}

impl Model for Ppm {
    fn predict(&self, escapes: &[usize], table: &mut FrequencyTable) {
        match self.ask(escapes.len()) {
            Ok(asked) => {
                for (counted, weight) in asked.weighted().filter(|it| it.1 > 0) {
                    table.push(Outcome::Symbol(counted.symbol), weight);
                }
                table.push(Outcome::Escape, self.escape.weight(asked.context.symbols.len()));
            }
            Err(ruled_out) => {
                let mut start = 0;
                for symbol in ruled_out.iter().map(|it| it.symbol).chain([self.outcomes]) {
                    table.push_each(start..symbol, 1);
                    start = symbol + 1;
                }
            }
        }
    }

    #[inline(always)]
    fn choice_for(
        &self,
        escapes: &[usize],
        symbol: Symbol,
        table: &mut FrequencyTable,
    ) -> Option<Choice> {
        let Ok(asked) = self.ask(escapes.len()) else {
            self.tabulate(escapes, table);
            return table.choice_for(symbol);
        };
        Some(asked.choose(asked.total(), |listed, _| listed == symbol))
    }

    #[inline(always)]
    fn choice_at(
        &self,
        escapes: &[usize],
        aim: &mut Aim,
        table: &mut FrequencyTable,
    ) -> Option<Choice> {
        let Ok(asked) = self.ask(escapes.len()) else {
            self.tabulate(escapes, table);
            return table.choice_at(aim(table.total()));
        };
        let total = asked.total();
        let count = aim(total);
        Some(asked.choose(total, |_, through| count < through))
    }

    #[inline(always)]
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
