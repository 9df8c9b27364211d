//! The fields of tokens by arithmetic coding. Each field has counts of its own, learnt by Laplace's
//! rule, so no table is sent.

use super::magnitude;
use crate::bits::{BitReader, Bits};
use crate::codec::{Framing, Interval};
use crate::coder::arithmetic::{decode_symbol, encode_symbol};
use crate::coder::interval::CodeValue;
use crate::dictionary::sliding::Sliding;
use crate::error::Result;
use crate::model::laplace::Laplace;
use crate::model::{Model, Walk};

#[derive(Clone, Copy, PartialEq)]
pub enum TokenField {
    Flag,
    Symbol,
    Length,
    Magnitude,
    /// A low digit of an offset. These are as good as random, so nothing is learnt from them.
    Digit,
}

pub struct FieldCoder {
    /// One for each [`TokenField`].
    models: [Laplace; 5],
    walk: Walk,
    /// The encoder's interval, now and before each token.
    interval: Interval,
    earlier: Vec<Interval>,
    /// The decoder's place in the code.
    code: CodeValue,
    pub has_ended: bool,
}

impl FieldCoder {
    /// A length takes one of `lengths` values. `input` stands at the first bit of the code.
    pub fn new(sliding: &Sliding, lengths: u32, input: &BitReader) -> Self {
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

    fn learn(&mut self, field: TokenField, value: u32) {
        if field != TokenField::Digit {
            self.models[field as usize].learn(value);
        }
    }

    pub fn begin_token(&mut self) {
        self.earlier.push(self.interval);
    }

    /// Sends one field, and returns its cost.
    pub fn send(&mut self, field: TokenField, value: u32, out: &mut Bits) -> Result<f32> {
        let model = &self.models[field as usize];
        let probability = encode_symbol(value, model, &mut self.walk, &mut self.interval, out)?;
        self.learn(field, value);
        Ok(probability.bits() as f32)
    }

    /// Reads one field, and returns it with its cost.
    pub fn receive(&mut self, field: TokenField, input: &mut BitReader) -> Result<(u32, f32)> {
        let model = &self.models[field as usize];
        let (value, probability) = decode_symbol(model, &mut self.walk, &mut self.code, input)?;
        self.learn(field, value);
        Ok((value, probability.bits() as f32))
    }

    /// Returns the costs of its magnitude and of its low digits.
    pub fn send_offset(&mut self, offset: usize, out: &mut Bits) -> Result<[f32; 2]> {
        let digits = magnitude(offset);
        let cost = self.send(TokenField::Magnitude, digits, out)?;
        for place in (0..digits).rev() {
            self.send(TokenField::Digit, (offset >> place) as u32 & 1, out)?;
        }
        Ok([cost, digits as f32])
    }

    pub fn receive_offset(&mut self, input: &mut BitReader) -> Result<(u32, [f32; 2])> {
        let (digits, cost) = self.receive(TokenField::Magnitude, input)?;
        let mut offset = 1;
        for _ in 0..digits {
            offset = offset << 1 | self.receive(TokenField::Digit, input)?.0;
        }
        Ok((offset, [cost, digits as f32]))
    }

    /// Sends the value that ends the text, unless it has been sent.
    pub fn finish(
        &mut self,
        field: TokenField,
        end: u32,
        out: &mut Bits,
    ) -> Result<Option<Framing>> {
        if std::mem::replace(&mut self.has_ended, true) {
            return Ok(None);
        }
        self.begin_token();
        let cost = self.send(field, end, out)?;
        self.interval.finish(out);
        Ok(Some(Framing::End { cost }))
    }

    /// Takes back the latest token, whose fields had these values.
    pub fn undo(&mut self, learnt: &[(TokenField, u32)]) {
        learnt.iter().for_each(|&(field, value)| self.models[field as usize].unlearn(value));
        self.interval = self.earlier.pop().unwrap_or(Interval::START);
        self.has_ended = false;
    }
}
