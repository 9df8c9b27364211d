//! Huffman codes must be made from the tokens and sent before them, so the text is taken in blocks.

use std::collections::VecDeque;

use super::{WindowCodec, WindowToken, magnitude, obey};
use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Encoder, Event, Fields, Framing, Step, Token, is_complete};
use crate::coder::sparse_code::SparseCode;
use crate::dictionary::matcher::Matcher;
use crate::dictionary::sliding::Sliding;
use crate::error::Result;
use crate::text::Symbol;

/// The tokens that start within so many symbols share their codes.
const BLOCK: usize = 1 << 14;

const CODES: Event = Event::Token(Token::Framing(Framing::Codes));

fn block_end(at: usize) -> usize {
    (at / BLOCK + 1) * BLOCK
}

/// The codes for one block of tokens.
pub trait BlockCode: Sized {
    type Token: WindowToken;

    fn write_tables(tokens: &[Self::Token], sliding: &Sliding, out: &mut Bits) -> Self;
    fn read_tables(sliding: &Sliding, input: &mut BitReader) -> Result<Self>;
    fn write(&self, token: Self::Token, out: &mut Bits) -> Fields;
    fn read(&self, input: &mut BitReader) -> Result<Token>;
}

/// Returns the widths of its magnitude and of its low digits.
pub fn write_offset(offset: usize, magnitudes: &SparseCode, out: &mut Bits) -> [u32; 2] {
    let (start, digits) = (out.len(), magnitude(offset));
    magnitudes.write(digits, out);
    let width = (out.len() - start) as u32;
    out.push_field(offset as u64, digits);
    [width, digits]
}

#[inline(always)]
pub fn read_offset(magnitudes: &SparseCode, input: &mut BitReader) -> Result<(usize, [u32; 2])> {
    let start = input.position;
    let digits = magnitudes.read(input)?;
    let width = (input.position - start) as u32;
    Ok((1 << digits | input.field(digits)? as usize, [width, digits]))
}

pub struct InBlocks<C: BlockCode> {
    sliding: Sliding,
    matcher: Matcher,
    /// The codes of the current block, and where that ends.
    block: Option<(C, usize)>,
    /// The block's tokens that are still to be sent.
    planned: VecDeque<C::Token>,
}

impl<C: BlockCode> InBlocks<C> {
    pub fn new(sliding: Sliding) -> Self {
        Self { matcher: sliding.matcher(), sliding, block: None, planned: VecDeque::new() }
    }
}

impl<C: BlockCode> WindowCodec<C::Token> for InBlocks<C> {
    fn write_all(&mut self, mut tokens: &[C::Token], out: &mut Bits) -> Result<()> {
        let mut at = 0;
        while !tokens.is_empty() {
            let (end, mut count) = (block_end(at), 0);
            while at < end && count < tokens.len() {
                (at, count) = (at + tokens[count].length(), count + 1);
            }
            let codes = C::write_tables(&tokens[..count], &self.sliding, out);
            tokens[..count].iter().for_each(|&token| _ = codes.write(token, out));
            tokens = &tokens[count..];
        }
        Ok(())
    }
}

impl<C: BlockCode> Encoder for InBlocks<C> {
    fn step(
        &mut self,
        text: &[Symbol],
        mut at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        if let (Some(token), Some((codes, _))) = (self.planned.pop_front(), &self.block) {
            return Ok(Some((
                token.length(),
                Event::Token(token.sent_as(codes.write(token, out))),
            )));
        }
        if at == text.len() {
            return Ok(None);
        }
        let (end, mut tokens) = (block_end(at), Vec::new());
        while at < end.min(text.len()) {
            let token = C::Token::at(at, text, &self.sliding, &mut self.matcher);
            at += token.length();
            tokens.push(token);
        }
        self.block = Some((C::write_tables(&tokens, &self.sliding, out), end));
        self.planned = tokens.into();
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

impl<C: BlockCode> Decoder for InBlocks<C> {
    #[inline(always)]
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
                let codes = C::read_tables(&self.sliding, input)?;
                self.block = Some((codes, block_end(text.len())));
                Ok(Some(CODES))
            }
        }
    }
}
