//! Tokens by Huffman coding, as in DEFLATE. One code serves both symbols and lengths, which does
//! away with the flag, and a second serves the magnitudes of offsets.
//!
//! The codes must be made from the tokens and sent before them, so the text is taken in blocks.

use std::collections::VecDeque;

use super::{Item, MIN_MATCH, magnitude, obey};
use crate::compression::bits::{BitReader, Bits};
use crate::compression::codec::{
    Decoder, Encoder, Event, FieldKind, FieldLayout, Fields, Framing, Step, Token, is_complete,
};
use crate::compression::coder::sparse_code::SparseCode;
use crate::compression::dictionary::chains::Match;
use crate::compression::dictionary::matcher::Matcher;
use crate::compression::dictionary::sliding::Sliding;
use crate::compression::error::Result;
use crate::compression::text::Symbol;

/// The tokens that start within so many symbols share their codes.
const BLOCK: usize = 1 << 14;

const CODES: Event = Event::Token(Token::Framing(Framing::Codes));

fn block_end(at: usize) -> usize {
    (at / BLOCK + 1) * BLOCK
}

struct Codes {
    alphabet_size: u32,
    /// The symbols, and after them the lengths.
    heads: SparseCode,
    magnitudes: SparseCode,
}

fn head(item: Item, alphabet_size: u32) -> u32 {
    match item {
        Item::Literal(symbol) => symbol,
        Item::Copy(found) => alphabet_size + (found.length - MIN_MATCH) as u32,
    }
}

/// How many items each of the two codes may have.
fn limits(sliding: &Sliding) -> [u32; 2] {
    let lengths = (sliding.lookahead - MIN_MATCH + 1) as u32;
    [sliding.alphabet_size + lengths, magnitude(sliding.window) + 1]
}

impl Codes {
    fn write_tables(items: &[Item], sliding: &Sliding, out: &mut Bits) -> Self {
        let alphabet_size = sliding.alphabet_size;
        let [mut heads, mut magnitudes] = limits(sliding).map(|limit| vec![0; limit as usize]);
        for &item in items {
            heads[head(item, alphabet_size) as usize] += 1;
            if let Item::Copy(found) = item {
                magnitudes[magnitude(found.offset) as usize] += 1;
            }
        }
        let heads = SparseCode::write_table(&heads, out);
        Self { alphabet_size, heads, magnitudes: SparseCode::write_table(&magnitudes, out) }
    }

    fn read_tables(sliding: &Sliding, input: &mut BitReader) -> Result<Self> {
        let [heads, magnitudes] = limits(sliding);
        Ok(Self {
            alphabet_size: sliding.alphabet_size,
            heads: SparseCode::read_table(heads, input)?,
            magnitudes: SparseCode::read_table(magnitudes, input)?,
        })
    }

    fn write(&self, item: Item, out: &mut Bits) -> Fields {
        let start = out.len();
        self.heads.write(head(item, self.alphabet_size), out);
        let (middle, mut digits) = (out.len(), 0);
        if let Item::Copy(found) = item {
            digits = magnitude(found.offset);
            self.magnitudes.write(digits, out);
            out.push_field(found.offset as u64, digits);
        }
        fields(item, [start, middle, out.len()], digits)
    }

    fn read(&self, input: &mut BitReader) -> Result<Token> {
        let start = input.position;
        let head = self.heads.read(input)?;
        let (middle, mut digits, mut item) = (input.position, 0, Item::Literal(head));
        if let Some(extra) = head.checked_sub(self.alphabet_size) {
            digits = self.magnitudes.read(input)?;
            let offset = 1 << digits | input.field(digits)? as usize;
            item = Item::Copy(Match { offset, length: extra as usize + MIN_MATCH });
        }
        Ok(item.token(fields(item, [start, middle, input.position], digits)))
    }
}

fn fields(item: Item, [start, middle, end]: [usize; 3], digits: u32) -> Fields {
    const LITERAL: &FieldLayout = &FieldLayout::of(&[FieldKind::Symbol]);
    const MATCH: &FieldLayout = &FieldLayout::of(&[
        FieldKind::Length { less: 0 },
        FieldKind::Magnitude,
        FieldKind::LowDigits,
    ]);
    let layout = if matches!(item, Item::Copy(_)) { MATCH } else { LITERAL };
    layout.with_widths([(middle - start) as u32, (end - middle) as u32 - digits, digits, 0])
}

pub struct HuffmanLzss {
    sliding: Sliding,
    matcher: Matcher,
    /// The codes of the current block, and where that ends.
    block: Option<(Codes, usize)>,
    /// The block's tokens that are still to be sent.
    planned: VecDeque<Item>,
}

impl HuffmanLzss {
    pub fn new(sliding: Sliding) -> Self {
        Self { matcher: sliding.matcher(), sliding, block: None, planned: VecDeque::new() }
    }

    /// Sends tokens that were chosen elsewhere.
    pub fn write_all(sliding: &Sliding, mut items: &[Item], out: &mut Bits) {
        let mut at = 0;
        while !items.is_empty() {
            let (end, mut count) = (block_end(at), 0);
            while at < end && count < items.len() {
                (at, count) = (at + items[count].length(), count + 1);
            }
            let codes = Codes::write_tables(&items[..count], sliding, out);
            items[..count].iter().for_each(|&item| _ = codes.write(item, out));
            items = &items[count..];
        }
    }
}

impl Encoder for HuffmanLzss {
    fn step(
        &mut self,
        text: &[Symbol],
        mut at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        if let (Some(item), Some((codes, _))) = (self.planned.pop_front(), &self.block) {
            return Ok(Some((item.length(), Event::Token(item.token(codes.write(item, out))))));
        }
        if at == text.len() {
            return Ok(None);
        }
        let (end, mut items) = (block_end(at), Vec::new());
        while at < end.min(text.len()) {
            let item = Item::at(at, text, &self.sliding, &mut self.matcher);
            at += item.length();
            items.push(item);
        }
        self.block = Some((Codes::write_tables(&items, &self.sliding, out), end));
        self.planned = items.into();
        Ok(Some((0, CODES)))
    }

    fn reach(&self, step: &Step) -> usize {
        block_end(step.symbols.start) + self.sliding.lookahead
    }

    /// Steps are taken back by whole blocks, because they all have their block's reach.
    fn undo(&mut self, _: &[Symbol], step: &Step) -> bool {
        self.planned.clear();
        self.matcher.rewind(step.symbols.start)
    }
}

impl Decoder for HuffmanLzss {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        match &self.block {
            _ if is_complete(input, text, length) => Ok(None),
            Some((codes, end)) if text.len() < *end => {
                obey(codes.read(input)?, &self.sliding, text, input).map(Some)
            }
            _ => {
                let codes = Codes::read_tables(&self.sliding, input)?;
                self.block = Some((codes, block_end(text.len())));
                Ok(Some(CODES))
            }
        }
    }
}
