//! Shannon's guessing game (1951) as a code.
//!
//! The model guesses the next symbol, likeliest first, until it is right, and we send how many
//! guesses that took. An identical twin makes the same guesses, so it only needs to know when to
//! stop. A good model mostly needs one guess, and Elias gamma sends a 1 in one bit.

use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Encoder, Event, Preparation, Step, is_complete, model_preparation};
use crate::error::{Error, Result};
use crate::model::{Guesses, Model};
use crate::text::Symbol;

pub struct Guesser {
    model: Box<dyn Model>,
    alphabet_size: u32,
    guesses: Guesses,
}

impl Guesser {
    pub fn new(model: Box<dyn Model>, alphabet_size: u32) -> Self {
        Self { model, alphabet_size, guesses: Guesses::default() }
    }

    fn guesses(&mut self) -> impl Iterator<Item = Symbol> {
        self.guesses.of(&*self.model, self.alphabet_size)
    }
}

impl Encoder for Guesser {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let Some(&symbol) = text.get(at) else { return Ok(None) };
        let rank = self.guesses().position(|guess| guess == symbol).map(|wrong| wrong as u32 + 1);
        let rank =
            rank.ok_or_else(|| Error::Text(format!("the model never guesses symbol {symbol}")))?;
        out.push_gamma(rank.into());
        self.model.learn(symbol);
        Ok(Some((1, Event::Guessed { rank })))
    }

    fn prepare<'a>(&'a mut self, text: &'a [Symbol], at: usize) -> Option<Preparation<'a>> {
        (at < text.len()).then(|| model_preparation(&*self.model, &text[at..]))?
    }

    fn expect_edits(&mut self) {
        self.model.expect_edits();
    }

    fn undo(&mut self, symbols: &[Symbol], _: &Step) -> bool {
        let possible = self.model.undo_depth() > 0;
        if possible {
            self.model.unlearn(symbols[0]);
        }
        possible
    }
}

impl Decoder for Guesser {
    fn prepare<'a>(&'a mut self, _: BitReader<'a>, _: Option<usize>) -> Option<Preparation<'a>> {
        model_preparation(&*self.model, &[])
    }

    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let rank = input.gamma()?;
        let Some(symbol) = self.guesses().nth(rank as usize - 1) else {
            let possible = self.guesses().count();
            return Err(input.error(format!("there is no guess {rank}, only {possible} symbols")));
        };
        self.model.learn(symbol);
        text.push(symbol);
        Ok(Some(Event::Guessed { rank }))
    }
}
