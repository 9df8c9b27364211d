//! One turn of the game: the wrong guesses at a symbol, and then the right one.

use crate::app::runtime::Snapshot;
use crate::compression::codec::{Event, Step};
use crate::compression::model::Prediction;
use crate::compression::text::Symbol;

/// A turn keeps no more than its first few wrong guesses.
const KEPT: usize = 8;

#[derive(Clone, Debug, PartialEq)]
pub struct Turn {
    pub rank: u32,
    pub wrong: Vec<Symbol>,
    pub right: Symbol,
}

impl Turn {
    /// Guesses `rank` times among `size` symbols. `None` if there is no such guess.
    pub fn of(prediction: &Prediction, size: u32, rank: u32) -> Option<Self> {
        let guesses = prediction.guesses(size, rank as usize);
        let misses = rank.checked_sub(1)? as usize;
        let &(right, _) = guesses.get(misses)?;
        Some(Self {
            rank,
            wrong: guesses[..misses.min(KEPT)].iter().map(|it| it.0).collect(),
            right,
        })
    }

    /// The turn just taken. The model must be near the cursor.
    pub fn at(snapshot: &Snapshot) -> Option<Self> {
        let step = snapshot.step()?;
        let (rank, size) = (rank_of(&step)?, snapshot.trace().alphabet().size());
        Self::of(&*snapshot.prediction_at(step.symbols.start)?, size, rank)
    }

    /// How many wrong guesses were not kept.
    pub fn left_out(&self) -> usize {
        self.rank as usize - 1 - self.wrong.len()
    }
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
