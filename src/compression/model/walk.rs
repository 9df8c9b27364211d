//! The way from table to table, until a symbol is reached.

use super::{Choice, Fraction, FrequencyTable, Model, Outcome};
use crate::text::Symbol;

/// The rows chosen so far, and room for a table. Both are reused from symbol to symbol.
#[derive(Clone, Default)]
pub struct Walk {
    path: Vec<usize>,
    table: FrequencyTable,
}

impl Walk {
    /// Lets `choose` pick a row at the end of each path, and lends it a table to work in. Returns
    /// the symbol reached and its probability.
    #[inline(always)]
    pub fn along<E>(
        &mut self,
        mut choose: impl FnMut(&[usize], &mut FrequencyTable) -> Result<Choice, E>,
    ) -> Result<(Symbol, Fraction), E> {
        self.path.clear();
        let mut probability = Fraction::ONE;
        loop {
            let choice = choose(&self.path, &mut self.table)?;
            probability = probability * choice.share.probability();
            match choice.outcome {
                Outcome::Symbol(symbol) => return Ok((symbol, probability)),
                _ => self.path.push(choice.row),
            }
        }
    }

    /// As `along`, but `choose` is shown each whole table of `model`.
    pub fn follow<E>(
        &mut self,
        model: &dyn Model,
        mut choose: impl FnMut(&FrequencyTable) -> Result<Choice, E>,
    ) -> Result<(Symbol, Fraction), E> {
        self.along(|path, table| {
            model.tabulate(path, table);
            choose(table)
        })
    }

    /// Shows `visit` each choice on the way to `symbol`. Returns the symbol's probability, or
    /// `None` if the model rules it out.
    #[inline(always)]
    pub fn to(
        &mut self,
        symbol: Symbol,
        model: &(impl Model + ?Sized),
        mut visit: impl FnMut(Choice),
    ) -> Option<Fraction> {
        let reached = self.along(|path, table| {
            model.choice_for(path, symbol, table).inspect(|&choice| visit(choice)).ok_or(())
        });
        reached.ok().map(|(_, probability)| probability)
    }
}
