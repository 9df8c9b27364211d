//! LZW (Welch, 1984). The dictionary starts as the alphabet, so only codes need be sent.
//!
//! Send the longest known phrase, and add it plus the next symbol. The decoder learns that symbol
//! one code later, so it runs an entry behind, and may meet a code that it has not finished. Such a
//! phrase can only be the previous one plus its own first symbol.

use std::ops::Range;

use super::phrases::Phrases;
use super::piece::Expansion;
use crate::bits::{BitReader, Bits, width_for};
use crate::codec::{Decoder, Encoder, Event, Framing, Growth, Step, Token, is_complete};
use crate::error::Result;
use crate::text::Symbol;

pub type Code = u32;

/// The symbols have the first codes. Some reserved ones may follow, and then come the phrases.
#[derive(Clone, Copy)]
pub struct Numbering {
    pub first_symbol: Code,
    pub alphabet_size: u32,
    pub reserved: u32,
}

impl Numbering {
    /// The first reserved code, if there is one, clears the dictionary.
    pub fn clear(self) -> Code {
        self.first_symbol + self.alphabet_size
    }

    /// The second ends the text.
    pub fn end(self) -> Code {
        self.clear() + 1
    }

    pub fn first_phrase(self) -> Code {
        self.clear() + self.reserved
    }
}

/// What both sides agree on, and count in step.
#[derive(Clone, Copy)]
pub struct Codes {
    pub numbering: Numbering,
    min_width: u32,
    max_width: u32,
    /// The most codes in the dictionary.
    capacity: u32,
    reset_when_full: bool,
    /// How many codes have been sent since the dictionary was fresh.
    pub age: u32,
}

impl Codes {
    /// The widths are raised if the alphabet alone would fill the dictionary.
    pub fn new(
        numbering: Numbering,
        [min_width, max_width]: [u32; 2],
        reset_when_full: bool,
    ) -> Self {
        let max_width = max_width.max(width_for(numbering.first_phrase() as usize + 1));
        let (min_width, capacity) = (min_width.min(max_width), 1 << max_width);
        Self { numbering, min_width, max_width, capacity, reset_when_full, age: 0 }
    }

    /// The same dictionary, whose codes get one more bit at the point where it would have outgrown them.
    pub fn widening_when_full(self) -> Self {
        Self { max_width: self.max_width + 1, ..self }
    }

    /// The number of codes in the encoder's dictionary.
    fn in_use(&self) -> u32 {
        (self.numbering.first_phrase() + self.age).min(self.capacity)
    }

    pub fn is_full(&self) -> bool {
        self.in_use() == self.capacity
    }

    #[inline]
    pub fn width(&self) -> u32 {
        let wanted = u32::BITS
            - (self.numbering.first_phrase() + self.age).saturating_sub(1).leading_zeros();
        wanted.min(self.max_width).max(self.min_width)
    }

    /// Why this code cannot come next, if it cannot.
    #[cold]
    pub fn fault(&self, code: Code) -> Option<String> {
        let (first, last) = (self.numbering.first_symbol, self.in_use().saturating_sub(1));
        if code >= self.in_use() {
            Some(format!("there is no code {code} yet: the last is {last}"))
        } else if code < first {
            Some(format!("there is no code {code}: the first is {first}"))
        } else if code > self.numbering.end() && code < self.numbering.first_phrase() {
            Some(format!("code {code} is reserved, and stands for nothing"))
        } else {
            None
        }
    }

    /// What a code does, if it is one of the two reserved ones that do anything.
    pub fn mark(&self, code: Code) -> Option<Framing> {
        match code {
            _ if code >= self.numbering.first_phrase() => None,
            _ if code == self.numbering.clear() => {
                Some(Framing::Clear { code, width: self.width() })
            }
            _ if code == self.numbering.end() => {
                Some(Framing::EndCode { code, width: self.width() })
            }
            _ => None,
        }
    }

    /// Counts a code as sent, and says what becomes of the dictionary.
    #[inline]
    pub fn advance(&mut self, code: Code, text_goes_on: bool) -> (Growth, Token) {
        let growth = match self.is_full() {
            _ if !text_goes_on => Growth::Ended,
            false => Growth::Added(self.in_use()),
            true if self.reset_when_full => Growth::Reset,
            true => Growth::Frozen,
        };
        let token = Token::Code { code, width: self.width(), age: self.age, growth };
        self.age = if growth == Growth::Reset { 0 } else { self.age + 1 };
        (growth, token)
    }
}

pub struct LzwEncoder {
    pub codes: Codes,
    dictionary: Phrases,
}

impl LzwEncoder {
    pub fn new(codes: Codes) -> Self {
        Self { codes, dictionary: Phrases::new(codes.numbering.first_phrase()) }
    }

    /// Takes the longest known phrase of a text that is not empty. `send` gets its code and width.
    #[inline]
    pub fn take(&mut self, text: &[Symbol], send: impl FnOnce(Code, u32)) -> (usize, Token) {
        let first = self.codes.numbering.first_symbol + text[0];
        let (code, more) = self.dictionary.walk(first, &text[1..]);
        let length = 1 + more;
        send(code, self.codes.width());
        let (growth, token) = self.codes.advance(code, length < text.len());
        match growth {
            Growth::Added(_) => self.dictionary.add(code, text[length]),
            Growth::Reset => self.reset(),
            Growth::Frozen | Growth::Ended => {}
        }
        (length, token)
    }

    pub fn reset(&mut self) {
        self.dictionary.clear();
        self.codes.age = 0;
    }
}

impl Encoder for LzwEncoder {
    #[inline]
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        if at == text.len() {
            return Ok(None);
        }
        let (length, token) =
            self.take(&text[at..], |code, width| out.push_field(code.into(), width));
        Ok(Some((length, Event::Token(token))))
    }

    fn undo(&mut self, _: &[Symbol], step: &Step) -> bool {
        let Event::Token(Token::Code { age, growth, .. }) = step.event else { return false };
        if let Growth::Added(_) = growth {
            self.dictionary.pop();
        }
        self.codes.age = age;
        growth != Growth::Reset
    }
}

#[derive(Clone)]
pub struct LzwDecoder {
    pub codes: Codes,
    /// Where each code's phrase stands in the text. The newest ends one symbol past what is known.
    /// A symbol too is copied once it has been seen, which saves a branch that is hard to guess.
    dictionary: Vec<Range<u32>>,
}

impl LzwDecoder {
    pub fn new(codes: Codes) -> Self {
        Self { codes, dictionary: vec![0..0; codes.numbering.first_phrase() as usize] }
    }

    /// What a code stands for. `input` has just given it.
    #[inline(always)]
    pub fn look_up(&self, code: Code, input: &BitReader) -> Result<Expansion> {
        match self.dictionary.get(code as usize).filter(|place| !place.is_empty()) {
            // For the unfinished entry, the last symbol copied is the first one written.
            Some(place) => Ok(Expansion::Copy(place.start as usize..place.end as usize)),
            None => match self.codes.fault(code) {
                Some(fault) => Err(input.error(fault)),
                None => Ok(Expansion::Symbol(code - self.codes.numbering.first_symbol)),
            },
        }
    }

    /// Starts an entry: the phrase now at `place`, plus whatever comes next.
    #[inline(always)]
    pub fn learn(&mut self, code: Code, place: Range<usize>, text_goes_on: bool) -> Token {
        let (growth, token) = self.codes.advance(code, text_goes_on);
        let (start, end) = (place.start as u32, place.end as u32);
        self.dictionary[code as usize] = start..end;
        match growth {
            Growth::Added(_) => self.dictionary.push(start..end + 1),
            Growth::Reset => self.reset(),
            Growth::Frozen | Growth::Ended => {}
        }
        token
    }

    pub fn reset(&mut self) {
        self.dictionary.truncate(self.codes.numbering.first_phrase() as usize);
        self.codes.age = 0;
    }
}

impl Decoder for LzwDecoder {
    #[inline(always)]
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let (code, start) = (input.field(self.codes.width())? as Code, text.len());
        self.look_up(code, input)?.append_to(text);
        let text_goes_on = !is_complete(input, text, length);
        Ok(Some(Event::Token(self.learn(code, start..text.len(), text_goes_on))))
    }
}
