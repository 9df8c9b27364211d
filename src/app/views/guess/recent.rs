//! The turns just before the cursor, which the board shows.

use super::turn::Turn;
use crate::app::runtime::{SharedModel, Snapshot};
use crate::app::widgets::guesses::{rank_of, step_of_symbol};
use crate::compression::codec::Event;

/// No board is wider.
const MOST_TURNS: usize = 56;

#[derive(Debug)]
pub struct RecentTurns {
    pub snapshot: Snapshot,
    /// The last is that of the symbol before the cursor.
    turns: Vec<Option<Turn>>,
}

impl RecentTurns {
    /// There are none without a model.
    pub async fn of((snapshot, model): (Snapshot, Option<SharedModel>)) -> Self {
        let (trace, done, mut turns) = (snapshot.trace(), snapshot.symbols(), Vec::new());
        if let Some(model) = model {
            for index in done.saturating_sub(MOST_TURNS)..done {
                let prediction = model.prediction(&trace.symbols().prefix(index)).await;
                let step = step_of_symbol(trace, index);
                let turn = step
                    .and_then(rank_of)
                    .and_then(|rank| Turn::of(&prediction, trace.alphabet().size(), rank));

                // A symbol that is sent as it is had one guess at most, whatever its rank.
                turns.push(turn.map(|turn| match step.map(|it| it.event) {
                    Some(Event::Missed { guess, .. }) => {
                        Turn { wrong: Vec::from_iter(guess), ..turn }
                    }
                    Some(Event::Plain { .. }) => Turn { wrong: Vec::new(), ..turn },
                    _ => turn,
                }));
            }
        }
        Self { snapshot, turns }
    }

    /// That of the symbol at `index` in the text.
    pub fn get(&self, index: usize) -> Option<&Turn> {
        self.turns.get((index + self.turns.len()).checked_sub(self.snapshot.symbols())?)?.as_ref()
    }
}
