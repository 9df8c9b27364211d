//! The text that a token stands for, told without writing it out.

use std::ops::Range;

use crate::compression::text::Symbol;

#[derive(Clone, Debug, PartialEq)]
pub enum Expansion {
    Nothing,
    Symbol(Symbol),
    Symbols(Vec<Symbol>),
    /// A stretch of the text. It may run on into the symbols that it adds.
    Copy(Range<usize>),
}

impl Expansion {
    pub fn length(&self) -> usize {
        match self {
            Self::Nothing => 0,
            Self::Symbol(_) => 1,
            Self::Symbols(symbols) => symbols.len(),
            Self::Copy(source) => source.len(),
        }
    }

    pub fn append_to(self, text: &mut Vec<Symbol>) {
        match self {
            Self::Nothing => {}
            Self::Symbol(symbol) => text.push(symbol),
            Self::Symbols(symbols) => text.extend(symbols),
            Self::Copy(source) => source.for_each(|index| text.push(text[index])),
        }
    }
}
