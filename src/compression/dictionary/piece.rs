//! The text that a token stands for, told without writing it out.

use std::ops::Range;

use crate::text::Symbol;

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

    #[inline(always)]
    pub fn append_to(self, text: &mut Vec<Symbol>) {
        match self {
            Self::Nothing => {}
            Self::Symbol(symbol) => text.push(symbol),
            Self::Symbols(symbols) => text.extend(symbols),
            Self::Copy(source) => copy(source, text),
        }
    }
}

/// Most copies are short, and one of a fixed size needs no loop.
#[inline(always)]
fn copy(source: Range<usize>, text: &mut Vec<Symbol>) {
    const SHORT: usize = 12;
    let end = text.len() + source.len();
    match text[source.start..].first_chunk::<SHORT>().copied() {
        Some(chunk) if source.len() <= SHORT => {
            text.extend_from_slice(&chunk);
            text.truncate(end);
        }
        _ if source.end <= text.len() => text.extend_from_within(source),
        _ => source.for_each(|index| text.push(text[index])),
    }
}
