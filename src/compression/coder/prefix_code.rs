//! Huffman's algorithm (1952), and the canonical code that it leads to.
//!
//! The two rarest items must have the longest codewords, so give them a common parent, treat that
//! as one item, and repeat. Only the depths matter: codewords are then handed out in order of
//! length, which lets a decoder rebuild the code from the lengths alone.

use std::collections::VecDeque;

use crate::bits::{BitReader, Bits};
use crate::error::Result;
use crate::pause::worked;
use crate::ranking::ranked;

/// No count that fits in memory makes a tree this deep.
const MAX_CODEWORD: usize = 48;
const LENGTHS: usize = MAX_CODEWORD + 1;

/// Nodes are numbered with the leaves first, then one for each merge.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Merge {
    pub children: [usize; 2],
    pub weight: u64,
}

/// The merges in the order they are made. On a tie the older node goes first.
pub fn merges(weights: &[u64]) -> Vec<Merge> {
    let sorted = ranked(weights.iter().copied());
    // Parents are made in order of weight, so two queues do the work of a heap.
    let (mut leaves, mut parents) = (VecDeque::from(sorted), VecDeque::new());
    let mut merges = Vec::with_capacity(weights.len());
    loop {
        let mut lightest = || match (leaves.front(), parents.front()) {
            (Some(leaf), Some(parent)) if parent < leaf => parents.pop_front(),
            _ => leaves.pop_front().or_else(|| parents.pop_front()),
        };
        let (Some(first), Some(second)) = (lightest(), lightest()) else { return merges };
        let weight = first.0 + second.0;
        parents.push_back((weight, weights.len() + merges.len()));
        merges.push(Merge { children: [first.1, second.1], weight });
    }
}

/// The length of each item's codeword. A lone item still gets one bit.
pub fn lengths(weights: &[u64]) -> Vec<u32> {
    let merges = merges(weights);
    let mut depths = vec![0; weights.len() + merges.len()];
    for (index, merge) in merges.iter().enumerate().rev() {
        let below = depths[weights.len() + index] + 1;
        merge.children.iter().for_each(|&child| depths[child] = below);
    }
    depths[..weights.len()].iter().map(|&depth| depth.max(1)).collect()
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Codeword {
    pub value: u64,
    pub length: u32,
}

impl Codeword {
    pub fn bits(self) -> impl Iterator<Item = bool> {
        (0..self.length).rev().map(move |place| self.value >> place & 1 == 1)
    }
}

/// Codewords of up to so many bits are read in one look.
const SHORT: u32 = 10;

#[derive(Clone, Debug, PartialEq)]
pub struct PrefixCode {
    pub codewords: Vec<Codeword>,
    /// The items in the order of their codewords: by length, then by number.
    pub in_order: Vec<u32>,
    with_length: [u64; LENGTHS],
    /// For each string of `SHORT` bits, the item and the length of any codeword that begins it.
    short: Vec<Option<(u32, u8)>>,
}

impl PrefixCode {
    /// The canonical code with these lengths, if they leave room for one.
    pub fn new(lengths: &[u32]) -> Option<Self> {
        let mut with_length = [0; LENGTHS];
        for &length in lengths {
            *with_length.get_mut(length as usize)? += 1;
        }
        // The codewords of one length count up from just past the shorter ones.
        let (mut values, mut places) = ([0; LENGTHS], [0; LENGTHS]);
        for length in 1..LENGTHS {
            values[length] = 2 * (values[length - 1] + with_length[length - 1]);
            places[length] = places[length - 1] + with_length[length - 1] as usize;
            if values[length] + with_length[length] > 1 << length {
                return None;
            }
        }
        let (mut codewords, mut in_order) =
            (Vec::with_capacity(lengths.len()), vec![0; lengths.len()]);
        for (item, &length) in (0..).zip(lengths) {
            let (value, place) = (&mut values[length as usize], &mut places[length as usize]);
            codewords.push(Codeword { value: *value, length });
            in_order[*place] = item;
            (*value, *place) = (*value + 1, *place + 1);
        }
        let mut short = vec![None; 1 << SHORT];
        for (item, &Codeword { value, length }) in (0..).zip(&codewords) {
            if (1..=SHORT).contains(&length) {
                short[(value as usize) << (SHORT - length)..][..1 << (SHORT - length)]
                    .fill(Some((item, length as u8)));
            }
        }
        Some(Self { codewords, in_order, with_length, short })
    }

    /// Each length is written in gamma.
    pub async fn write_lengths(lengths: &[u32], out: &mut Bits) {
        for &length in lengths {
            worked(1).await;
            out.push_gamma(length.into());
        }
    }

    pub async fn read_lengths(items: usize, input: &mut BitReader<'_>) -> Result<Self> {
        let mut lengths = Vec::with_capacity(items);
        for _ in 0..items {
            lengths.push(input.gamma()?);
            worked(1).await;
        }
        let code = Self::new(&lengths);
        worked(items).await;
        code.ok_or_else(|| input.error("no prefix code has the table's lengths"))
    }

    pub fn write(&self, item: u32, out: &mut Bits) {
        let Codeword { value, length } = self.codewords[item as usize];
        out.push_field(value, length);
    }

    #[inline(always)]
    pub fn read(&self, input: &mut BitReader) -> Result<u32> {
        match self.short[input.bits.peek(input.position, SHORT) as usize] {
            Some((item, length)) => input.field(length.into()).map(|_| item),
            None => self.walk(input),
        }
    }

    /// Walks down the tree a bit at a time. At each depth the leaves come first, in order.
    fn walk(&self, input: &mut BitReader) -> Result<u32> {
        let (mut place, mut passed) = (0, 0);
        for &leaves in &self.with_length[1..] {
            if passed == self.in_order.len() as u64 {
                break;
            }
            place = 2 * place + u64::from(input.bit()?);
            if place < leaves {
                return Ok(self.in_order[(passed + place) as usize]);
            }
            place -= leaves;
            passed += leaves;
        }
        Err(input.error("no codeword begins with these bits"))
    }
}
