//! Sorts the rotations of a block by prefix doubling, in O(n log n) whatever the text.
//!
//! Once rotations are in order by their first k symbols, their order by 2k symbols needs no look at
//! the text: each is a pair of k-long halves whose ranks are known. A round takes linear time.

use crate::compression::pause::worked;
use crate::compression::text::Symbol;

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

/// The last column of the sorted rotations, and the first row that is the block itself.
pub async fn last_column(block: &[Symbol]) -> (Vec<Symbol>, u32) {
    let length = block.len();
    let wrapped = |start: usize| start.min(start.wrapping_sub(length));
    // Where each rotation starts, in their order so far. And for each start, the first row among
    // the rotations that it cannot yet be told from.
    let (mut order, mut ranks) = (by_symbol(block), vec![0; length]);
    let (mut new_order, mut scratch) = (vec![0; length], vec![0; length]);
    let (mut depth, mut classes) = (1, rank(&order, &mut ranks, |start| block[start].into()));

    while classes < length && depth < length {
        worked(length).await;
        // Taken in order of their second halves, rotations are dealt out by their first.
        (0..).zip(&mut scratch).for_each(|(row, next_row)| *next_row = row);
        for &second_half in &order {
            let start = wrapped(second_half as usize + length - depth);
            let next_row = &mut scratch[ranks[start] as usize];
            new_order[*next_row as usize] = start as u32;
            *next_row += 1;
        }
        let halves =
            |start| u64::from(ranks[start]) << 32 | u64::from(ranks[wrapped(start + depth)]);
        let new_classes = rank(&new_order, &mut scratch, halves);
        std::mem::swap(&mut order, &mut new_order);
        std::mem::swap(&mut ranks, &mut scratch);

        // If nothing more could be told apart, the text repeats itself and the ties are real.
        if new_classes == classes {
            break;
        }
        (depth, classes) = (2 * depth, new_classes);
    }
    let last = |&start: &u32| block[wrapped(start as usize + length - 1)];
    (order.iter().map(last).collect(), ranks[0])
}
