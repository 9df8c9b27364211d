//! An adviser is a model in a worker: GPT-2, or the user's own. This is what it is told of a box, and how far
//! it is trusted against the model that has learned from the user.

use std::rc::Rc;

use super::characters::{Characters, character};
use crate::compression::chunked::Chunked;
use crate::compression::model::gpt2::forecast::{Forecaster, HashedText};
use crate::compression::model::gpt2::shared_counts;
use crate::compression::model::own::program::Oracle;
use crate::compression::pause::Work;
use crate::compression::text::Symbol;

/// Told nothing, GPT-2 expects a news story. These model-written lines set an everyday tone.
const LEAD_IN: &str = "Good morning, how are you?\nI think we should go out later.\nCan you help me with this, please?\nIt was lovely to see them.\n";

/// Reading takes time, so after a leap it reads only about so many characters before the caret.
const MOST_UNREAD: usize = 200;

/// The picture shows this many boxes around the caret's, and GPT-2 must have read from before them.
pub const ANCESTORS: usize = 20;

/// GPT-2's usual part in the mixture, and how quickly its part returns to that.
pub const USUAL_TRUST: f64 = 0.8;
const RETURN: f64 = 0.1;

/// Bayes' rule, after a character to which GPT-2 gave `gpt2` of the `mixed` probability. So two
/// letters of a name that only the user has taught hand the rest of it to the model that knows it.
pub fn trust_after(gpt2: f64, mixed: f64) -> f64 {
    (1.0 - RETURN) * gpt2 / mixed + RETURN * USUAL_TRUST
}

#[derive(Clone)]
pub enum Adviser {
    Gpt2(Rc<dyn Forecaster>),
    /// It is given the whole page and nothing else, and has the whole say.
    Own(Rc<dyn Oracle>),
}

pub struct AdviserContext {
    adviser: Adviser,
    /// The lead-in and the finished pages, and then the path without its first `skipped` characters.
    text: HashedText,
    skipped: usize,
    /// The length of the path.
    depth: usize,
}

impl AdviserContext {
    pub fn new(adviser: Adviser, path: &Chunked<Symbol>) -> Self {
        let is_own = matches!(adviser, Adviser::Own(_));
        let is_space = |at: &usize| character(path[*at]).is_whitespace();
        let earliest = if is_own { 0 } else { path.len().saturating_sub(MOST_UNREAD) };
        let mut nearby = (earliest..earliest + ANCESTORS).filter(|_| earliest > 0);
        let skipped = nearby.find(is_space).unwrap_or(earliest);
        let mut context = Self {
            adviser,
            text: if is_own { "" } else { LEAD_IN }.as_bytes().into(),
            skipped,
            depth: skipped,
        };
        path.range(skipped..path.len()).for_each(|&symbol| context.push(symbol));
        context
    }

    pub fn is_own(&self) -> bool {
        matches!(self.adviser, Adviser::Own(_))
    }

    /// The caret has moved to `path`, of which the last `unread` characters are new.
    pub fn follow(&mut self, path: &Chunked<Symbol>, unread: usize) {
        if unread > MOST_UNREAD || (self.skipped > 0 && path.len() < self.skipped + ANCESTORS) {
            *self = Self::new(self.adviser.clone(), path);
        }
    }

    /// At the root, it goes on from a finished page, in which the caret was after so many characters.
    pub fn keep(&mut self, page: &str, caret: usize) {
        if self.is_own() {
            return;
        }
        let (length, skipped) = (page.chars().count(), std::mem::take(&mut self.skipped));
        let read = page.chars().skip(if length - caret > MOST_UNREAD {
            length - MOST_UNREAD
        } else {
            skipped
        });
        self.text.extend(String::from_iter(read.chain(['\n'])).bytes());
    }

    pub fn push(&mut self, symbol: Symbol) {
        self.depth += 1;
        if self.depth > self.skipped {
            self.text.extend(character(symbol).encode_utf8(&mut [0; 4]).bytes());
        }
    }

    pub fn pop(&mut self, symbol: Symbol) {
        if self.depth > self.skipped {
            self.text.truncate(self.text.bytes().len() - character(symbol).len_utf8());
        }
        self.depth -= 1;
    }

    /// Whether the answer for this box is still to come.
    pub fn is_waiting(&self) -> bool {
        match &self.adviser {
            Adviser::Gpt2(it) => self.depth >= self.skipped && it.forecast(&self.text).is_none(),
            Adviser::Own(it) => it.answer(&self.text).is_none(),
        }
    }

    pub fn fetch(&self) -> Work<'static, ()> {
        match &self.adviser {
            Adviser::Gpt2(it) => it.fetch(&self.text, &[]),
            Adviser::Own(it) => it.fetch(&self.text, &[]),
        }
    }

    /// The probability of each character, if the answer has come.
    pub fn probabilities(&self, characters: &Characters) -> Option<Vec<f64>> {
        let weights = match &self.adviser {
            Adviser::Gpt2(forecaster) => {
                let forecast =
                    (self.depth >= self.skipped).then(|| forecaster.forecast(&self.text))??;
                let first_byte = |it: char| usize::from(it.encode_utf8(&mut [0; 4]).as_bytes()[0]);
                Vec::from_iter(
                    shared_counts(&forecast, &Vec::from_iter(characters.iter().map(first_byte)))
                        .map(|it| it as f64),
                )
            }
            Adviser::Own(oracle) => {
                // With no opinion, these least weights are all that there is.
                let mut weights = vec![f64::MIN_POSITIVE; characters.listed().len()];
                for &(character, weight) in oracle.answer(&self.text)?.iter() {
                    character
                        .and_then(|it| characters.place(it))
                        .inspect(|&place| weights[place] += weight);
                }
                weights
            }
        };
        let total = weights.iter().sum::<f64>();
        Some(weights.iter().map(|weight| weight / total).collect())
    }
}
