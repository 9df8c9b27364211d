//! Sorts the rotations of a block by prefix doubling, in O(n log n) whatever the text.
//!
//! Once rotations are in order by their first k symbols, their order by 2k symbols needs no look at
//! the text: each is a pair of k-long halves whose ranks are known. A round takes linear time.

use crate::text::Symbol;

pub struct Sorter {
    /// Where each rotation starts, in their order so far.
    order: Vec<u32>,
    /// For each start, the first row among the rotations that it cannot yet be told from.
    ranks: Vec<u32>,
    /// How many symbols have been taken into account, and how many different ranks they make.
    depth: usize,
    classes: usize,
    /// Room for the next round's order and ranks.
    spare: [Vec<u32>; 2],
}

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

/// Ranks rotations that are in order of `key`, and returns how many differ.
fn rank(order: &[u32], ranks: &mut [u32], key: impl Fn(usize) -> u64) -> usize {
    let (mut previous, mut rank, mut classes) = (u64::MAX, 0, 0);
    for (row, &start) in (0..).zip(order) {
        let key = key(start as usize);
        let is_new = key != std::mem::replace(&mut previous, key);
        rank = if is_new { row } else { rank };
        classes += usize::from(is_new);
        ranks[start as usize] = rank;
    }
    classes
}

impl Sorter {
    pub fn new(block: &[Symbol]) -> Self {
        let (order, mut ranks) = (by_symbol(block), vec![0; block.len()]);
        let classes = rank(&order, &mut ranks, |start| block[start].into());
        Self { order, ranks, depth: 1, classes, spare: [0; 2].map(|_| vec![0; block.len()]) }
    }

    /// Doubles the depth. True once the rotations are sorted.
    pub fn round(&mut self) -> bool {
        let Self { order, ranks, depth, classes, spare: [new_order, scratch] } = self;
        let length = order.len();
        if *classes == length || *depth >= length {
            return true;
        }
        let wrapped = |start: usize| start.min(start.wrapping_sub(length));

        // Taken in order of their second halves, rotations are dealt out by their first.
        (0..).zip(scratch.iter_mut()).for_each(|(row, next_row)| *next_row = row);
        for &second_half in order.iter() {
            let start = wrapped(second_half as usize + length - *depth);
            let next_row = &mut scratch[ranks[start] as usize];
            new_order[*next_row as usize] = start as u32;
            *next_row += 1;
        }
        let halves =
            |start| u64::from(ranks[start]) << 32 | u64::from(ranks[wrapped(start + *depth)]);
        let new_classes = rank(new_order, scratch, halves);

        // If nothing more could be told apart, the text repeats itself and the ties are real.
        *depth = if new_classes == *classes { length } else { 2 * *depth };
        *classes = new_classes;
        std::mem::swap(order, new_order);
        std::mem::swap(ranks, scratch);
        false
    }

    /// The last column of the sorted rotations, and the first row that is the block itself.
    pub fn finish(mut self, block: &[Symbol]) -> (Vec<Symbol>, u32) {
        while !self.round() {}
        let last = |&start: &u32| block[(start as usize).checked_sub(1).unwrap_or(block.len() - 1)];
        (self.order.iter().map(last).collect(), self.ranks[0])
    }
}
