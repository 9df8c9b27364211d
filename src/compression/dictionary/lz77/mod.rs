//! LZ77 (Ziv and Lempel, 1977). Each token is a triple: go back `offset`, copy `length` symbols,
//! then add one more. That last symbol is what lets new symbols in, and it is always sent.
//!
//! The triples can become bits in four ways: [`FixedTriples`], [`GammaTriples`], [`AdaptiveTriples`] and
//! [`HuffmanTriples`]. All but the first send the length first, and no offset if that is 0.

mod adaptive;
mod huffman;
mod plain;

pub use adaptive::AdaptiveTriples;
pub use huffman::HuffmanTriples;
pub use plain::{FixedTriples, GammaTriples};

use super::chains::Match;
use super::matcher::Matcher;
use super::sliding::Sliding;
use super::token_code::WindowToken;
use crate::codec::{FieldKind, Fields, Token};
use crate::text::Symbol;

/// The fields of the two codes that use statistics.
const COUNTED_FIELDS: &[FieldKind] =
    &[FieldKind::Length { less: 0 }, FieldKind::Magnitude, FieldKind::LowDigits, FieldKind::Symbol];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Triple {
    /// Both of its numbers are 0 for no match.
    pub found: Match,
    pub next: Symbol,
}

impl WindowToken for Triple {
    /// The longest match that leaves a symbol to follow it.
    fn at(at: usize, text: &[Symbol], sliding: &Sliding, matcher: &mut Matcher) -> Self {
        let longest = sliding.longest(text.len() - at);
        let found = matcher.find(text, at, longest).unwrap_or_default();
        Self { found, next: text[at + found.length] }
    }

    fn length(self) -> usize {
        self.found.length + 1
    }

    fn sent_as(self, fields: Fields) -> Token {
        let Self { found: Match { offset, length }, next } = self;
        Token::Triple { offset: offset as u32, length: length as u32, next, fields }
    }
}
