//! A text as bytes. One edit of it shares its unchanged start with the next.

use std::fmt;
use std::ops::Deref;

use super::{Alphabet, Symbol, is_continuation};
use crate::chunked::Chunked;

/// It need not be UTF-8, since it may be a file's.
#[derive(Clone, Default, PartialEq)]
pub struct Text(Chunked<u8>);

impl Text {
    /// The first `kept` bytes, and then `ending`.
    pub fn with_ending(&self, kept: usize, ending: &[u8]) -> Self {
        let mut bytes = self.0.prefix(kept);
        bytes.extend_from_slice(ending);
        Self(bytes)
    }

    /// Another text altogether, which shares with this one what it can.
    pub fn replaced_by(&self, bytes: &[u8]) -> Self {
        let kept = self.iter().zip(bytes).take_while(|(old, new)| old == new).count();
        self.with_ending(kept, &bytes[kept..])
    }

    /// The start of the character that holds the byte at `offset`, or else the end.
    pub fn boundary(&self, offset: usize) -> usize {
        let offset = offset.min(self.len());
        let is_start = |&at: &usize| !self.get(at).copied().is_some_and(is_continuation);
        (offset.saturating_sub(3)..=offset).rfind(is_start).unwrap_or(offset)
    }

    /// Its whole characters within the first `bytes` bytes.
    pub fn start(&self, bytes: usize) -> Self {
        Self(self.0.prefix(self.boundary(bytes)))
    }

    pub fn push_symbol(&mut self, symbol: Symbol, alphabet: &Alphabet) {
        alphabet.write_symbol(symbol, &mut self.0);
    }
}

impl Deref for Text {
    type Target = Chunked<u8>;

    fn deref(&self) -> &Chunked<u8> {
        &self.0
    }
}

impl From<&[u8]> for Text {
    fn from(bytes: &[u8]) -> Self {
        Self::default().with_ending(0, bytes)
    }
}

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        text.as_bytes().into()
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        text.as_bytes().into()
    }
}

/// Bytes that are not UTF-8 become U+FFFD.
impl fmt::Display for Text {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(&String::from_utf8_lossy(&self.to_vec()))
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.to_string().fmt(formatter)
    }
}
