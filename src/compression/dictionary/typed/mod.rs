//! Tokens as text: the notation that the page prints, and the way back from it to bits.
//!
//! Typed tokens go through the encoder's own writer, so the real decoder does the decoding.

mod lists;
mod notation;
mod scanner;
mod symbols;
mod transforms;
mod window;

use std::ops::Range;

use crate::bits::Bits;
use crate::codec::Token;
use crate::text::Alphabet;
use crate::transform::bwt::LastColumn;

pub use lists::{file, lean, lz78, lzw, z_codes};
pub use notation::{Notation, SymbolStyle};
pub use scanner::{Scanner, written};
pub use transforms::{columns, ranks, runs};
pub use window::{lz77, lzss};

/// The first token that is wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    /// Its bytes in the [plain](crate::text::numbers::plain) form of what was typed.
    pub span: Range<usize>,
    pub reason: String,
}

/// The code of the tokens up to the first mistake.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Assembly {
    pub bits: Bits,
    /// The length of the text, where the bits alone do not tell it.
    pub length: Option<usize>,
    pub mistake: Option<Mistake>,
}

impl Scanner<'_> {
    /// Blames a token that could not be read.
    fn unreadable(&self, reason: String) -> Mistake {
        Mistake { span: self.span(), reason }
    }

    /// Blames the token just read, if there is a fault in it.
    fn check(&self, fault: Option<String>) -> Result<(), Mistake> {
        self.checked(fault.map_or(Ok(()), Err))
    }

    fn checked<T>(&self, outcome: Result<T, String>) -> Result<T, Mistake> {
        outcome.map_err(|reason| Mistake { span: self.span_read(), reason })
    }

    /// Reads the next token in brackets with `inside`, if there is one.
    fn token<T>(
        &mut self,
        inside: impl FnOnce(&mut Self) -> Result<T, String>,
    ) -> Result<Option<T>, Mistake> {
        if !self.open() {
            return Ok(None);
        }
        let token = inside(self).and_then(|token| self.close().map(|()| token));
        token.map(Some).map_err(|reason| self.unreadable(reason))
    }
}

/// A token in our own notation, if it is one that a student would write.
pub fn print(token: Token, alphabet: &Alphabet) -> Option<String> {
    Notation::default().print(token, 0, alphabet)
}

/// A sorted block as it is typed, on a line of its own: the last column, then the row.
pub fn print_column(column: &LastColumn, alphabet: &Alphabet) -> String {
    let symbols: String = column.symbols.iter().map(|&symbol| written(symbol, alphabet)).collect();
    format!("({symbols}, {})", column.row)
}
