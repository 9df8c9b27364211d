//! One turn of the game: the wrong guesses at a symbol, and then the right one.

use crate::app::runtime::{Needs, Snapshot};
use crate::app::widgets::guesses::rank_of;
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

    /// The turn just taken. There is none before the first symbol.
    pub fn at(needs: &mut Needs, snapshot: &Snapshot) -> Option<Option<Self>> {
        let step = snapshot.step().and_then(|step| Some((step.symbols.start, rank_of(&step)?)));
        let Some((at, rank)) = step else { return Some(None) };
        Some(Self::of(&*needs.prediction(snapshot, at)?, snapshot.trace().alphabet().size(), rank))
    }

    /// How many wrong guesses were not kept.
    pub fn left_out(&self) -> usize {
        self.rank as usize - 1 - self.wrong.len()
    }
}
