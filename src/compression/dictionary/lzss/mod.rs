//! LZSS (Storer and Szymanski, 1982). LZ77 pays for a match even where there is none, and for a
//! symbol even where a match could follow. Here each token is one or the other.
//!
//! Choosing the tokens and turning them into bits are separate jobs, and the second can be done in
//! four ways: [`FixedFields`], [`Gamma`], [`Adaptive`] and [`HuffmanLzss`].

mod adaptive;
mod huffman;
mod plain;

pub use adaptive::Adaptive;
pub use huffman::HuffmanLzss;
pub use plain::{FixedFields, Gamma};

use super::chains::Match;
use super::matcher::Matcher;
use super::sliding::Sliding;
use crate::compression::bits::{BitReader, Bits};
use crate::compression::codec::{Decoder, Encoder, Event, Fields, Framing, Step, Token};
use crate::compression::error::Result;
use crate::compression::text::Symbol;

const MIN_MATCH: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Item {
    Literal(Symbol),
    Copy(Match),
}

impl Item {
    /// The token at `at`: the longest match if there is one, and else the symbol.
    fn at(at: usize, text: &[Symbol], sliding: &Sliding, matcher: &mut Matcher) -> Self {
        matcher.find(text, at, sliding.lookahead).map_or(Self::Literal(text[at]), Self::Copy)
    }

    /// How many symbols it stands for.
    pub fn length(self) -> usize {
        match self {
            Self::Literal(_) => 1,
            Self::Copy(found) => found.length,
        }
    }

    fn token(self, fields: Fields) -> Token {
        match self {
            Self::Literal(symbol) => Token::Literal { symbol, fields },
            Self::Copy(Match { offset, length }) => {
                Token::Match { offset: offset as u32, length: length as u32, fields }
            }
        }
    }
}

/// Does what a token says to the end of `text`.
fn obey(
    token: Token,
    sliding: &Sliding,
    text: &mut Vec<Symbol>,
    input: &BitReader,
) -> Result<Event> {
    match token {
        Token::Literal { symbol, .. } => text.push(symbol),
        Token::Match { offset, length, .. } => {
            sliding.copy(
                Match { offset: offset as usize, length: length as usize },
                text,
                input,
            )?;
        }
        _ => {}
    }
    Ok(Event::Token(token))
}

/// Near offsets are the likely ones, but there are too many to count each. So an offset is sent as
/// its magnitude, which is the number of binary digits after its first, and then those digits.
fn magnitude(offset: usize) -> u32 {
    offset.ilog2()
}

/// A way to send tokens one at a time.
pub trait TokenCode {
    fn write(&mut self, item: Item, out: &mut Bits) -> Result<Fields>;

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

pub struct Lzss {
    sliding: Sliding,
    matcher: Matcher,
    code: Box<dyn TokenCode>,
}

impl Lzss {
    pub fn new(sliding: Sliding, code: Box<dyn TokenCode>) -> Self {
        Self { matcher: sliding.matcher(), sliding, code }
    }
}

impl Encoder for Lzss {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        if at == text.len() {
            return Ok(self.code.finish(out)?.map(|end| (0, Event::Token(Token::Framing(end)))));
        }
        let item = Item::at(at, text, &self.sliding, &mut self.matcher);
        let fields = self.code.write(item, out)?;
        Ok(Some((item.length(), Event::Token(item.token(fields)))))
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

impl Decoder for Lzss {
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
