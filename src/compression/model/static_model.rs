//! The static model: one table of probabilities, which never changes.
//!
//! In homework both sides are given the table. Otherwise a first pass counts the text and sends the
//! counts. Those fit the text better than any others, but a short text never earns back their cost.
//! It keeps one count for each symbol, however long the text.

use super::typed_table::TypedTable;
use super::{Aim, Choice, FrequencyTable, Model, Outcome};
use crate::bits::{BitReader, Bits, width_for};
use crate::error::Result;
use crate::pause::worked;
use crate::text::{Alphabet, MAX_LENGTH, Symbol};

#[derive(Clone)]
pub struct StaticModel {
    /// In the order of their intervals.
    choices: Vec<Choice>,
    /// Each symbol's place among them.
    rows: Vec<Option<u32>>,
    /// Where a decoder starts to look: the row that holds each multiple of 2 to the power `shift`.
    starts: Vec<u32>,
    shift: u32,
}

impl StaticModel {
    pub fn new(counts: impl IntoIterator<Item = (Symbol, u64)>) -> Self {
        let (mut table, mut rows) = (FrequencyTable::default(), Vec::new());
        for ((symbol, count), row) in counts.into_iter().zip(0..) {
            table.push(Outcome::Symbol(symbol), count);
            rows.resize(rows.len().max(symbol as usize + 1), None);
            rows[symbol as usize] = Some(row);
        }
        let choices = Vec::from_iter(table.choices());
        let shift = table.total().max(1).ilog2().saturating_sub(width_for(choices.len()) + 3);
        let row_at = |count| choices.partition_point(|it| it.share.below <= count) as u32 - 1;
        let starts =
            (0..table.total().div_ceil(1 << shift)).map(|it| row_at(it << shift)).collect();
        Self { choices, rows, starts, shift }
    }

    #[inline]
    pub fn choice_of(&self, symbol: Symbol) -> Option<Choice> {
        Some(self.choices[(*self.rows.get(symbol as usize)?)? as usize])
    }

    /// That whose share holds `count`.
    #[inline]
    pub fn choice_holding(&self, count: u64) -> Option<Choice> {
        let near = &self.choices[*self.starts.get((count >> self.shift) as usize)? as usize..];
        near.iter().find(|it| count < it.share.below + it.share.count).copied()
    }

    /// Writes which symbols occur, and then how often each does, in gamma.
    pub async fn write_counts(alphabet: &Alphabet, text: &[Symbol], out: &mut Bits) {
        let counts = count_symbols(text, alphabet).await;
        let used = Vec::from_iter((0..alphabet.size()).filter(|&it| counts[it as usize] > 0));
        out.push_ascending(&used);
        used.iter().for_each(|&symbol| out.push_gamma(counts[symbol as usize]));
    }

    /// The end mark always occurs once, so its count is not sent.
    pub fn read_counts(alphabet: &Alphabet, input: &mut BitReader) -> Result<Self> {
        let mut counts = Vec::new();
        for symbol in input.ascending(alphabet.size())? {
            counts.push((symbol, input.gamma()?.into()));
        }
        if counts.iter().map(|&(_, count)| count).sum::<u64>() > MAX_LENGTH as u64 {
            return Err(input.error("the table counts more symbols than a text can have"));
        }
        counts.extend(alphabet.end_mark().map(|mark| (mark, 1)));
        Ok(Self::new(counts))
    }

    pub fn typed(table: &TypedTable) -> Result<Self> {
        let (_, symbols) = table.marked_alphabet()?;
        Ok(Self::new(symbols.into_iter().zip(table.counts.iter().copied())))
    }
}

/// How often each symbol of the alphabet occurs.
pub async fn count_symbols(text: &[Symbol], alphabet: &Alphabet) -> Vec<u64> {
    let mut counts = vec![0; alphabet.size() as usize];
    for symbols in text.chunks(64) {
        symbols.iter().for_each(|&symbol| counts[symbol as usize] += 1);
        worked(1).await;
    }
    counts
}

impl Model for StaticModel {
    fn predict(&self, _: &[usize], table: &mut FrequencyTable) {
        self.choices.iter().for_each(|choice| table.push(choice.outcome, choice.share.count));
    }

    #[inline]
    fn choice_for(&self, _: &[usize], symbol: Symbol, _: &mut FrequencyTable) -> Option<Choice> {
        self.choice_of(symbol)
    }

    #[inline]
    fn choice_at(&self, _: &[usize], aim: &mut Aim, _: &mut FrequencyTable) -> Option<Choice> {
        self.choice_holding(aim(self.choices.first()?.share.total))
    }

    fn learn(&mut self, _: Symbol) {}

    fn unlearn(&mut self, _: Symbol) {}
}
