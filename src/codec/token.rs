//! What the dictionary methods send, with the state of the dictionary that gives it meaning.

use crate::text::Symbol;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token {
    /// LZ77: copy `length` symbols from `offset` back, then add `next`. Both are 0 for no match.
    Triple { offset: u32, length: u32, next: Symbol },
    /// LZSS: one symbol as it is.
    Literal { symbol: Symbol },
    /// LZSS: copy `length` symbols from `offset` back.
    Match { offset: u32, length: u32 },
    /// LZ78: phrase `pointer`, then `symbol`. Together they become phrase `added`, if that is new.
    Pair { pointer: u32, symbol: Symbol, added: Option<u32> },
    /// LZW: the phrase with this code. `age` counts the tokens since the dictionary was last fresh.
    Code { code: u32, age: u32, growth: Growth },
}

/// What the LZW encoder does to its dictionary after sending a code.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Growth {
    /// The phrase plus the next symbol gets this code.
    Added(u32),
    /// The dictionary is full, and stays as it is.
    Frozen,
    /// The dictionary is full, and starts again.
    Reset,
    /// There is no next symbol.
    Ended,
}

impl Token {
    pub fn numbers(self) -> Vec<u32> {
        match self {
            Self::Triple { offset, length, next } => vec![offset, length, next],
            Self::Literal { symbol } => vec![0, symbol],
            Self::Match { offset, length } => vec![offset, length],
            Self::Pair { pointer, symbol, .. } => vec![pointer, symbol],
            Self::Code { code, .. } => vec![code],
        }
    }
}
