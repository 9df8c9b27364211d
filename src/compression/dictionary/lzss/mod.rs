//! LZSS (Storer and Szymanski, 1982). LZ77 pays for a match even where there is none, and for a
//! symbol even where a match could follow. Here each token is one or the other.
//!
//! The tokens can become bits in four ways: [`FixedFields`], [`Gamma`], [`Adaptive`] and [`HuffmanItems`].

mod adaptive;
mod huffman;
mod plain;

pub use adaptive::Adaptive;
pub use huffman::HuffmanItems;
pub use plain::{FixedFields, Gamma};

use super::chains::Match;
use super::matcher::Matcher;
use super::sliding::Sliding;
use super::token_code::WindowToken;
use crate::codec::{Fields, Token};
use crate::text::Symbol;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Item {
    Literal(Symbol),
    Copy(Match),
}

impl WindowToken for Item {
    /// The longest match if it is long enough to pay, and else the symbol.
    fn at(at: usize, text: &[Symbol], sliding: &Sliding, matcher: &mut Matcher) -> Self {
        match matcher.find(text, at, sliding.lookahead) {
            Some(found) if found.length >= sliding.shortest => Self::Copy(found),
            _ => Self::Literal(text[at]),
        }
    }

    fn length(self) -> usize {
        match self {
            Self::Literal(_) => 1,
            Self::Copy(found) => found.length,
        }
    }

    fn sent_as(self, fields: Fields) -> Token {
        match self {
            Self::Literal(symbol) => Token::Literal { symbol, fields },
            Self::Copy(Match { offset, length }) => {
                Token::Match { offset: offset as u32, length: length as u32, fields }
            }
        }
    }
}
