//! The pieces that get a codeword each: single symbols, blocks of them, or words. Larger pieces
//! waste less on rounding to whole bits, but their list must be sent, and it grows fast.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::bits::{BitReader, Bits};
use crate::chunked::common_prefix;
use crate::error::Result;
use crate::model::static_model::count_symbols;
use crate::pause::worked;
use crate::text::{Alphabet, Symbol};

/// A longer run of letters, or of gaps, is cut into words of this many symbols.
pub const MAX_UNIT: usize = 32;

pub type Piece = SmallVec<[Symbol; 4]>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    Block(usize),
    /// Words, and the gaps between them.
    Word,
}

impl Unit {
    /// The first unit of a text that is not empty.
    pub fn first<'a>(self, text: &'a [Symbol], alphabet: &Alphabet) -> &'a [Symbol] {
        let length = match self {
            Self::Block(size) => size.min(text.len()),
            Self::Word => {
                let kind = is_in_word(text[0], alphabet);
                let run = text.iter().take_while(|&&symbol| is_in_word(symbol, alphabet) == kind);
                run.take(MAX_UNIT).count()
            }
        };
        &text[..length]
    }

    /// The distinct units of a text in alphabet order, and how often each occurs.
    pub async fn census(self, text: &[Symbol], alphabet: &Alphabet) -> (Vec<Piece>, Vec<u64>) {
        if self == Self::Block(1) {
            let counts = count_symbols(text, alphabet).await;
            let used = (0..).zip(counts).filter(|&(_, count)| count > 0);
            return used.map(|(symbol, count)| (Piece::from_slice(&[symbol]), count)).unzip();
        }
        count_units(text, &|rest| self.first(rest, alphabet).len()).await
    }

    /// Writes a sorted list of units. Each says how much it shares with the one before.
    pub async fn write_list(self, units: &[Piece], alphabet: &Alphabet, out: &mut Bits) {
        if self == Self::Block(1) {
            return out.push_ascending(&Vec::from_iter(units.iter().map(|unit| unit[0])));
        }
        out.push_gamma(units.len() as u64 + 1);
        let mut previous: &[Symbol] = &[];
        for unit in units {
            let shared = common_prefix(previous, unit);
            out.push_gamma(shared as u64 + 1);
            out.push_gamma((unit.len() - shared) as u64);
            unit[shared..]
                .iter()
                .for_each(|&symbol| out.push_field(symbol.into(), alphabet.width()));
            previous = unit;
            worked(1).await;
        }
    }

    pub async fn read_list(
        self,
        alphabet: &Alphabet,
        input: &mut BitReader<'_>,
    ) -> Result<Vec<Piece>> {
        if self == Self::Block(1) {
            let symbols = input.ascending(alphabet.size())?;
            return Ok(symbols.chunks(1).map(Piece::from_slice).collect());
        }
        let mut units = Vec::new();
        let mut unit = Vec::new();
        for _ in 1..input.gamma()? {
            let (shared, fresh) = (input.gamma()? as usize - 1, input.gamma()? as usize);
            if shared > unit.len() || shared + fresh > MAX_UNIT {
                return Err(input.error("an entry of the table has an impossible length"));
            }
            unit.truncate(shared);
            for _ in 0..fresh {
                unit.push(input.symbol(alphabet.size())?);
            }
            units.push(Piece::from_slice(&unit));
            worked(1).await;
        }
        Ok(units)
    }
}

/// Cuts a text into pieces of the lengths that `cut` gives, and counts them, in alphabet order.
pub async fn count_units(
    mut text: &[Symbol],
    cut: &dyn Fn(&[Symbol]) -> usize,
) -> (Vec<Piece>, Vec<u64>) {
    let mut counts: FxHashMap<&[Symbol], u64> = FxHashMap::default();
    while !text.is_empty() {
        let (piece, rest) = text.split_at(cut(text));
        *counts.entry(piece).or_default() += 1;
        text = rest;
        worked(1).await;
    }
    // A heap, since a sort could not pause.
    let mut heap = BinaryHeap::with_capacity(counts.len());
    for (piece, count) in counts {
        heap.push(Reverse((Piece::from_slice(piece), count)));
        worked(1).await;
    }
    let mut sorted = (Vec::with_capacity(heap.len()), Vec::with_capacity(heap.len()));
    while let Some(Reverse(first)) = heap.pop() {
        sorted.extend([first]);
        worked(1).await;
    }
    sorted
}

/// Bytes above ASCII count as letters, so that words in any script stay whole.
pub fn is_in_word(symbol: Symbol, alphabet: &Alphabet) -> bool {
    alphabet.character(symbol).is_none_or(char::is_alphanumeric)
}
