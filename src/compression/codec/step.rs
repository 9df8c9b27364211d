//! The record of one step. Encoders and decoders report in the same terms, and views draw them.

use std::ops::Range;

use super::Token;
use crate::model::{Fraction, Share};
use crate::text::Symbol;

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    /// The symbols covered. Empty for a table or an end mark.
    pub symbols: Range<usize>,
    /// The bits written, or read, at this step.
    pub bits: Range<usize>,
    pub event: Event,
}

/// The arithmetic coder's registers: its interval, magnified to hide the bits that are settled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub low: u64,
    pub high: u64,
    /// Bits that are owed but not yet known, because the interval lies across the middle.
    pub pending: u32,
    /// How often it has been doubled: once for each bit sent or pending.
    pub doublings: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    /// What the decoder must be sent before it can start, such as an alphabet or code lengths.
    Table,
    /// A symbol was coded arithmetically. `before` is the coder as the step found it.
    Predicted { symbol: Symbol, probability: Fraction, before: Interval },
    /// A symbol was reached after `rank` guesses.
    Guessed { rank: u32 },
    /// The only guess, if there was one, was wrong. So a 0 was sent, and the symbol as its number.
    Missed { symbol: Symbol, guess: Option<Symbol> },
    /// A grammar's rule was chosen, `depth` below the root of the parse tree, and coded arithmetically.
    /// The step covers the text that this uncovers, which may be none.
    Derived { rule: u32, depth: u32, probability: Fraction },
    /// A symbol moved the state of rANS.
    Shifted { symbol: Symbol, probability: Fraction, before: u32, after: u32 },
    /// A symbol made the state of rANS longer. These are the new state's last 32 bits.
    Grown { symbol: Symbol, share: Share, low_bits: u32 },
    /// A symbol was sent as its number.
    Plain { symbol: Symbol },
    /// The symbols are entry `index` of a table, and its codeword was sent.
    Listed { index: u32 },
    /// A block with so many of the rarer symbol was sent as its place, or for want of a codeword as it is.
    Block { rare: u32, has_failed: bool },
    /// A row of an image was coded. At so many of its pixels a context's state moved.
    Row { row: u32, adaptations: u32, cost: f64 },
    /// A dictionary method sent a token.
    Token(Token),
}

impl Step {
    /// The step that sends `bits` bits of tables, if there are any.
    pub fn table(bits: usize) -> Option<Self> {
        (bits > 0).then_some(Self { symbols: 0..0, bits: 0..bits, event: Event::Table })
    }

    /// What a dictionary method sent.
    pub fn dictionary_token(&self) -> Option<Token> {
        if let Event::Token(token) = self.event { Some(token) } else { None }
    }

    /// The size in bits: log₂ 1/p under a model, and otherwise the bits themselves.
    pub fn cost(&self) -> f64 {
        match self.event {
            Event::Predicted { probability, .. }
            | Event::Derived { probability, .. }
            | Event::Shifted { probability, .. } => probability.bits(),
            Event::Grown { share, .. } => Fraction::new(share.count, share.total).bits(),
            Event::Row { cost, .. } => cost,
            Event::Token(token) => token.cost().unwrap_or(self.bits.len() as f64),
            _ => self.bits.len() as f64,
        }
    }

    /// The numbers that a student would write down for this step.
    pub fn token(&self) -> Vec<u32> {
        match self.event {
            Event::Table => vec![],
            Event::Predicted { symbol, .. } | Event::Plain { symbol } => vec![symbol],
            Event::Guessed { rank } => vec![rank],
            Event::Missed { symbol, .. } => vec![0, symbol],
            Event::Derived { rule, .. } => vec![rule],
            Event::Shifted { after, .. } => vec![after],
            Event::Grown { low_bits, .. } => vec![low_bits],
            Event::Listed { index } => vec![index],
            Event::Block { rare, has_failed } => vec![rare, has_failed.into()],
            Event::Row { row, adaptations, .. } => vec![row, adaptations],
            Event::Token(token) => token.numbers(),
        }
    }
}
