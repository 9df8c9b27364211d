//! LZSS (Storer and Szymanski, 1982). LZ77 pays for a match even where there is none, and for a
//! symbol even where a match could follow. Here a flag says which of the two comes next.

use super::matcher::{Match, Matcher};
use super::sliding::Sliding;
use crate::bits::{BitReader, Bits, width_for};
use crate::codec::{Decoder, Encoder, Event, Step, Token, is_complete};
use crate::error::Result;
use crate::text::Symbol;

const MIN_MATCH: usize = 2;

pub struct Lzss {
    sliding: Sliding,
    matcher: Matcher,
}

impl Lzss {
    pub fn new(sliding: Sliding) -> Self {
        Self { matcher: sliding.matcher(), sliding }
    }

    fn length_width(&self) -> u32 {
        width_for(self.sliding.lookahead - MIN_MATCH + 1)
    }
}

fn event(Match { offset, length }: Match) -> Event {
    Event::Token(Token::Match { offset: offset as u32, length: length as u32 })
}

impl Encoder for Lzss {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let Some(&symbol) = text.get(at) else { return Ok(None) };
        let found = self.matcher.find(text, at, self.sliding.lookahead);
        let is_match = found.length >= MIN_MATCH;
        out.push(is_match);
        if is_match {
            out.push_field(found.offset as u64 - 1, self.sliding.offset_width());
            out.push_field((found.length - MIN_MATCH) as u64, self.length_width());
            Ok(Some((found.length, event(found))))
        } else {
            out.push_field(symbol.into(), self.sliding.symbol_width());
            Ok(Some((1, Event::Token(Token::Literal { symbol }))))
        }
    }

    fn horizon(&self) -> usize {
        self.sliding.lookahead
    }

    fn undo(&mut self, _: &[Symbol], step: &Step) -> bool {
        self.matcher.rewind(step.symbols.start);
        true
    }
}

impl Decoder for Lzss {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        if !input.bit()? {
            let symbol = input.symbol(self.sliding.alphabet_size)?;
            text.push(symbol);
            return Ok(Some(Event::Token(Token::Literal { symbol })));
        }
        let offset = input.field(self.sliding.offset_width())? as usize + 1;
        let length = input.field(self.length_width())? as usize + MIN_MATCH;
        if length > self.sliding.lookahead {
            return Err(input.error(format!("length {length} does not fit the lookahead")));
        }
        self.sliding.copy(Match { offset, length }, text, input)?;
        Ok(Some(event(Match { offset, length })))
    }
}
