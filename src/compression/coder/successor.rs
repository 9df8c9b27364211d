//! Two fast codes that bet on a context being followed by what followed it lately.
//!
//! Last successor: send 1 if the same symbol comes again, and otherwise 0 and the symbol.
//! Successor rank: send the symbol's place among the guesses, in Elias gamma.
//! Until there is a whole context, both send their symbols plainly.

use crate::bits::{BitReader, Bits, width_for};
use crate::codec::{Decoder, Encoder, Event, Step, is_complete};
use crate::error::Result;
use crate::model::Model;
use crate::model::successors::Successors;
use crate::text::Symbol;

impl Encoder for Successors {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let Some(&symbol) = text.get(at) else { return Ok(None) };
        let width = width_for(self.alphabet_size as usize);
        let guess = self.list().first().copied();
        let event = if self.slots.context().is_none() {
            out.push_field(symbol.into(), width);
            Event::Plain { symbol }
        } else if self.keeps_one && guess != Some(symbol) {
            out.push(false);
            out.push_field(symbol.into(), width);
            Event::Missed { symbol, guess }
        } else {
            // In gamma, a right first guess is the single bit 1.
            let rank = self.rank(symbol);
            out.push_gamma(rank.into());
            Event::Guessed { rank }
        };
        self.learn(symbol);
        Ok(Some((1, event)))
    }

    fn undo(&mut self, symbols: &[Symbol], _: &Step) -> bool {
        self.unlearn(symbols[0]);
        true
    }
}

impl Decoder for Successors {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let size = self.alphabet_size;
        let guess = self.list().first().copied();
        let (symbol, event) = if self.slots.context().is_none() {
            let symbol = input.symbol(size)?;
            (symbol, Event::Plain { symbol })
        } else if !self.keeps_one {
            let rank = input.gamma()?;
            let too_many = || input.error(format!("there is no guess {rank}, only {size} symbols"));
            (self.guesses().nth(rank as usize - 1).ok_or_else(too_many)?, Event::Guessed { rank })
        } else if input.bit()? {
            let unseen = || input.error("a 1 repeats the last successor, but there is none yet");
            (guess.ok_or_else(unseen)?, Event::Guessed { rank: 1 })
        } else {
            let symbol = input.symbol(size)?;
            (symbol, Event::Missed { symbol, guess })
        };
        self.learn(symbol);
        text.push(symbol);
        Ok(Some(event))
    }
}
