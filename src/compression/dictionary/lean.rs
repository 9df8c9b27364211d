//! LZ78 on two symbols, without two things that it need not send.
//!
//! A phrase can be extended in only two ways. So the second time it serves as a prefix, the new
//! symbol must be the other one, and is left out. After that it can never serve again, so its
//! second child takes over its slot, and pointers grow more slowly.
//!
//! The text may end inside an old phrase that has lost its slot. That phrase is then carried on
//! until it is new, and the decoder, which is told the length, cuts off the surplus.

use std::ops::Range;

use super::lz78::PAIR;
use crate::bits::{BitReader, Bits, width_for};
use crate::codec::{Decoder, Encoder, Event, Lean, Step, Token, is_complete};
use crate::error::Result;
use crate::text::Symbol;

#[derive(Clone, Default)]
struct Phrase {
    children: [Option<u32>; 2],
    slot: u32,
    /// Where it stands in the text.
    place: Range<usize>,
}

impl Phrase {
    /// The symbol that must follow, if the other one already has.
    fn implied(&self) -> Option<Symbol> {
        self.children.iter().position(Option::is_some).map(|used| 1 - used as Symbol)
    }
}

pub struct LeanLz78 {
    /// In the order they were made.
    phrases: Vec<Phrase>,
    /// The phrases that can still be a prefix.
    slots: Vec<u32>,
}

impl Default for LeanLz78 {
    fn default() -> Self {
        Self { phrases: vec![Phrase::default()], slots: vec![0] }
    }
}

impl LeanLz78 {
    /// How many symbols all the phrases so far hold.
    pub fn written(&self) -> usize {
        self.phrases.last().map_or(0, |phrase| phrase.place.end)
    }

    /// The phrase in a slot, or why there is none.
    fn prefix(&self, slot: u32) -> std::result::Result<&Phrase, String> {
        let last = self.slots.len() - 1;
        let number = self.slots.get(slot as usize);
        let number =
            number.ok_or_else(|| format!("there is no slot {slot} yet: the last is {last}"));
        Ok(&self.phrases[*number? as usize])
    }

    /// Why this token cannot come next, if it cannot.
    pub fn fault(&self, slot: u32, symbol: Symbol) -> Option<String> {
        self.prefix(slot).map_or_else(Some, |prefix| {
            let is_used = prefix.children[symbol as usize].is_some();
            is_used.then(|| format!("slot {slot} has been followed by this symbol before"))
        })
    }

    pub fn write(&mut self, slot: u32, symbol: Symbol, left: usize, out: &mut Bits) -> Token {
        out.push_field(slot.into(), width_for(self.slots.len()));
        if self.phrases[self.slots[slot as usize] as usize].implied().is_none() {
            out.push(symbol == 1);
        }
        self.add(slot, symbol, left)
    }

    /// Makes the next phrase, of which at most `left` symbols are text.
    fn add(&mut self, pointer: u32, symbol: Symbol, left: usize) -> Token {
        let (number, start) = (self.phrases.len() as u32, self.written());
        let prefix = self.slots[pointer as usize];
        let parent = &mut self.phrases[prefix as usize];
        let symbol_width = u32::from(parent.implied().is_none());
        let fields = PAIR.with_widths([width_for(self.slots.len()), symbol_width, 0, 0]);
        let slot = if parent.implied().is_some() {
            self.slots[pointer as usize] = number;
            pointer
        } else {
            self.slots.push(number);
            self.slots.len() as u32 - 1
        };
        parent.children[symbol as usize] = Some(number);
        let length = parent.place.len() + 1;
        self.phrases.push(Phrase { children: [None; 2], slot, place: start..start + length });
        let lean = Some(Lean { prefix, surplus: length.saturating_sub(left) as u32 });
        Token::Pair { pointer, symbol, added: Some(slot), lean, fields }
    }
}

impl Encoder for LeanLz78 {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let rest = &text[at..];
        if rest.is_empty() {
            return Ok(None);
        }
        let mut phrase = &self.phrases[0];
        let symbol = loop {
            let next = rest.get(phrase.place.len()).copied().or(phrase.implied()).unwrap_or(0);
            match phrase.children[next as usize] {
                Some(longer) => phrase = &self.phrases[longer as usize],
                None => break next,
            }
        };
        let (slot, covered) = (phrase.slot, rest.len().min(phrase.place.len() + 1));
        Ok(Some((covered, Event::Token(self.write(slot, symbol, rest.len(), out)))))
    }

    fn undo(&mut self, _: &[Symbol], step: &Step) -> bool {
        let Event::Token(Token::Pair { pointer, symbol, added, lean: Some(lean), .. }) = step.event
        else {
            return false;
        };
        self.phrases.pop();
        self.phrases[lean.prefix as usize].children[symbol as usize] = None;
        if added != Some(pointer) {
            self.slots.pop();
        }
        self.slots[pointer as usize] = lean.prefix;
        true
    }
}

impl Decoder for LeanLz78 {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let slot = input.field(width_for(self.slots.len()))? as u32;
        let prefix = self.prefix(slot).map_err(|fault| input.error(fault))?;
        let symbol = prefix.implied().map_or_else(|| input.symbol(2), Ok)?;
        let (start, end) = (text.len(), length.unwrap_or(usize::MAX));
        text.extend_from_within(prefix.place.clone());
        text.push(symbol);
        text.truncate(end);
        Ok(Some(Event::Token(self.add(slot, symbol, end - start))))
    }
}
