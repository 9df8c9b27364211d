//! Arithmetic coding: any model, in under two bits more than log₂ 1/P(text).
//!
//! For each symbol the model splits the current interval, and the coder keeps that symbol's part.
//! The decoder has the same model, so it makes the same split and sees which part the code lies in.

use super::interval::CodeValue;
use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Encoder, Event, Interval, Preparation, Step, model_preparation};
use crate::error::{Error, Result};
use crate::model::{Fraction, Model, Walk};
use crate::text::Symbol;

/// Narrows `interval` to the part that `model` gives to `symbol`, and returns its probability.
#[inline(always)]
pub fn encode_symbol(
    symbol: Symbol,
    model: &(impl Model + ?Sized),
    walk: &mut Walk,
    interval: &mut Interval,
    out: &mut Bits,
) -> Result<Fraction> {
    walk.to(symbol, model, |choice| interval.encode(choice.share, out))
        .ok_or_else(|| Error::Text(format!("the model gives symbol {symbol} no probability")))
}

/// Finds the symbol in whose part the code lies, and narrows to it. Returns its probability too.
#[inline(always)]
pub fn decode_symbol(
    model: &(impl Model + ?Sized),
    walk: &mut Walk,
    code: &mut CodeValue,
    input: &mut BitReader,
) -> Result<(Symbol, Fraction)> {
    walk.along(|path, table| code.decode(input, |aim| model.choice_at(path, aim, table)))
}

pub struct ArithmeticEncoder<M: ?Sized> {
    model: Box<M>,
    end_mark: Option<Symbol>,
    interval: Interval,
    walk: Walk,
    finished: bool,
}

impl<M: Model + ?Sized> ArithmeticEncoder<M> {
    pub fn new(model: Box<M>, end_mark: Option<Symbol>) -> Self {
        Self { model, end_mark, interval: Interval::START, walk: Walk::default(), finished: false }
    }
}

impl<M: Model + ?Sized> Encoder for ArithmeticEncoder<M> {
    #[inline(always)]
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let next = text.get(at).copied().or(self.end_mark);
        let Some(symbol) = next.filter(|_| !self.finished) else { return Ok(None) };
        let before = self.interval;
        let probability =
            encode_symbol(symbol, &*self.model, &mut self.walk, &mut self.interval, out)?;
        let in_text = at < text.len();
        if in_text {
            self.model.learn(symbol);
        }
        self.finished = at + 1 == text.len() + usize::from(self.end_mark.is_some());
        if self.finished {
            self.interval.finish(out);
        }
        Ok(Some((in_text.into(), Event::Predicted { symbol, probability, before })))
    }

    fn prepare<'a>(&'a mut self, text: &'a [Symbol], at: usize) -> Option<Preparation<'a>> {
        let has_step = at < text.len() || self.end_mark.is_some();
        has_step.then(|| model_preparation(&*self.model, &text[at..]))?
    }

    fn expect_edits(&mut self) {
        self.model.expect_edits();
    }

    fn undo(&mut self, symbols: &[Symbol], step: &Step) -> bool {
        let Event::Predicted { before, .. } = step.event else { return false };
        if self.model.undo_depth() < symbols.len() {
            return false;
        }
        symbols.iter().for_each(|&symbol| self.model.unlearn(symbol));
        self.interval = before;
        self.finished = false;
        true
    }
}

pub struct ArithmeticDecoder<M: ?Sized> {
    model: Box<M>,
    end_mark: Option<Symbol>,
    code: CodeValue,
    walk: Walk,
    finished: bool,
}

impl<M: Model + ?Sized> ArithmeticDecoder<M> {
    /// `input` stands at the first bit of the code.
    pub fn new(model: Box<M>, end_mark: Option<Symbol>, input: &BitReader) -> Self {
        Self {
            model,
            end_mark,
            code: CodeValue::new(input),
            walk: Walk::default(),
            finished: false,
        }
    }
}

impl<M: Model + ?Sized> Decoder for ArithmeticDecoder<M> {
    fn prepare<'a>(&'a mut self, _: BitReader<'a>, _: Option<usize>) -> Option<Preparation<'a>> {
        model_preparation(&*self.model, &[])
    }

    #[inline(always)]
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if self.finished || (self.end_mark.is_none() && length == Some(text.len())) {
            return Ok(None);
        }
        let before = self.code.interval;
        let (symbol, probability) =
            decode_symbol(&*self.model, &mut self.walk, &mut self.code, input)?;
        self.finished = Some(symbol) == self.end_mark;
        if !self.finished {
            self.model.learn(symbol);
            text.push(symbol);
        }
        Ok(Some(Event::Predicted { symbol, probability, before }))
    }
}
