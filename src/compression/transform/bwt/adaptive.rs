//! Arithmetic coding of a column's ranks and run digits. A column has calm stretches and restless
//! ones, which one Huffman code cannot follow. So these counts soon forget, and the last items choose
//! among several sets of them.

use crate::bits::{BitReader, Bits};
use crate::codec::Interval;
use crate::coder::interval::CodeValue;
use crate::error::Result;
use crate::model::{Choice, Share};

/// Each count starts at 1, and gains so much. All are halved when they have gained the limit.
const GAIN: u32 = 16;
const LIMIT: u32 = 1 << 16;

const MOODS: usize = 6;

#[derive(Clone)]
struct FadingCounts {
    counts: Vec<u32>,
    total: u32,
}

pub struct ItemModel {
    tables: [FadingCounts; MOODS],
    /// A running mean of the items' binary digits, in 256ths.
    unrest: u32,
}

impl ItemModel {
    pub fn new(items: usize) -> Self {
        let blank = FadingCounts { counts: vec![1; items], total: items as u32 };
        Self { tables: std::array::from_fn(|_| blank.clone()), unrest: 0 }
    }

    fn mood(&self) -> usize {
        (self.unrest as usize / 128).min(MOODS - 1)
    }

    /// The first item that `is_sought`, given the counts through it. Most are among the first few.
    #[inline]
    fn find(&self, is_sought: impl Fn(u32, u64) -> bool) -> Option<Choice> {
        let (table, mut below) = (&self.tables[self.mood()], 0);
        (0..).zip(&table.counts).find_map(|(item, &count)| {
            let share = Share { below, count: count.into(), total: table.total.into() };
            below += share.count;
            is_sought(item, below).then_some(Choice::of_symbol(item, share))
        })
    }

    #[inline]
    fn learn(&mut self, item: u32) {
        let table = &mut self.tables[self.mood()];
        table.counts[item as usize] += GAIN;
        table.total += GAIN;
        if table.total > LIMIT + 2 * table.counts.len() as u32 {
            table.counts.iter_mut().for_each(|count| *count = count.div_ceil(2));
            table.total = table.counts.iter().sum();
        }
        self.unrest = (15 * self.unrest + 256 * item.max(1).ilog2()) / 16;
    }

    /// Gives the item's probability.
    #[inline]
    pub fn write(&mut self, item: u32, interval: &mut Interval, out: &mut Bits) -> f32 {
        let share = self.find(|listed, _| listed == item).expect("every item has a count").share;
        interval.encode(share, out);
        self.learn(item);
        share.count as f32 / share.total as f32
    }

    #[inline]
    pub fn read(&mut self, code: &mut CodeValue, input: &mut BitReader) -> Result<(u32, f32)> {
        let Choice { row, share, .. } = code.decode(input, |aim| {
            let count = aim(self.tables[self.mood()].total.into());
            self.find(|_, through| count < through)
        })?;
        self.learn(row as u32);
        Ok((row as u32, share.count as f32 / share.total as f32))
    }
}
