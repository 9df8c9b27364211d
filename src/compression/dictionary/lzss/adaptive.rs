//! Tokens by arithmetic coding. Each field has counts of its own, learnt by Laplace's rule, so no
//! table is sent. The flag has a third value, which ends the text.

use super::{Item, MIN_MATCH, TokenCode, magnitude};
use crate::compression::bits::{BitReader, Bits};
use crate::compression::codec::{FieldKind, FieldLayout, Fields, Framing, Interval, Token};
use crate::compression::coder::arithmetic::{decode_symbol, encode_symbol};
use crate::compression::coder::interval::CodeValue;
use crate::compression::dictionary::chains::Match;
use crate::compression::dictionary::sliding::Sliding;
use crate::compression::error::Result;
use crate::compression::model::laplace::Laplace;
use crate::compression::model::{Model, Walk};
use crate::compression::text::Symbol;

const LITERAL: u32 = 0;
const COPY: u32 = 1;
const END: u32 = 2;

const LITERAL_FIELDS: FieldLayout =
    FieldLayout { kinds: &[FieldKind::Flag, FieldKind::Symbol], is_arithmetic: true };
const MATCH_FIELDS: FieldLayout = FieldLayout {
    kinds: &[
        FieldKind::Flag,
        FieldKind::Length { less: 0 },
        FieldKind::Magnitude,
        FieldKind::LowDigits,
    ],
    is_arithmetic: true,
};

#[derive(Clone, Copy, PartialEq)]
enum Field {
    Flag,
    Symbol,
    Length,
    Magnitude,
    /// A low digit of an offset. These are as good as random, so nothing is learnt from them.
    Digit,
}

pub struct Adaptive {
    /// One for each [`Field`].
    models: [Laplace; 5],
    walk: Walk,
    /// The encoder's interval, now and before each token.
    interval: Interval,
    earlier: Vec<Interval>,
    /// The decoder's place in the code.
    code: CodeValue,
    has_ended: bool,
}

impl Adaptive {
    /// `input` stands at the first bit of the code.
    pub fn new(sliding: &Sliding, input: &BitReader) -> Self {
        let lengths = (sliding.lookahead - MIN_MATCH + 1) as u32;
        let outcomes = [3, sliding.alphabet_size, lengths, magnitude(sliding.window) + 1, 2];
        Self {
            models: outcomes.map(Laplace::new),
            walk: Walk::default(),
            interval: Interval::START,
            earlier: Vec::new(),
            code: CodeValue::new(input),
            has_ended: false,
        }
    }

    fn learn(&mut self, field: Field, value: u32) {
        if field != Field::Digit {
            self.models[field as usize].learn(value);
        }
    }

    /// Sends one field, and returns its cost.
    fn send(&mut self, field: Field, value: u32, out: &mut Bits) -> Result<f32> {
        let model = &self.models[field as usize];
        let probability = encode_symbol(value, model, &mut self.walk, &mut self.interval, out)?;
        self.learn(field, value);
        Ok(probability.bits() as f32)
    }

    /// Reads one field, and returns it with its cost.
    fn receive(&mut self, field: Field, input: &mut BitReader) -> Result<(u32, f32)> {
        let model = &self.models[field as usize];
        let (value, probability) = decode_symbol(model, &mut self.walk, &mut self.code, input)?;
        self.learn(field, value);
        Ok((value, probability.bits() as f32))
    }
}

impl TokenCode for Adaptive {
    fn write(&mut self, item: Item, out: &mut Bits) -> Result<Fields> {
        self.earlier.push(self.interval);
        match item {
            Item::Literal(symbol) => {
                let flag = self.send(Field::Flag, LITERAL, out)?;
                let sizes = [flag, self.send(Field::Symbol, symbol, out)?, 0.0, 0.0];
                Ok(Fields { layout: &LITERAL_FIELDS, sizes })
            }
            Item::Copy(Match { offset, length }) => {
                let digits = magnitude(offset);
                let sizes = [
                    self.send(Field::Flag, COPY, out)?,
                    self.send(Field::Length, (length - MIN_MATCH) as u32, out)?,
                    self.send(Field::Magnitude, digits, out)?,
                    digits as f32,
                ];
                for place in (0..digits).rev() {
                    self.send(Field::Digit, (offset >> place) as u32 & 1, out)?;
                }
                Ok(Fields { layout: &MATCH_FIELDS, sizes })
            }
        }
    }

    fn read(
        &mut self,
        input: &mut BitReader,
        _: &[Symbol],
        _: Option<usize>,
    ) -> Result<Option<Token>> {
        if self.has_ended {
            return Ok(None);
        }
        Ok(Some(match self.receive(Field::Flag, input)? {
            (LITERAL, flag) => {
                let (symbol, cost) = self.receive(Field::Symbol, input)?;
                let fields = Fields { layout: &LITERAL_FIELDS, sizes: [flag, cost, 0.0, 0.0] };
                Token::Literal { symbol, fields }
            }
            (COPY, flag) => {
                let (length, length_cost) = self.receive(Field::Length, input)?;
                let (digits, magnitude_cost) = self.receive(Field::Magnitude, input)?;
                let mut offset = 1;
                for _ in 0..digits {
                    offset = offset << 1 | self.receive(Field::Digit, input)?.0;
                }
                let sizes = [flag, length_cost, magnitude_cost, digits as f32];
                let fields = Fields { layout: &MATCH_FIELDS, sizes };
                Token::Match { offset, length: length + MIN_MATCH as u32, fields }
            }
            (_, cost) => {
                self.has_ended = true;
                Token::Framing(Framing::End { cost })
            }
        }))
    }

    fn finish(&mut self, out: &mut Bits) -> Result<Option<Framing>> {
        if std::mem::replace(&mut self.has_ended, true) {
            return Ok(None);
        }
        self.earlier.push(self.interval);
        let cost = self.send(Field::Flag, END, out)?;
        self.interval.finish(out);
        Ok(Some(Framing::End { cost }))
    }

    fn undo(&mut self, token: Token) {
        let learnt: &[(Field, u32)] = match token {
            Token::Literal { symbol, .. } => &[(Field::Flag, LITERAL), (Field::Symbol, symbol)],
            Token::Match { offset, length, .. } => &[
                (Field::Flag, COPY),
                (Field::Length, length - MIN_MATCH as u32),
                (Field::Magnitude, magnitude(offset as usize)),
            ],
            _ => &[(Field::Flag, END)],
        };
        learnt.iter().for_each(|&(field, value)| self.models[field as usize].unlearn(value));
        self.interval = self.earlier.pop().unwrap_or(Interval::START);
        self.has_ended = false;
    }
}
