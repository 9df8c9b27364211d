//! In LZ77 and LZSS, choosing the tokens and turning them into bits are separate jobs. Here they meet.
//!
//! A [`TokenCode`] sends one token at a time. A [`BlockCode`] must see a block of them first.

mod blocks;
mod field_coder;

pub use blocks::{BlockCode, InBlocks, read_offset, write_offset};
pub use field_coder::{FieldCoder, TokenField};

use std::marker::PhantomData;

use super::chains::Match;
use super::matcher::Matcher;
use super::sliding::Sliding;
use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Encoder, Event, Fields, Framing, Step, Token};
use crate::error::Result;
use crate::text::Symbol;

/// A token before it has become bits.
pub trait WindowToken: Copy {
    /// The one that the method chooses for `text[at..]`.
    fn at(at: usize, text: &[Symbol], sliding: &Sliding, matcher: &mut Matcher) -> Self;

    /// How many symbols it stands for.
    fn length(self) -> usize;

    fn sent_as(self, fields: Fields) -> Token;
}

/// Does what a token says to the end of `text`.
#[inline(always)]
fn obey(
    token: Token,
    sliding: &Sliding,
    text: &mut Vec<Symbol>,
    input: &BitReader,
) -> Result<Event> {
    if let Token::Match { offset, length, .. }
    | Token::Triple { offset, length: length @ 1.., .. } = token
    {
        sliding.copy(Match { offset: offset as usize, length: length as usize }, text, input)?;
    }
    if let Token::Literal { symbol, .. } | Token::Triple { next: symbol, .. } = token {
        text.push(symbol);
    }
    Ok(Event::Token(token))
}

/// Near offsets are the likely ones, but there are too many to count each. So an offset is sent as
/// its magnitude, which is the number of binary digits after its first, and then those digits.
pub fn magnitude(offset: usize) -> u32 {
    offset.ilog2()
}

/// A way to send tokens one at a time.
pub trait TokenCode<T> {
    fn write(&mut self, token: T, out: &mut Bits) -> Result<Fields>;

    /// The next token, or `None` when the code is complete.
    fn read(
        &mut self,
        input: &mut BitReader,
        text: &[Symbol],
        length: Option<usize>,
    ) -> Result<Option<Token>>;

    /// Sends an end mark, if the code has one and it has not been sent.
    fn finish(&mut self, _: &mut Bits) -> Result<Option<Framing>> {
        Ok(None)
    }

    /// Takes back the latest token, if the code has learnt from it.
    fn undo(&mut self, _: Token) {}
}

/// A window method with its token code.
pub trait WindowCodec<T>: Encoder + Decoder {
    /// Sends tokens that were chosen elsewhere.
    fn write_all(&mut self, tokens: &[T], out: &mut Bits) -> Result<()>;
}

pub struct OneByOne<T, C> {
    sliding: Sliding,
    matcher: Matcher,
    code: C,
    token: PhantomData<T>,
}

impl<T, C> OneByOne<T, C> {
    pub fn new(code: C, sliding: Sliding) -> Self {
        Self { matcher: sliding.matcher(), sliding, code, token: PhantomData }
    }
}

impl<T: WindowToken, C: TokenCode<T>> WindowCodec<T> for OneByOne<T, C> {
    fn write_all(&mut self, tokens: &[T], out: &mut Bits) -> Result<()> {
        tokens.iter().try_for_each(|&token| self.code.write(token, out).map(drop))?;
        self.code.finish(out).map(drop)
    }
}

impl<T: WindowToken, C: TokenCode<T>> Encoder for OneByOne<T, C> {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        if at == text.len() {
            return Ok(self.code.finish(out)?.map(|end| (0, Event::Token(Token::Framing(end)))));
        }
        let token = T::at(at, text, &self.sliding, &mut self.matcher);
        let fields = self.code.write(token, out)?;
        Ok(Some((token.length(), Event::Token(token.sent_as(fields)))))
    }

    fn reach(&self, step: &Step) -> usize {
        step.symbols.end + self.sliding.lookahead
    }

    fn undo(&mut self, _: &[Symbol], step: &Step) -> bool {
        let Event::Token(token) = step.event else { return false };
        self.code.undo(token);
        self.matcher.rewind(step.symbols.start)
    }
}

impl<T, C: TokenCode<T>> Decoder for OneByOne<T, C> {
    #[inline(always)]
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        let token = self.code.read(input, text, length)?;
        token.map(|token| obey(token, &self.sliding, text, input)).transpose()
    }
}
