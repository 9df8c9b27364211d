//! What LZ77 and LZSS share: a window of recent text that serves as the dictionary.

use super::matcher::{Match, Matcher};
use crate::bits::{BitReader, width_for};
use crate::error::Result;
use crate::text::Symbol;

#[derive(Clone)]
pub struct Sliding {
    pub alphabet_size: u32,
    /// How far back a match may start.
    pub window: usize,
    /// How many symbols one token may cover.
    pub lookahead: usize,
    /// The most candidates tried on one hash chain.
    pub effort: usize,
    /// What both sides have in the window before the text begins.
    pub history: Vec<Symbol>,
}

impl Sliding {
    pub fn matcher(&self) -> Matcher {
        Matcher::new(self.window, self.effort, &self.history)
    }

    /// An offset is sent less 1, so that a window of 16 needs four bits.
    pub fn offset_width(&self) -> u32 {
        width_for(self.window)
    }

    pub fn symbol_width(&self) -> u32 {
        width_for(self.alphabet_size as usize)
    }

    /// Appends a match to `text`. Copying a symbol at a time lets it overlap what it is writing.
    pub fn copy(&self, found: Match, text: &mut Vec<Symbol>, input: &BitReader) -> Result<()> {
        let Match { offset, length } = found;
        let reach = self.window.min(self.history.len() + text.len());
        if offset > reach {
            return Err(
                input.error(format!("offset {offset} is beyond the {reach} symbols in the window"))
            );
        }
        for _ in 0..length {
            text.push(match text.len().checked_sub(offset) {
                Some(source) => text[source],
                None => self.history[self.history.len() + text.len() - offset],
            });
        }
        Ok(())
    }
}
