//! The pieces that get a codeword each: single symbols, blocks of them, or words. Larger pieces
//! waste less on rounding to whole bits, but their list must be sent, and it grows fast.

use rustc_hash::FxHashMap;

use crate::bits::{BitReader, Bits};
use crate::error::Result;
use crate::text::{Alphabet, Symbol, common_prefix};

/// A longer run of letters, or of gaps, is cut into words of this many symbols.
pub const MAX_UNIT: usize = 32;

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
    pub fn census(self, text: &[Symbol], alphabet: &Alphabet) -> (Vec<Vec<Symbol>>, Vec<u64>) {
        if self == Self::Block(1) {
            let mut counts = vec![0; alphabet.size() as usize];
            text.iter().for_each(|&symbol| counts[symbol as usize] += 1);
            let used = (0..).zip(counts).filter(|&(_, count)| count > 0);
            return used.map(|(symbol, count)| (vec![symbol], count)).unzip();
        }
        let counts = tally(text, |rest| self.first(rest, alphabet).len());
        counts.into_iter().map(|(unit, count)| (unit.to_vec(), count)).unzip()
    }

    /// Writes a sorted list of units. Each says how much it shares with the one before.
    pub fn write_list(self, units: &[Vec<Symbol>], alphabet: &Alphabet, out: &mut Bits) {
        if self == Self::Block(1) {
            return out.push_ascending(&units.concat());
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
        }
    }

    pub fn read_list(self, alphabet: &Alphabet, input: &mut BitReader) -> Result<Vec<Vec<Symbol>>> {
        if self == Self::Block(1) {
            return Ok(input.ascending(alphabet.size())?.into_iter().map(|it| vec![it]).collect());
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
            units.push(unit.clone());
        }
        Ok(units)
    }
}

/// Cuts a text into pieces of the lengths that `cut` gives, and counts them, in alphabet order.
pub fn tally(mut text: &[Symbol], cut: impl Fn(&[Symbol]) -> usize) -> Vec<(&[Symbol], u64)> {
    let mut counts: FxHashMap<&[Symbol], u64> = FxHashMap::default();
    while !text.is_empty() {
        let (piece, rest) = text.split_at(cut(text));
        *counts.entry(piece).or_default() += 1;
        text = rest;
    }
    let mut counts = Vec::from_iter(counts);
    counts.sort_unstable();
    counts
}

/// Bytes above ASCII count as letters, so that words in any script stay whole.
pub fn is_in_word(symbol: Symbol, alphabet: &Alphabet) -> bool {
    alphabet.character(symbol).is_none_or(char::is_alphanumeric)
}
