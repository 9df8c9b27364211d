//! Arithmetic coding: any model, in under two bits more than log₂ 1/P(text).
//!
//! For each symbol the model splits the current interval, and the coder keeps that symbol's part.
//! The decoder has the same model, so it makes the same split and sees which part the code lies in.

use super::interval::Follower;
use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Encoder, Event, Step, Window};
use crate::error::{Error, Result};
use crate::model::{Fraction, Model, Walk};
use crate::text::Symbol;

/// Narrows `window` to the part that `model` gives to `symbol`, and returns its probability.
#[inline]
pub fn encode_symbol(
    symbol: Symbol,
    model: &dyn Model,
    walk: &mut Walk,
    window: &mut Window,
    out: &mut Bits,
) -> Result<Fraction> {
    walk.to(symbol, model, |choice| window.encode(choice.share, out))
        .ok_or_else(|| Error::Text(format!("the model gives symbol {symbol} no probability")))
}

pub struct ArithmeticEncoder {
    model: Box<dyn Model>,
    end_mark: Option<Symbol>,
    window: Window,
    walk: Walk,
    finished: bool,
}

impl ArithmeticEncoder {
    pub fn new(model: Box<dyn Model>, end_mark: Option<Symbol>) -> Self {
        Self { model, end_mark, window: Window::START, walk: Walk::default(), finished: false }
    }
}

impl Encoder for ArithmeticEncoder {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let next = text.get(at).copied().or(self.end_mark);
        let Some(symbol) = next.filter(|_| !self.finished) else { return Ok(None) };
        let before = self.window;
        let probability =
            encode_symbol(symbol, &*self.model, &mut self.walk, &mut self.window, out)?;
        let in_text = at < text.len();
        if in_text {
            self.model.learn(symbol);
        }
        self.finished = at + 1 == text.len() + usize::from(self.end_mark.is_some());
        if self.finished {
            self.window.finish(out);
        }
        Ok(Some((in_text.into(), Event::Predicted { symbol, probability, before })))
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
        self.window = before;
        self.finished = false;
        true
    }
}

pub struct ArithmeticDecoder {
    model: Box<dyn Model>,
    end_mark: Option<Symbol>,
    code: Follower,
    walk: Walk,
    finished: bool,
}

impl ArithmeticDecoder {
    /// `input` stands at the first bit of the code.
    pub fn new(model: Box<dyn Model>, end_mark: Option<Symbol>, input: &BitReader) -> Self {
        Self { model, end_mark, code: Follower::new(input), walk: Walk::default(), finished: false }
    }
}

impl Decoder for ArithmeticDecoder {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if self.finished || (self.end_mark.is_none() && length == Some(text.len())) {
            return Ok(None);
        }
        let before = self.code.window;
        let (symbol, probability) =
            self.walk.follow(&*self.model, |table| self.code.decode(table, input))?;
        self.finished = Some(symbol) == self.end_mark;
        if !self.finished {
            self.model.learn(symbol);
            text.push(symbol);
        }
        Ok(Some(Event::Predicted { symbol, probability, before }))
    }
}
