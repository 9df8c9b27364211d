//! LZ78 (Ziv and Lempel, 1978). Cut the text into phrases that have not been seen before.
//!
//! Each is then an old phrase plus one symbol, so send a pointer and that symbol. Phrase 0 is empty.
//! The text may end inside an old phrase: that is sent again in the same way, and adds nothing.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::bits::{BitReader, Bits, width_for};
use crate::codec::{Decoder, Encoder, Event, Step, Token, is_complete};
use crate::error::Result;
use crate::text::Symbol;

pub struct Lz78 {
    alphabet_size: u32,
    /// The number of each phrase, found by its prefix's number and its last symbol.
    numbers: FxHashMap<(u32, Symbol), u32>,
    /// Where the decoder wrote each phrase.
    places: Vec<Range<usize>>,
}

impl Lz78 {
    pub fn new(alphabet_size: u32) -> Self {
        Self { alphabet_size, numbers: FxHashMap::default(), places: vec![Range::default()] }
    }

    fn phrases(&self) -> usize {
        self.numbers.len() + 1
    }

    fn add(&mut self, pointer: u32, symbol: Symbol) -> Option<u32> {
        let number = self.phrases() as u32;
        (*self.numbers.entry((pointer, symbol)).or_insert(number) == number).then_some(number)
    }
}

impl Encoder for Lz78 {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        if at == text.len() {
            return Ok(None);
        }
        let (mut pointer, mut last) = (0, at);
        while last + 1 < text.len()
            && let Some(&longer) = self.numbers.get(&(pointer, text[last]))
        {
            pointer = longer;
            last += 1;
        }
        let symbol = text[last];
        out.push_field(pointer.into(), width_for(self.phrases()));
        out.push_field(symbol.into(), width_for(self.alphabet_size as usize));
        let added = self.add(pointer, symbol);
        Ok(Some((last + 1 - at, Event::Token(Token::Pair { pointer, symbol, added }))))
    }

    fn undo(&mut self, _: &[Symbol], step: &Step) -> bool {
        if let Event::Token(Token::Pair { pointer, symbol, added: Some(_) }) = step.event {
            self.numbers.remove(&(pointer, symbol));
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
        let pointer = input.field(width_for(self.phrases()))? as u32;
        let symbol = input.symbol(self.alphabet_size)?;
        let Some(prefix) = self.places.get(pointer as usize) else {
            return Err(input.error(format!("there is no phrase {pointer} yet")));
        };
        let start = text.len();
        text.extend_from_within(prefix.clone());
        text.push(symbol);
        let added = self.add(pointer, symbol);
        self.places.extend(added.map(|_| start..text.len()));
        Ok(Some(Event::Token(Token::Pair { pointer, symbol, added })))
    }
}
