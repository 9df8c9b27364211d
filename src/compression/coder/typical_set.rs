//! The code in the source coding theorem: every block gets the same few bits, and unlikely blocks get none.
//!
//! List the blocks of 0s and 1s by how many of the rarer symbol they have, and then in dictionary order.
//! The first 2^bits − 1 are sent as their place, which binomial coefficients give without a table. Any
//! other is a failure. So that the text still decodes, it is sent as all 1s and then as it is.

use num_bigint::BigUint;
use num_traits::{One, Zero};

use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Encoder, Event, Step, is_complete};
use crate::error::Result;
use crate::text::Symbol;

pub struct TypicalSet {
    block: usize,
    bits: u64,
    rarer: Symbol,
    /// The place of the first block with each number of rarer symbols, and then the number of blocks.
    starts: Vec<BigUint>,
    /// All 1s, which is also the number of codewords.
    escape: BigUint,
}

/// Of `count` ways to put `ones` 1s in `length` places, those that begin with 0.
fn beginning_with_zero(count: &BigUint, length: usize, ones: usize) -> BigUint {
    count * (length - ones) as u32 / length as u32
}

impl TypicalSet {
    pub fn new(block: usize, bits: u32, rarer: Symbol) -> Self {
        let (mut starts, mut count) = (vec![BigUint::zero()], BigUint::one());
        for rare in 0..=block {
            starts.push(&starts[rare] + &count);
            count = count * (block - rare) as u32 / (rare + 1) as u32;
        }
        Self { block, bits: bits.into(), rarer, starts, escape: (BigUint::one() << bits) - 1_u32 }
    }

    fn rare_in(&self, block: &[Symbol]) -> usize {
        block.iter().filter(|&&symbol| symbol == self.rarer).count()
    }

    /// How many blocks have so many rarer symbols, and how many 1s each of them has.
    fn class(&self, rare: usize) -> (BigUint, usize) {
        (
            &self.starts[rare + 1] - &self.starts[rare],
            if self.rarer == 1 { rare } else { self.block - rare },
        )
    }

    /// Each 1 puts the block after all those of its class that have a 0 there instead.
    fn place_of(&self, block: &[Symbol]) -> BigUint {
        let rare = self.rare_in(block);
        let (mut place, (mut count, mut ones)) = (self.starts[rare].clone(), self.class(rare));
        for (&symbol, length) in block.iter().zip((1..=self.block).rev()) {
            let earlier = beginning_with_zero(&count, length, ones);
            if symbol == 1 {
                (count, place, ones) = (count - &earlier, place + earlier, ones - 1);
            } else {
                count = earlier;
            }
        }
        place
    }

    /// `None` if the list is not so long.
    pub fn block_at(&self, place: &BigUint) -> Option<Vec<Symbol>> {
        let rare = self.starts.iter().position(|start| start > place)? - 1;
        let (mut place, (mut count, mut ones)) = (place - &self.starts[rare], self.class(rare));
        let symbol = |length| {
            let earlier = beginning_with_zero(&count, length, ones);
            if place < earlier {
                count = earlier;
                return 0;
            }
            (count, place, ones) = (&count - &earlier, &place - earlier, ones - 1);
            1
        };
        Some((1..=self.block).rev().map(symbol).collect())
    }

    fn event(&self, block: &[Symbol], has_failed: bool) -> Event {
        Event::Block { rare: self.rare_in(block) as u32, has_failed }
    }
}

impl Encoder for TypicalSet {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let mut block = text[at..text.len().min(at + self.block)].to_vec();
        let covered = block.len();
        if covered == 0 {
            return Ok(None);
        }
        block.resize(self.block, 1 - self.rarer);
        let place = self.place_of(&block);
        let has_failed = place >= self.escape;
        let codeword = if has_failed { &self.escape } else { &place };
        (0..self.bits).rev().for_each(|bit| out.push(codeword.bit(bit)));
        if has_failed {
            block.iter().for_each(|&symbol| out.push(symbol == 1));
        }
        Ok(Some((covered, self.event(&block, has_failed))))
    }

    fn undo(&mut self, _: &[Symbol], _: &Step) -> bool {
        true
    }
}

impl Decoder for TypicalSet {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let mut place = BigUint::zero();
        for bit in (0..self.bits).rev() {
            place.set_bit(bit, input.bit()?);
        }
        let has_failed = place == self.escape;
        let block = match has_failed {
            true => {
                (0..self.block).map(|_| input.bit().map(Symbol::from)).collect::<Result<_>>()?
            }
            false => self
                .block_at(&place)
                .ok_or_else(|| input.error("a place is past the end of the list of blocks"))?,
        };
        text.extend(block.iter().take(length.map_or(self.block, |told| told - text.len())));
        Ok(Some(self.event(&block, has_failed)))
    }
}

/// The blocks that have one number of rarer symbols.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BlockClass {
    /// How many blocks are listed before them, and how many they are. 2¹⁰⁰⁰ fits a float.
    pub start: f64,
    pub count: f64,
    /// That of all of them together.
    pub probability: f64,
}

impl BlockClass {
    /// All the classes, when the rarer symbol has probability `p`.
    pub fn all(block: usize, p: f64) -> Vec<Self> {
        let (mut start, mut count) = (0.0, 1.0_f64);
        let class = |rare: usize| {
            let (rare, common) = (rare as f64, (block - rare) as f64);
            let probability = (count.ln() + rare * p.ln() + common * (1.0 - p).ln()).exp();
            let class = Self { start, count, probability };
            (start, count) = (start + count, count * common / (rare + 1.0));
            class
        };
        (0..=block).map(class).collect()
    }

    /// The share of them that have one of so many codewords.
    pub fn share_coded(self, codewords: f64) -> f64 {
        ((codewords - self.start) / self.count).clamp(0.0, 1.0)
    }
}

pub fn codewords(bits: u32) -> f64 {
    2_f64.powi(bits as i32) - 1.0
}

/// δ: the probability that a block has no codeword.
pub fn failure_probability(classes: &[BlockClass], bits: u32) -> f64 {
    let codewords = codewords(bits);
    classes.iter().map(|class| class.probability * (1.0 - class.share_coded(codewords))).sum()
}
