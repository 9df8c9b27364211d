//! Sorts the rotations of a block by prefix doubling, after Larsson and Sadakane (2007).
//!
//! Once rotations are in order by their first k symbols, their order by 2k symbols needs no look at
//! the text: each is a pair of k-long halves whose ranks are known. A round sorts only the groups
//! that are still tied, and there are at most log₂ n rounds, whatever the text.

use std::ops::Range;

use crate::bits::width_for;
use crate::pause::worked;
use crate::text::Symbol;

/// The positions of `symbols` in order of their symbols. Equal symbols keep their order.
pub fn by_symbol(symbols: &[Symbol]) -> Vec<u32> {
    let mut next_row = vec![0; symbols.iter().max().map_or(0, |&most| most as usize + 1)];
    symbols.iter().for_each(|&symbol| next_row[symbol as usize] += 1);
    let mut rows = 0;
    next_row.iter_mut().for_each(|count| rows += std::mem::replace(count, rows));
    let mut order = vec![0; symbols.len()];
    for (position, &symbol) in (0..).zip(symbols) {
        order[next_row[symbol as usize]] = position;
        next_row[symbol as usize] += 1;
    }
    order
}

/// A rotation is sorted as one number: a key, and below that its start.
const START_BITS: u32 = 20;

#[derive(Debug)]
struct Rotations {
    /// Where each starts, in their order so far.
    order: Vec<u32>,
    /// For each start, the first row among the rotations that it cannot yet be told from.
    ranks: Vec<u32>,
    /// The groups of rows that are still tied.
    ties: Vec<Range<u32>>,
    keyed: Vec<u64>,
}

impl Rotations {
    /// Sorts a group by `key`, which is also shown the ranks. True if that told any apart.
    #[inline]
    fn refine(&mut self, rows: Range<u32>, key: impl Fn(usize, &[u32]) -> u64) -> bool {
        let starts = &mut self.order[rows.start as usize..rows.end as usize];
        self.keyed.clear();
        self.keyed.extend(
            starts
                .iter()
                .map(|&start| key(start as usize, &self.ranks) << START_BITS | u64::from(start)),
        );
        self.keyed.sort_unstable();
        let (mut first, mut previous) = (rows.start, self.keyed[0] >> START_BITS);
        for ((row, keyed), start) in rows.clone().zip(&self.keyed).zip(starts) {
            if keyed >> START_BITS != std::mem::replace(&mut previous, keyed >> START_BITS) {
                self.ties.extend((row - first > 1).then_some(first..row));
                first = row;
            }
            *start = (keyed % (1 << START_BITS)) as u32;
            self.ranks[*start as usize] = first;
        }
        self.ties.extend((rows.end - first > 1).then_some(first..rows.end));
        first > rows.start
    }
}

/// The last column of the sorted rotations, and the first row that is the block itself.
pub async fn last_column(block: &[Symbol]) -> (Vec<Symbol>, u32) {
    let length = block.len();
    let wrapped = |start: usize| start.min(start.wrapping_sub(length));
    let mut rotations = Rotations {
        order: by_symbol(block),
        ranks: vec![0; length],
        ties: Vec::new(),
        keyed: Vec::new(),
    };

    // The first round takes from the text as many more symbols as fit a key.
    let width = width_for(block[rotations.order[length - 1] as usize] as usize + 1).max(1);
    let ahead = (((u64::BITS - START_BITS) / width) as usize).min(length - 1);
    let following = |start: usize, _: &[u32]| {
        (1..=ahead).fold(0, |key, step| key << width | u64::from(block[wrapped(start + step)]))
    };
    let mut row = 0;
    while let Some(&first) = rotations.order.get(row) {
        let count = rotations.order[row..]
            .partition_point(|&start| block[start as usize] == block[first as usize]);
        rotations.refine(row as u32..(row + count) as u32, following);
        row += count;
        worked(count).await;
    }

    let (mut depth, mut has_parted) = (1 + ahead, true);
    // If nothing more could be told apart, the text repeats itself and the ties are real.
    while has_parted && depth < length {
        has_parted = false;
        for rows in std::mem::take(&mut rotations.ties) {
            worked(rows.len()).await;
            has_parted |=
                rotations.refine(rows, |start, ranks| ranks[wrapped(start + depth)].into());
        }
        depth *= 2;
    }
    let last = |&start: &u32| block[wrapped(start as usize + length - 1)];
    (rotations.order.iter().map(last).collect(), rotations.ranks[0])
}
