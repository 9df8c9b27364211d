//! A memoryless source: what it can say, and how likely each thing is.
//!
//! Either both sides are given it as a table, or a first pass counts the text and sends the counts.

use super::units::{Piece, Unit};
use crate::bits::{BitReader, Bits};
use crate::error::{Error, Result};
use crate::pause::worked;
use crate::text::{Alphabet, MAX_LENGTH, Symbol};

const MOST_BLOCKS: usize = 1 << 16;

#[derive(Clone, Debug, PartialEq)]
pub struct Source {
    /// In alphabet order.
    pub units: Vec<Piece>,
    /// In proportion to their probabilities.
    pub weights: Vec<u128>,
}

impl Source {
    /// Every block of so many symbols. A block's weight is the product of theirs.
    pub fn of_blocks(counts: &[u64], block: u32) -> Result<Self> {
        let refuse =
            |cause: &str| Err(Error::Spec(format!("in blocks of {block}, this table {cause}")));
        if counts.len().checked_pow(block).is_none_or(|blocks| blocks > MOST_BLOCKS) {
            return refuse(&format!("would have over {MOST_BLOCKS} entries"));
        }
        if u128::from(counts.iter().sum::<u64>()).checked_pow(block).is_none() {
            return refuse("would need probabilities of over 38 digits");
        }
        let mut blocks = vec![(Piece::new(), 1)];
        for _ in 0..block {
            let longer = blocks.iter().flat_map(|(unit, weight)| {
                let with = |symbol| unit.iter().copied().chain([symbol]).collect();
                (0..)
                    .zip(counts)
                    .map(move |(symbol, &count)| (with(symbol), weight * u128::from(count)))
            });
            blocks = longer.collect();
        }
        let (units, weights) = blocks.into_iter().unzip();
        Ok(Self { units, weights })
    }

    /// Writes the units that occur, and then how often each does, in gamma.
    pub async fn write_counts(unit: Unit, alphabet: &Alphabet, text: &[Symbol], out: &mut Bits) {
        let (units, counts) = unit.census(text, alphabet).await;
        unit.write_list(&units, alphabet, out).await;
        counts.into_iter().for_each(|count| out.push_gamma(count));
    }

    pub async fn read_counts(
        unit: Unit,
        alphabet: &Alphabet,
        input: &mut BitReader<'_>,
    ) -> Result<Self> {
        let (units, mut weights) = (unit.read_list(alphabet, input).await?, Vec::new());
        for _ in &units {
            weights.push(input.gamma()?.into());
            worked(1).await;
        }
        let source = Self { units, weights };
        if source.total() > MAX_LENGTH as u128 {
            return Err(input.error("the table counts more symbols than a text can have"));
        }
        Ok(source)
    }

    pub fn total(&self) -> u128 {
        self.weights.iter().sum()
    }

    /// The place of a unit of the text.
    pub fn index_of(&self, unit: &[Symbol]) -> Result<usize> {
        let found = self.units.binary_search_by(|listed| listed[..].cmp(unit));
        found.map_err(|_| Error::Text("the table was made for another text".into()))
    }

    /// For each unit, the weight of those before it.
    pub fn cumulative(&self) -> Vec<u128> {
        self.weights
            .iter()
            .scan(0, |sum, weight| Some(std::mem::replace(sum, *sum + weight)))
            .collect()
    }
}
