//! LZW (Welch, 1984). The dictionary starts as the alphabet, so only codes need be sent.
//!
//! Send the longest known phrase, and add it plus the next symbol. The decoder learns that symbol
//! one code later, so it runs an entry behind, and may meet a code that it has not finished. Such a
//! phrase can only be the previous one plus its own first symbol.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::bits::{BitReader, Bits, width_for};
use crate::codec::{Decoder, Encoder, Event, Growth, Step, Token, is_complete};
use crate::error::Result;
use crate::text::Symbol;

pub type Code = u32;

/// What both sides agree on, and count in step.
#[derive(Clone, Copy)]
pub struct Codes {
    alphabet_size: u32,
    capacity: u32,
    fixed_width: bool,
    reset_when_full: bool,
    /// How many codes have been sent since the dictionary was fresh.
    age: u32,
}

impl Codes {
    /// `max_width` is raised if the alphabet alone would fill the dictionary.
    pub fn new(
        alphabet_size: u32,
        max_width: u32,
        fixed_width: bool,
        reset_when_full: bool,
    ) -> Self {
        let capacity = 1 << max_width.max(width_for(alphabet_size as usize + 1));
        Self { alphabet_size, capacity, fixed_width, reset_when_full, age: 0 }
    }

    /// The number of codes in the encoder's dictionary.
    fn in_use(&self) -> u32 {
        self.capacity.min(self.alphabet_size + self.age)
    }

    fn width(&self) -> u32 {
        width_for(if self.fixed_width { self.capacity } else { self.in_use().max(2) } as usize)
    }

    /// Counts a code as sent, and says what becomes of the dictionary.
    fn advance(&mut self, code: Code, text_goes_on: bool) -> (Growth, Event) {
        let growth = match self.in_use() {
            _ if !text_goes_on => Growth::Ended,
            next if next < self.capacity => Growth::Added(next),
            _ if self.reset_when_full => Growth::Reset,
            _ => Growth::Frozen,
        };
        let event = Event::Token(Token::Code { code, age: self.age, growth });
        self.age = if growth == Growth::Reset { 0 } else { self.age + 1 };
        (growth, event)
    }
}

pub struct LzwEncoder {
    codes: Codes,
    /// The code of each added phrase, found by its prefix's code and its last symbol.
    dictionary: FxHashMap<(Code, Symbol), Code>,
    /// The same keys in order, for undoing.
    added: Vec<(Code, Symbol)>,
}

impl LzwEncoder {
    pub fn new(codes: Codes) -> Self {
        Self { codes, dictionary: FxHashMap::default(), added: Vec::new() }
    }
}

impl Encoder for LzwEncoder {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let Some(mut code) = text.get(at).copied() else { return Ok(None) };
        let mut end = at + 1;
        while let Some(&longer) = text.get(end).and_then(|&next| self.dictionary.get(&(code, next)))
        {
            code = longer;
            end += 1;
        }
        out.push_field(code.into(), self.codes.width());

        let (growth, event) = self.codes.advance(code, end < text.len());
        if let Growth::Added(new) = growth {
            self.dictionary.insert((code, text[end]), new);
            self.added.push((code, text[end]));
        } else if growth == Growth::Reset {
            self.dictionary.clear();
            self.added.clear();
        }
        Ok(Some((end - at, event)))
    }

    fn undo(&mut self, _: &[Symbol], step: &Step) -> bool {
        let Event::Token(Token::Code { age, growth, .. }) = step.event else { return false };
        if let Growth::Added(_) = growth
            && let Some(key) = self.added.pop()
        {
            self.dictionary.remove(&key);
        }
        self.codes.age = age;
        growth != Growth::Reset
    }
}

pub struct LzwDecoder {
    codes: Codes,
    /// Where each added phrase stands in the text. The newest ends one symbol past what is known.
    dictionary: Vec<Range<usize>>,
}

impl LzwDecoder {
    pub fn new(codes: Codes) -> Self {
        Self { codes, dictionary: Vec::new() }
    }
}

impl Decoder for LzwDecoder {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let code = input.field(self.codes.width())? as Code;
        let start = text.len();
        if code < self.codes.alphabet_size {
            text.push(code);
        } else if let Some(phrase) = self.dictionary.get((code - self.codes.alphabet_size) as usize)
        {
            // For the unfinished entry, the last symbol copied is the first one written.
            phrase.clone().for_each(|source| text.push(text[source]));
        } else {
            return Err(input.error(format!("there is no code {code} yet")));
        }

        let (growth, event) = self.codes.advance(code, !is_complete(input, text, length));
        if let Growth::Added(_) = growth {
            self.dictionary.push(start..text.len() + 1);
        } else if growth == Growth::Reset {
            self.dictionary.clear();
        }
        Ok(Some(event))
    }
}
