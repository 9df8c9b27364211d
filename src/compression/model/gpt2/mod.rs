//! GPT-2, a neural network that was trained to predict web text, as a model of the next byte.
//!
//! The [`network`] gives a probability to each of 50,257 tokens: words, parts of words and bytes.
//! [`readings`] turns those into a probability for each byte. Unlike our other models it learns
//! nothing from the text, but it looks back on the last thousand tokens or so.

pub mod explanation;
pub mod forecast;
pub mod local;
pub mod matrix;
pub mod network;
pub mod passes;
pub mod readings;
pub mod vocabulary;
pub mod weights;
pub mod weights_file;

use std::rc::Rc;

use super::{FrequencyTable, Model, Outcome};
use crate::error::Result;
use crate::pause::Work;
use crate::text::{Alphabet, Symbol};
use explanation::ByteExplanation;
use forecast::{END, Forecast, Forecaster, HashedText, forecaster};

/// How many of the symbols to come are asked about along with the next.
const AHEAD: usize = 64;

#[derive(Clone)]
pub struct Gpt2 {
    forecaster: Rc<dyn Forecaster>,
    alphabet: Alphabet,
    /// Each symbol's place in a forecast.
    places: Rc<[usize]>,
    text: HashedText,
}

impl Gpt2 {
    pub fn new(alphabet: Alphabet) -> Result<Self> {
        let first_byte = |symbol| alphabet.write(&[symbol]).first().map_or(END, |&it| it.into());
        let places = (0..alphabet.outcomes()).map(first_byte).collect();
        Ok(Self { forecaster: forecaster()?, alphabet, places, text: HashedText::default() })
    }

    /// What lies behind the probability of `symbol`, or of none in particular.
    pub fn explain(&self, symbol: Option<Symbol>) -> Work<'static, ByteExplanation> {
        self.forecaster.explain(&self.text, symbol.map(|it| self.places[it as usize]))
    }
}

/// The count of each of some symbols, given their first bytes. Those that share one share its count.
pub fn shared_counts(forecast: &Forecast, places: &[usize]) -> impl Iterator<Item = u64> {
    let mut sharing = [0; END + 1];
    places.iter().for_each(|&place| sharing[place] += 1);
    places.iter().map(move |&place| u64::from(forecast.0[place]).div_ceil(sharing[place]))
}

/// For a text of a to z and space: a capital counts as its letter, and a stop as the space after it.
fn folded(Forecast(mut counts): Forecast) -> Forecast {
    for byte in (b'A'..=b'Z').chain(*b".,;:!?\n") {
        let letter = if byte.is_ascii_alphabetic() { byte.to_ascii_lowercase() } else { b' ' };
        counts[usize::from(letter)] += counts[usize::from(byte)];
    }
    Forecast(counts)
}

impl Model for Gpt2 {
    fn prepare(&self, upcoming: &[Symbol]) -> Option<Work<'static, ()>> {
        let upcoming = || self.alphabet.write(&upcoming[..upcoming.len().min(AHEAD)]);
        let is_missing = self.forecaster.forecast(&self.text).is_none();
        is_missing.then(|| self.forecaster.fetch(&self.text, &upcoming()))
    }

    fn predict(&self, _: &[usize], table: &mut FrequencyTable) {
        let mut forecast =
            self.forecaster.forecast(&self.text).expect("a model is prepared before it predicts");
        if self.alphabet.is_letters() {
            forecast = folded(Forecast::clone(&forecast)).into();
        }
        for (symbol, count) in (0..).zip(shared_counts(&forecast, &self.places)) {
            table.push(Outcome::Symbol(symbol), count);
        }
    }

    fn learn(&mut self, symbol: Symbol) {
        self.alphabet.write_symbol(symbol, &mut self.text);
    }

    fn unlearn(&mut self, symbol: Symbol) {
        self.text.truncate(self.text.bytes().len() - self.alphabet.write(&[symbol]).len());
    }
}
