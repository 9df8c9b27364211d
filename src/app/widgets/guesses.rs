//! A model's guesses at the next symbol, and how many guesses a step took.

use std::rc::Rc;

use crate::app::runtime::{Needs, Snapshot};
use crate::compression::codec::{Event, Step};
use crate::compression::method::Trace;
use crate::compression::model::Prediction;

/// So many of the first guesses have a hue of their own in the stylesheet.
pub const HUES: usize = 8;

#[derive(Clone, Debug)]
pub struct NextGuesses {
    pub snapshot: Snapshot,
    pub prediction: Rc<Prediction>,
}

impl NextGuesses {
    /// A model that cannot be built has none.
    pub fn at(needs: &mut Needs, snapshot: &Snapshot) -> Option<Self> {
        let prediction = match needs.built_model(snapshot.trace())? {
            Ok(_) => needs.prediction(snapshot, snapshot.symbols())?,
            Err(_) => Rc::default(),
        };
        Some(Self { snapshot: snapshot.clone(), prediction })
    }
}

/// The step that coded the symbol at `index`.
pub fn step_of_symbol(trace: &Trace, index: usize) -> Option<&Step> {
    trace.steps.get(trace.steps_to_cover(index + 1).wrapping_sub(1))
}

/// How many guesses the symbol at `index` took.
pub fn rank_at(trace: &Trace, index: usize) -> Option<u32> {
    step_of_symbol(trace, index).and_then(rank_of)
}

/// How many guesses a step took. A successor method sends some symbols as they are, and those are
/// ranked as if the guessing had gone on in alphabet order.
pub fn rank_of(step: &Step) -> Option<u32> {
    match step.event {
        Event::Guessed { rank } => Some(rank),
        // Only a damaged code spells out the symbol that was guessed.
        Event::Missed { symbol, guess } if guess == Some(symbol) => Some(1),
        Event::Missed { symbol, guess } => Some(symbol + 1 + u32::from(guess > Some(symbol))),
        Event::Plain { symbol } => Some(symbol + 1),
        _ => None,
    }
}
