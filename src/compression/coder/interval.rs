//! The arithmetic of arithmetic coding.
//!
//! Each choice narrows an interval of [0, 1) to its share. A bit string stands for all the numbers
//! that begin with it, so once the interval lies inside one half, the next bit is known. We send it
//! and magnify that half, which keeps the numbers within 62 bits however long the text.
//! An interval that lies tight across the middle is magnified too, and a bit is left pending: it
//! will be the opposite of the next bit to be settled.
//!
//! This is the tuned coder. Read `plain_arithmetic.rs` first.

use crate::bits::{BitReader, Bits};
use crate::codec::Interval;
use crate::error::Result;
use crate::model::{Aim, Choice, Share};

const PRECISION: u32 = 62;
const SPARE_BITS: u32 = u64::BITS - PRECISION;
pub const WHOLE: u64 = 1 << PRECISION;
pub const HALF: u64 = WHOLE / 2;
pub const QUARTER: u64 = WHOLE / 4;

/// A cut that lies within a `HAIR` of a multiple of `ROUND` may be moved to it.
const ROUND: u64 = 1 << 48;
const HAIR: u64 = 1 << 32;

/// The doublings that an interval allows, all made at once.
#[derive(Clone, Copy)]
struct Rescaling {
    /// First, once for each leading bit that all its points share.
    settled: u32,
    /// Then about the middle, for as long as it lies within the two middle quarters.
    across: u32,
}

impl Rescaling {
    fn doublings(self) -> u32 {
        self.settled + self.across
    }

    /// Where a point of the interval goes. Doubling about the middle keeps it in its own half.
    fn apply(self, point: u64) -> u64 {
        ((point << self.settled) & HALF) | ((point << self.doublings()) % HALF)
    }
}

/// An interval divided into `total` equal parts, each `unit` and `spare / total` wide.
struct Partition {
    low: u64,
    total: u64,
    unit: u64,
    spare: u64,
}

impl Partition {
    /// The point after `count` parts.
    #[inline]
    fn cut(&self, count: u64) -> u64 {
        // 128-bit division is slow, above all in WebAssembly, and only huge totals need it.
        let extra = match self.total >> 32 {
            0 => self.spare * count / self.total,
            _ => (u128::from(self.spare) * u128::from(count) / u128::from(self.total)) as u64,
        };
        let point = self.low + self.unit * count + extra;
        // Three quarters of a rounded third falls just short of a quarter, which would cost a bit
        // that exact arithmetic does not spend. So a cut within a hair of a round number moves to it.
        if (point + HAIR) % ROUND >= 2 * HAIR {
            return point;
        }
        let round = (point + HAIR) / ROUND * ROUND;
        let miss = point.abs_diff(round);
        let is_inside = 0 < count && count < self.total;
        if miss < HAIR && is_inside && miss < self.unit / 1024 { round } else { point }
    }

    /// How many whole parts lie below `point`.
    #[inline]
    fn parts_below(&self, point: u64) -> u64 {
        let (parts, rest) = ((point - self.low) / self.unit, (point - self.low) % self.unit);
        // Nearly always the point is so far from both cuts that no rounding can matter.
        if self.total + HAIR < rest && rest + HAIR < self.unit {
            return parts;
        }
        self.parts_exactly_below(point)
    }

    #[cold]
    fn parts_exactly_below(&self, point: u64) -> u64 {
        let width = self.unit * self.total + self.spare;
        let even = u128::from(point - self.low) * u128::from(self.total) / u128::from(width);
        // A cut moves by less than a part, so it is this count or one beside it.
        let mut near = (even as u64).saturating_sub(1)..self.total;
        near.find(|&parts| point < self.cut(parts + 1)).unwrap_or(self.total)
    }
}

/// The point `count / total` of the way along an interval, as [`Partition::cut`] rounds it.
pub fn cut(interval: std::ops::Range<u64>, count: u64, total: u64) -> u64 {
    Interval { low: interval.start, high: interval.end, ..Interval::START }
        .partition(total)
        .cut(count)
}

impl Interval {
    pub const START: Self = Self { low: 0, high: WHOLE, pending: 0, doublings: 0 };

    /// Narrows the interval to `share`, and sends the bits that this settles.
    #[inline(always)]
    pub fn encode(&mut self, share: Share, out: &mut Bits) {
        self.narrow(&self.partition(share.total), share);
        let rescaling = self.rescaling();
        if rescaling.settled > 0 {
            self.send(self.low >> (PRECISION - rescaling.settled), rescaling.settled, out);
        }
        self.magnify(rescaling);
    }

    /// Ends the code with the shortest bit string inside the interval, the lowest on a tie.
    pub fn finish(&self, out: &mut Bits) {
        if (self.low, self.high, self.pending) == (0, WHOLE, 0) {
            return;
        }
        // The interval now holds a half of the window, or else one of the two middle quarters.
        match (self.low, self.high) {
            (0, _) => self.send(0, 1, out),
            (_, WHOLE) => self.send(1, 1, out),
            (..=QUARTER, _) => self.send(0b01, 2, out),
            _ => self.send(0b10, 2, out),
        }
    }

    /// Sends `width` bits, with the pending ones after the first.
    #[inline]
    fn send(&self, bits: u64, width: u32, out: &mut Bits) {
        let rest = width - 1;
        if width + self.pending < u64::BITS {
            // A 0 then 1s, or a 1 then 0s: either way the first bit plus a run of 1s.
            return out
                .push_field(bits + (((1 << self.pending) - 1) << rest), width + self.pending);
        }
        let first = bits >> rest == 1;
        out.push(first);
        (0..self.pending).for_each(|_| out.push(!first));
        out.push_field(bits % (1 << rest), rest);
    }

    #[inline]
    fn partition(&self, total: u64) -> Partition {
        let width = self.high - self.low;
        Partition { low: self.low, total, unit: width / total, spare: width % total }
    }

    #[inline]
    fn narrow(&mut self, partition: &Partition, share: Share) {
        (self.low, self.high) =
            (partition.cut(share.below), partition.cut(share.below + share.count));
    }

    #[inline]
    fn rescaling(&self) -> Rescaling {
        let (first, last) = (self.low << SPARE_BITS, (self.high - 1) << SPARE_BITS);
        let settled = (first ^ last).leading_zeros();
        // Past the bit where they part, the first point goes on with 1s and the last with 0s.
        Rescaling { settled, across: ((first & !last) << settled << 1).leading_ones() }
    }

    #[inline]
    fn magnify(&mut self, rescaling: Rescaling) {
        let width = (self.high - self.low) << rescaling.doublings();
        self.low = rescaling.apply(self.low);
        self.high = self.low + width;
        self.doublings += rescaling.doublings();
        self.pending = rescaling.across + if rescaling.settled == 0 { self.pending } else { 0 };
    }
}

/// The decoder's side: the same window, with the code as a number inside it.
#[derive(Clone)]
pub struct CodeValue {
    pub interval: Interval,
    /// The next 62 bits, magnified with the window, with 0s past the end of the code.
    value: u64,
    /// Where in the code those bits begin.
    position: usize,
}

impl CodeValue {
    pub fn new(input: &BitReader) -> Self {
        let half = |at: u32| input.bits.peek(input.position + at as usize, PRECISION / 2);
        let value = half(0) << (PRECISION / 2) | half(PRECISION / 2);
        Self { interval: Interval::START, value, position: input.position }
    }

    /// Aims at the count where the code lies, and narrows to the row that `choose` finds there.
    /// Moves `input` past the bits that it takes to be sure of that.
    #[inline(always)]
    pub fn decode(
        &mut self,
        input: &mut BitReader,
        choose: impl FnOnce(&mut Aim) -> Option<Choice>,
    ) -> Result<Choice> {
        let mut partition = self.interval.partition(1);
        let found = choose(&mut |total| {
            partition = self.interval.partition(total.max(1));
            partition.parts_below(self.value)
        });
        let choice = found.ok_or_else(|| input.error("the bits point at unused code space"))?;
        self.interval.narrow(&partition, choice.share);
        let rescaling = self.interval.rescaling();
        self.interval.magnify(rescaling);
        let next = input.bits.peek(self.position + PRECISION as usize, rescaling.doublings());
        self.value = rescaling.apply(self.value) | next;
        self.position += rescaling.doublings() as usize;

        input.position = self.position + self.bits_to_be_sure() as usize;
        if input.position > input.bits.len() {
            return Err(input.run_out());
        }
        Ok(choice)
    }

    /// How many of `value`'s bits it takes for their interval to lie inside the window's.
    #[inline]
    fn bits_to_be_sure(&self) -> u32 {
        let shared = |outside: u64| (self.value ^ outside).leading_zeros() - SPARE_BITS;
        let Interval { low, high, pending, .. } = self.interval;
        let above_low = if low == 0 { 0 } else { shared(low - 1) + 1 };
        let below_high = if high == WHOLE { 0 } else { shared(high) + 1 };
        above_low.max(below_high).max(pending.min(1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_point_beside_a_cut_falls_in_the_part_that_the_encoder_meant() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            // Round ends and small totals make the cuts that get moved.
            let mut end = || (random.u64(..8) << 57) + random.u64(..2) * random.u64(..HAIR);
            let interval = Interval { low: end(), high: WHOLE - end(), ..Interval::START };
            let most = 1 << random.u32(1..50);
            let partition = interval.partition(random.u64(1..=most));
            let part = random.u64(..partition.total);
            let (first, last) = (partition.cut(part), partition.cut(part + 1) - 1);
            for point in [first, last, random.u64(first..=last)] {
                assert_eq!(partition.parts_below(point), part);
            }
        }
    }
}
