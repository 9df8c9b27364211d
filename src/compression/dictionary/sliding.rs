//! What LZ77 and LZSS share: a window of recent text that serves as the dictionary.

use super::chains::Match;
use super::matcher::{Candidate, Matcher};
use super::piece::Expansion;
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
    /// Whether each token ends with a symbol, as in LZ77.
    pub sends_next: bool,
    /// The shortest match that is worth a token. In LZ77 it is 1.
    pub shortest: usize,
    /// The most candidates tried on one hash chain.
    pub effort: usize,
    /// What both sides have in the window before the text begins.
    pub history: Vec<Symbol>,
}

impl Sliding {
    pub fn matcher(&self) -> Matcher {
        Matcher::new(self.window, self.effort, self.shortest, &self.history)
    }

    /// The longest match that a token can hold when `left` symbols remain.
    pub fn longest(&self, left: usize) -> usize {
        self.lookahead.min(left).saturating_sub(self.sends_next.into())
    }

    /// The places that the encoder tried for the token at `at`. Only the window bears on them.
    pub fn candidates(&self, text: &[Symbol], at: usize) -> Vec<Candidate> {
        let skipped = at.saturating_sub(self.window);
        let history = if skipped == 0 { &self.history[..] } else { &[] };
        let mut matcher = Matcher::new(self.window, self.effort, self.shortest, history);
        matcher.candidates(&text[skipped..], at - skipped, self.longest(text.len() - at))
    }

    /// An offset is sent less 1, so that a window of 16 needs four bits.
    pub fn offset_width(&self) -> u32 {
        width_for(self.window)
    }

    /// How many lengths a token can have. LZ77 sends them from 0 on, and LZSS from the shortest on.
    pub fn lengths(&self) -> u32 {
        (self.lookahead + 1 - self.shortest) as u32
    }

    pub fn length_width(&self) -> u32 {
        width_for(self.lengths() as usize)
    }

    pub fn symbol_width(&self) -> u32 {
        width_for(self.alphabet_size as usize)
    }

    /// Why no encoder could have found this match after `written` symbols, if none could.
    pub fn fault(&self, Match { offset, length }: Match, written: usize) -> Option<String> {
        let reach = self.window.min(self.history.len() + written);
        let (shortest, longest) = (self.shortest, self.longest(usize::MAX));
        if offset == 0 {
            Some("a match needs an offset of at least 1".into())
        } else if offset > reach {
            Some(format!("offset {offset} is too far back: the window holds only {reach}"))
        } else if !(shortest..=longest).contains(&length) {
            Some(format!("length {length} does not fit: a match copies {shortest} to {longest}"))
        } else {
            None
        }
    }

    /// Appends a match to `text`. Copying a symbol at a time lets it overlap what it is writing.
    #[inline(always)]
    pub fn copy(&self, found: Match, text: &mut Vec<Symbol>, input: &BitReader) -> Result<()> {
        let is_plain = (1..=self.window.min(text.len())).contains(&found.offset)
            && (self.shortest..=self.longest(usize::MAX)).contains(&found.length);
        if is_plain {
            let start = text.len() - found.offset;
            Expansion::Copy(start..start + found.length).append_to(text);
            return Ok(());
        }
        self.copy_from_history(found, text, input)
    }

    #[cold]
    fn copy_from_history(
        &self,
        found: Match,
        text: &mut Vec<Symbol>,
        input: &BitReader,
    ) -> Result<()> {
        if let Some(fault) = self.fault(found, text.len()) {
            return Err(input.error(fault));
        }
        for _ in 0..found.length {
            text.push(match text.len().checked_sub(found.offset) {
                Some(source) => text[source],
                None => self.history[self.history.len() + text.len() - found.offset],
            });
        }
        Ok(())
    }
}
