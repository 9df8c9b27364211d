//! Models say what comes next, and how likely it is.
//!
//! A model answers with a [`Table`] of whole-number counts. Most need one table for each symbol.
//! Some ask in stages: a row may say "none of these" or "one of these", and lead to a further table.
//! Coders, guessers and pictures all read the same tables, so the box drawn is the interval coded.

pub mod bent_coin;
pub mod blend;
pub mod contexts;
pub mod counts;
mod cumulative;
pub mod dynamic_context;
pub mod finite_state;
mod fraction;
pub mod gpt2;
pub mod grammar;
mod guesses;
pub mod laplace;
pub mod machine;
pub mod markov;
pub mod mix;
pub mod notation;
pub mod own;
mod pages;
pub mod plain_ppm;
pub mod ppm;
mod prediction;
mod probe;
pub mod slots;
mod sparse_table;
pub mod static_model;
pub mod successors;
mod table;
pub mod typed_table;
pub mod uniform;
mod walk;
pub mod weights;

use std::any::Any;

use crate::pause::Work;
use crate::text::Symbol;

pub use fraction::Fraction;
pub use guesses::Guesses;
pub use prediction::{Prediction, Slice};
pub use probe::Probe;
pub use table::{Aim, Choice, FrequencyTable, Outcome, Share};
pub use walk::Walk;

pub trait Model: Any + CloneModel {
    /// Fills an empty table for the next symbol. `path` holds the rows chosen in earlier tables for
    /// this same symbol, so it is empty at first. Every symbol must be reachable by some path.
    fn predict(&self, path: &[usize], table: &mut FrequencyTable);

    /// As `predict`, in place of whatever rows the table has.
    #[inline]
    fn tabulate(&self, path: &[usize], table: &mut FrequencyTable) {
        table.clear();
        self.predict(path, table);
    }

    /// The row of that table that leads to `symbol`. It is all that an encoder needs, so a model
    /// may save listing the others. `table` is only room to work in.
    fn choice_for(
        &self,
        path: &[usize],
        symbol: Symbol,
        table: &mut FrequencyTable,
    ) -> Option<Choice> {
        self.tabulate(path, table);
        table.choice_for(symbol)
    }

    /// The same for a decoder: the row that holds the count which `aim` picks, given the total.
    fn choice_at(
        &self,
        path: &[usize],
        aim: &mut Aim,
        table: &mut FrequencyTable,
    ) -> Option<Choice> {
        self.tabulate(path, table);
        table.choice_at(aim(table.total()))
    }

    /// What must be waited for before the next symbol is predicted, as when a worker does the work.
    /// The text is expected to go on with `upcoming`. Outside a page no model has to wait.
    fn prepare(&self, _upcoming: &[Symbol]) -> Option<Work<'static, ()>> {
        None
    }

    /// Moves past `symbol`.
    fn learn(&mut self, symbol: Symbol);

    /// Exactly reverses the last `learn`, which was of `symbol`.
    fn unlearn(&mut self, symbol: Symbol);

    /// Announces that `unlearn` will be used, for models whose undo log is too dear to keep always.
    fn expect_edits(&mut self) {}

    /// How many symbols can be unlearned now. To go back further, start again from a copy.
    fn undo_depth(&self) -> usize {
        usize::MAX
    }
}

/// Waits until `model` can predict the next symbol.
pub async fn prepared<'a>(model: &'a dyn Model, upcoming: &[Symbol]) -> &'a dyn Model {
    if let Some(preparation) = model.prepare(upcoming) {
        preparation.await;
    }
    model
}

/// Lets a primed model be copied instead of primed again.
pub trait CloneModel {
    fn clone_model(&self) -> Box<dyn Model>;
}

impl<M: Model + Clone> CloneModel for M {
    fn clone_model(&self) -> Box<dyn Model> {
        Box::new(self.clone())
    }
}
