//! LZ77 (Ziv and Lempel, 1977). Each token is a triple: go back `offset`, copy `length` symbols,
//! then add one more. That last symbol is what lets new symbols in, and it is always sent.

use super::chains::Match;
use super::matcher::Matcher;
use super::sliding::Sliding;
use crate::compression::bits::{BitReader, Bits};
use crate::compression::codec::{
    Decoder, Encoder, Event, FieldKind, FieldLayout, Step, Token, is_complete,
};
use crate::compression::error::Result;
use crate::compression::text::Symbol;

const TRIPLE: FieldLayout = FieldLayout::of(&[
    FieldKind::Offset { less: 1 },
    FieldKind::Length { less: 0 },
    FieldKind::Symbol,
]);

pub struct Lz77 {
    sliding: Sliding,
    matcher: Matcher,
}

impl Lz77 {
    pub fn new(sliding: Sliding) -> Self {
        Self { matcher: sliding.matcher(), sliding }
    }
}

pub fn write(sliding: &Sliding, found: Match, next: Symbol, out: &mut Bits) {
    out.push_field(found.offset.saturating_sub(1) as u64, sliding.offset_width());
    out.push_field(found.length as u64, sliding.length_width());
    out.push_field(next.into(), sliding.symbol_width());
}

fn event(sliding: &Sliding, Match { offset, length }: Match, next: Symbol) -> Event {
    let fields = TRIPLE.with_widths([
        sliding.offset_width(),
        sliding.length_width(),
        sliding.symbol_width(),
        0,
    ]);
    Event::Token(Token::Triple { offset: offset as u32, length: length as u32, next, fields })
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
        let longest = self.sliding.longest(text.len() - at);
        let found = self.matcher.find(text, at, longest).unwrap_or_default();
        let next = text[at + found.length];
        write(&self.sliding, found, next, out);
        Ok(Some((found.length + 1, event(&self.sliding, found, next))))
    }

    fn reach(&self, step: &Step) -> usize {
        step.symbols.end + self.sliding.lookahead
    }

    fn undo(&mut self, _: &[Symbol], step: &Step) -> bool {
        self.matcher.rewind(step.symbols.start)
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
        let length = input.field(self.sliding.length_width())? as usize;
        let next = input.symbol(self.sliding.alphabet_size)?;
        let found = (length > 0).then_some(Match { offset, length });
        if let Some(found) = found {
            self.sliding.copy(found, text, input)?;
        }
        text.push(next);
        Ok(Some(event(&self.sliding, found.unwrap_or_default(), next)))
    }
}
