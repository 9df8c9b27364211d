//! The arithmetic of arithmetic coding.
//!
//! Each choice narrows an interval of [0, 1) to its share. A bit string stands for all the numbers
//! that begin with it, so once the interval lies inside one half, the next bit is known. We send it
//! and magnify that half, which keeps the numbers within 62 bits however long the text.
//! An interval that lies tight across the middle is magnified too, and a bit is left pending: it
//! will be the opposite of the next bit to be settled.

use crate::bits::{BitReader, Bits};
use crate::codec::Window;
use crate::error::Result;
use crate::model::{Choice, Share, Table};

const PRECISION: u32 = 62;
pub const WHOLE: u64 = 1 << PRECISION;
const HALF: u64 = WHOLE / 2;
const QUARTER: u64 = WHOLE / 4;

/// Which half-width part of the window holds the interval.
#[derive(Clone, Copy)]
enum Part {
    Lower,
    Middle,
    Upper,
}

impl Part {
    fn start(self) -> u64 {
        match self {
            Self::Lower => 0,
            Self::Middle => QUARTER,
            Self::Upper => HALF,
        }
    }
}

impl Window {
    pub const START: Self = Self { low: 0, high: WHOLE, pending: 0, doublings: 0 };

    /// Narrows the interval to `share`, and sends the bits that this settles.
    pub fn encode(&mut self, share: Share, out: &mut Bits) {
        self.narrow(share);
        while let Some(part) = self.part() {
            match part {
                Part::Lower => self.send(false, out),
                Part::Upper => self.send(true, out),
                Part::Middle => {}
            }
            self.magnify(part);
        }
    }

    /// Ends the code with the shortest bit string inside the interval, the lowest on a tie.
    pub fn finish(&self, out: &mut Bits) {
        if (self.low, self.high, self.pending) == (0, WHOLE, 0) {
            return;
        }
        // The interval now holds a half of the window, or else one of the two middle quarters.
        let (first, second) = match (self.low, self.high) {
            (0, _) => (false, None),
            (_, WHOLE) => (true, None),
            (..=QUARTER, _) => (false, Some(true)),
            _ => (true, Some(false)),
        };
        self.send(first, out);
        second.into_iter().for_each(|bit| out.push(bit));
    }

    fn send(&self, bit: bool, out: &mut Bits) {
        out.push(bit);
        (0..self.pending).for_each(|_| out.push(!bit));
    }

    fn narrow(&mut self, Share { below, count, total }: Share) {
        (self.low, self.high) = (self.cut(below, total), self.cut(below + count, total));
    }

    /// The point `count / total` of the way through the interval.
    fn cut(&self, count: u64, total: u64) -> u64 {
        let width = self.high - self.low;
        let point = self.low + (u128::from(width) * u128::from(count) / u128::from(total)) as u64;
        // Three quarters of a rounded third falls just short of a quarter, which would cost a bit
        // that exact arithmetic does not spend. So a cut within a hair of a round number moves to it.
        const ROUND: u64 = 1 << 48;
        const HAIR: u64 = 1 << 32;
        let round = (point + ROUND / 2) / ROUND * ROUND;
        let miss = point.abs_diff(round);
        let is_inside = 0 < count && count < total;
        if miss < HAIR && is_inside && miss < width / total / 1024 { round } else { point }
    }

    fn part(&self) -> Option<Part> {
        if self.high <= HALF {
            Some(Part::Lower)
        } else if self.low >= HALF {
            Some(Part::Upper)
        } else if self.low >= QUARTER && self.high <= HALF + QUARTER {
            Some(Part::Middle)
        } else {
            None
        }
    }

    fn magnify(&mut self, part: Part) {
        self.low = 2 * (self.low - part.start());
        self.high = 2 * (self.high - part.start());
        self.doublings += 1;
        self.pending = if matches!(part, Part::Middle) { self.pending + 1 } else { 0 };
    }
}

/// The decoder's side: the same window, with the code as a number inside it.
#[derive(Clone)]
pub struct Follower {
    pub window: Window,
    /// The next 62 bits, magnified with the window, with 0s past the end of the code.
    value: u64,
    /// Where in the code those bits begin.
    position: usize,
}

impl Follower {
    pub fn new(input: &BitReader) -> Self {
        let bits = (0..PRECISION as usize).map(|index| bit_or_zero(input, input.position + index));
        let value = bits.fold(0, |value, bit| value << 1 | bit);
        Self { window: Window::START, value, position: input.position }
    }

    /// Finds the row whose share holds the code, and narrows to it. Moves `input` past the bits that
    /// it takes to be sure of that.
    pub fn decode(&mut self, table: &Table, input: &mut BitReader) -> Result<Choice> {
        let Window { low, high, .. } = self.window;
        // A rough division skips the rows that are clearly too low, and `cut` decides among the rest.
        let scaled = u128::from(self.value - low) * u128::from(table.total());
        let roughly = (scaled / u128::from(high - low)) as u64;
        let choice = table.choices().find(|Choice { share, .. }| {
            let through = share.below + share.count;
            through >= roughly && self.value < self.window.cut(through, share.total)
        });
        let choice = choice.ok_or_else(|| input.error("the bits point at unused code space"))?;

        self.window.narrow(choice.share);
        while let Some(part) = self.window.part() {
            self.window.magnify(part);
            let next = bit_or_zero(input, self.position + PRECISION as usize);
            self.value = 2 * (self.value - part.start()) + next;
            self.position += 1;
        }

        input.position = self.position + self.bits_to_be_sure() as usize;
        if input.position > input.bits.len() {
            input.position = input.bits.len();
            return Err(input.error("the bits run out"));
        }
        Ok(choice)
    }

    /// How many of `value`'s bits it takes for their interval to lie inside the window's.
    fn bits_to_be_sure(&self) -> u32 {
        let shared = |outside: u64| (self.value ^ outside).leading_zeros() - (64 - PRECISION);
        let Window { low, high, pending, .. } = self.window;
        let above_low = if low == 0 { 0 } else { shared(low - 1) + 1 };
        let below_high = if high == WHOLE { 0 } else { shared(high) + 1 };
        above_low.max(below_high).max(pending.min(1))
    }
}

fn bit_or_zero(input: &BitReader, index: usize) -> u64 {
    input.bits.get(index).unwrap_or(false).into()
}
