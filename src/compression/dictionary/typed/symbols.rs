//! Typed symbols in the notations of other books. Each is read whichever is chosen for printing,
//! unless it could mean something else.

use super::scanner::Scanned;
use super::{Mistake, Scanner, SymbolStyle};
use crate::text::Symbol;

impl Scanner<'_> {
    /// One symbol: as [`symbol`](Self::symbol) reads it, as `ASCII('a')` or `C(a)`, or by its number.
    pub(super) fn styled_symbol(&mut self, style: SymbolStyle) -> Scanned<Symbol> {
        let rest = self.rest.trim_start();
        let wrapped = ["ASCII(", "ascii(", "C(", "c("].iter().find_map(|it| rest.strip_prefix(it));
        if let Some(inside) = wrapped {
            self.rest = inside;
            return self.wrapped_symbol();
        }
        let is_number = match rest.bytes().take_while(u8::is_ascii_digit).count() {
            0 => false,
            _ if style == SymbolStyle::Number => true,
            2.. if self.alphabet.is_bytes() => true,
            _ => ('0'..='9').all(|digit| self.alphabet.symbol(digit).is_none()),
        };
        if !is_number {
            return self.symbol();
        }
        match (self.number("a symbol's number")?, self.alphabet.size()) {
            (number, size) if number < size => Ok(number),
            (number, size) => {
                Err(format!("there is no symbol {number} in an alphabet of {size}, counted from 0"))
            }
        }
    }

    fn wrapped_symbol(&mut self) -> Scanned<Symbol> {
        // In here the token's own bracket closes nothing.
        let closer = self.closer.take();
        let symbol = if self.rest.starts_with(" )") { self.look_up(' ') } else { self.symbol() };
        self.closer = closer;
        let symbol = symbol?;
        if self.take(&[')']) { Ok(symbol) } else { Err(self.expected("“)”")) }
    }

    /// The next symbol of running text, unless that ends or a token in brackets comes first.
    pub(super) fn bare_symbol(&mut self, keeps_spaces: bool) -> Result<Option<Symbol>, Mistake> {
        if !keeps_spaces {
            self.rest = self.rest.trim_start();
        }
        self.begin();
        let Some(first) = self.rest.chars().next().filter(|_| !self.is_at_tuple()) else {
            return Ok(None);
        };
        let symbol = if first.is_whitespace() {
            self.rest = &self.rest[first.len_utf8()..];
            self.look_up(first)
        } else {
            self.symbol()
        };
        self.checked(symbol).map(Some)
    }
}
