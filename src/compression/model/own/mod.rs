//! A model that the user has written: a function from the text so far to a weight for each character.
//!
//! Such a function needs no undoing, and can be asked about any text. It may leave characters out, so a
//! small share is spread evenly over the alphabet, and every text has a code.

pub mod examples;
pub mod interpreter;
pub mod program;

use std::rc::Rc;

use super::gpt2::forecast::HashedText;
use super::{FrequencyTable, Model, Outcome};
use crate::pause::Work;
use crate::text::{Alphabet, Symbol};
use program::Oracle;

pub const FLOOR: f64 = 0.01;

/// A probability of 1, as a count.
const CERTAIN: f64 = (1_u64 << 32) as f64;

/// How many of the symbols to come are asked about along with the next.
const AHEAD: usize = 512;

#[derive(Clone)]
pub struct OwnModel {
    oracle: Rc<dyn Oracle>,
    alphabet: Alphabet,
    text: HashedText,
}

impl OwnModel {
    pub fn new(oracle: Rc<dyn Oracle>, alphabet: Alphabet) -> Self {
        Self { oracle, alphabet, text: HashedText::default() }
    }

    /// Where the symbols are bytes, a character's weight goes to its next byte, if it fits those that have come.
    fn symbol_for(&self, character: Option<char>, begun: &[u8]) -> Option<Symbol> {
        match character {
            None => self.alphabet.end_mark().filter(|_| begun.is_empty()),
            Some(character) if self.alphabet.is_bytes() => Some(
                (*character.encode_utf8(&mut [0; 4]).as_bytes().strip_prefix(begun)?.first()?)
                    .into(),
            ),
            Some(character) => self.alphabet.symbol(character),
        }
    }
}

/// The length of a text without a last character that is only begun.
pub fn whole_length(text: &[u8]) -> usize {
    let is_begun = |&start: &usize| {
        str::from_utf8(&text[start..])
            .is_err_and(|it| it.valid_up_to() == 0 && it.error_len().is_none())
    };
    (text.len().saturating_sub(3)..text.len()).find(is_begun).unwrap_or(text.len())
}

impl Model for OwnModel {
    fn prepare(&self, upcoming: &[Symbol]) -> Option<Work<'static, ()>> {
        let upcoming = || self.alphabet.write(&upcoming[..upcoming.len().min(AHEAD)]);
        self.oracle.answer(&self.text).is_none().then(|| self.oracle.fetch(&self.text, &upcoming()))
    }

    fn predict(&self, _: &[usize], table: &mut FrequencyTable) {
        let answer =
            self.oracle.answer(&self.text).expect("a model is prepared before it predicts");
        let begun = &self.text.bytes()[whole_length(self.text.bytes())..];
        let mut weights = vec![0.0; self.alphabet.outcomes() as usize];
        for &(character, weight) in answer.iter() {
            self.symbol_for(character, begun).inspect(|&symbol| weights[symbol as usize] += weight);
        }
        let (total, floor) =
            (weights.iter().sum::<f64>(), (CERTAIN * FLOOR / weights.len() as f64) as u64);
        for (symbol, weight) in (0..).zip(weights) {
            let share = if total > 0.0 { weight / total } else { 0.0 };
            table.push(Outcome::Symbol(symbol), floor + (CERTAIN * (1.0 - FLOOR) * share) as u64);
        }
    }

    fn learn(&mut self, symbol: Symbol) {
        self.alphabet.write_symbol(symbol, &mut self.text);
    }

    fn unlearn(&mut self, symbol: Symbol) {
        self.text.truncate(self.text.bytes().len() - self.alphabet.write(&[symbol]).len());
    }
}
