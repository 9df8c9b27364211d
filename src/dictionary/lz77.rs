//! LZ77 (Ziv and Lempel, 1977). Each token is a triple: go back `offset`, copy `length` symbols,
//! then add one more. That last symbol is what lets new symbols in, and it is always sent.

use super::matcher::{Match, Matcher};
use super::sliding::Sliding;
use crate::bits::{BitReader, Bits, width_for};
use crate::codec::{Decoder, Encoder, Event, Step, Token, is_complete};
use crate::error::Result;
use crate::text::Symbol;

pub struct Lz77 {
    sliding: Sliding,
    matcher: Matcher,
}

impl Lz77 {
    pub fn new(sliding: Sliding) -> Self {
        Self { matcher: sliding.matcher(), sliding }
    }
}

fn event(Match { offset, length }: Match, next: Symbol) -> Event {
    Event::Token(Token::Triple { offset: offset as u32, length: length as u32, next })
}

impl Encoder for Lz77 {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        if at == text.len() {
            return Ok(None);
        }
        let leaving_one = self.sliding.lookahead.min(text.len() - at) - 1;
        let found = self.matcher.find(text, at, leaving_one);
        let next = text[at + found.length];
        out.push_field(found.offset.saturating_sub(1) as u64, self.sliding.offset_width());
        out.push_field(found.length as u64, width_for(self.sliding.lookahead));
        out.push_field(next.into(), self.sliding.symbol_width());
        Ok(Some((found.length + 1, event(found, next))))
    }

    fn horizon(&self) -> usize {
        self.sliding.lookahead
    }

    fn undo(&mut self, _: &[Symbol], step: &Step) -> bool {
        self.matcher.rewind(step.symbols.start);
        true
    }
}

impl Decoder for Lz77 {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let offset = input.field(self.sliding.offset_width())? as usize + 1;
        let length = input.field(width_for(self.sliding.lookahead))? as usize;
        let next = input.symbol(self.sliding.alphabet_size)?;
        if length >= self.sliding.lookahead {
            return Err(input.error(format!("length {length} does not fit the lookahead")));
        }
        let found = if length == 0 { Match::default() } else { Match { offset, length } };
        self.sliding.copy(found, text, input)?;
        text.push(next);
        Ok(Some(event(found, next)))
    }
}
