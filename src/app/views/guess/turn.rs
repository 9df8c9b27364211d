//! One turn of the game: the wrong guesses at a symbol, and then the right one.

use crate::compression::model::Prediction;
use crate::compression::text::Symbol;

/// A turn keeps no more than its first few wrong guesses.
const KEPT: usize = 16;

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

    /// At `most` so many of the wrong guesses, and how many are left out.
    pub fn first_wrong(&self, most: usize) -> (&[Symbol], usize) {
        let shown = &self.wrong[..most.min(self.wrong.len())];
        (shown, (self.rank as usize - 1).saturating_sub(shown.len()))
    }
}
