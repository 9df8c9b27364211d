//! LZ78 (Ziv and Lempel, 1978). Cut the text into phrases that have not been seen before.
//!
//! Each is then an old phrase plus one symbol, so send a pointer and that symbol. Phrase 0 is empty.
//! The text may end inside an old phrase: that is sent again in the same way, and adds nothing.

use std::ops::Range;

use super::phrases::Phrases;
use crate::bits::{BitReader, Bits, width_for};
use crate::codec::{Decoder, Encoder, Event, FieldKind, FieldLayout, Step, Token, is_complete};
use crate::error::Result;
use crate::text::Symbol;

pub const PAIR: FieldLayout = FieldLayout::of(&[FieldKind::Pointer, FieldKind::Symbol]);

pub struct Lz78 {
    alphabet_size: u32,
    phrases: Phrases,
    /// Where the decoder wrote each phrase.
    places: Vec<Range<usize>>,
}

impl Lz78 {
    pub fn new(alphabet_size: u32) -> Self {
        Self { alphabet_size, phrases: Phrases::new(1), places: vec![Range::default()] }
    }

    /// Why this pointer cannot come next, if it cannot.
    pub fn fault(&self, pointer: u32) -> Option<String> {
        let last = self.phrases.next_number() - 1;
        (pointer > last).then(|| format!("there is no phrase {pointer} yet: the last is {last}"))
    }

    /// Every token gets a number, even one that spells an old phrase, unless that ends the text.
    pub fn write(
        &mut self,
        (pointer, symbol): (u32, Symbol),
        is_last: bool,
        out: &mut Bits,
    ) -> Token {
        out.push_field(pointer.into(), self.pointer_width());
        out.push_field(symbol.into(), width_for(self.alphabet_size as usize));
        self.add(pointer, symbol, is_last)
    }

    fn pointer_width(&self) -> u32 {
        width_for(self.phrases.next_number() as usize)
    }

    fn add(&mut self, pointer: u32, symbol: Symbol, is_last: bool) -> Token {
        let fields =
            PAIR.with_widths([self.pointer_width(), width_for(self.alphabet_size as usize), 0, 0]);
        let is_old = is_last && self.phrases.walk(pointer, &[symbol]).1 == 1;
        let added = (!is_old).then(|| self.phrases.next_number());
        if added.is_some() {
            self.phrases.add(pointer, symbol);
        }
        Token::Pair { pointer, symbol, added, lean: None, fields }
    }
}

impl Encoder for Lz78 {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let Some((_, all_but_last)) = text[at..].split_last() else { return Ok(None) };
        let (pointer, known) = self.phrases.walk(0, all_but_last);
        let token = self.write((pointer, text[at + known]), known == all_but_last.len(), out);
        Ok(Some((known + 1, Event::Token(token))))
    }

    fn undo(&mut self, _: &[Symbol], step: &Step) -> bool {
        if let Event::Token(Token::Pair { added: Some(_), .. }) = step.event {
            self.phrases.pop();
        }
        true
    }
}

impl Decoder for Lz78 {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let pointer = input.field(self.pointer_width())? as u32;
        let symbol = input.symbol(self.alphabet_size)?;
        if let Some(fault) = self.fault(pointer) {
            return Err(input.error(fault));
        }
        let start = text.len();
        text.extend_from_within(self.places[pointer as usize].clone());
        text.push(symbol);
        let token = self.add(pointer, symbol, is_complete(input, text, length));
        if let Token::Pair { added: Some(_), .. } = token {
            self.places.push(start..text.len());
        }
        Ok(Some(Event::Token(token)))
    }
}
