//! Arithmetic coding of pixels with no multiplication.
//!
//! Doubling keeps the interval's width between ½ and 1. That is near enough to constant for the rarer
//! colour to get a fixed part Δ, whatever the width. So the usual pixel costs one subtraction and one
//! comparison. The two coders differ only in what they do when Δ is too much of a narrow interval.

use std::ops::Range;

use super::states::ContextState;
use crate::codec::Event;

pub const ONE: u32 = 1 << 16;
const HALF: u32 = ONE / 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryCoder {
    /// JBIG's. If the likelier colour is left with less than Δ, the two swap parts.
    Qm,
    /// After Bottou, Howard and Bengio (1998). The interval is [a, 1), cut at z = a + Δ, and a z past ½
    /// is bent back half way. We measure down from 1, so that both coders share their registers.
    Z,
}

impl BinaryCoder {
    /// The part that a colour gets of an interval so wide.
    #[inline]
    pub fn part(self, width: u32, state: ContextState, is_likelier: bool) -> Range<u32> {
        let (cut, is_swapped) = match self {
            Self::Qm => (width - state.size(), width - state.size() < state.size()),
            Self::Z => {
                let z = ONE - width + state.size();
                (ONE - z.min(z / 2 + ONE / 4), false)
            }
        };
        if is_likelier != is_swapped { 0..cut } else { cut..width }
    }

    /// The narrowest interval that is not doubled.
    fn least_width(self) -> u32 {
        match self {
            Self::Qm => HALF,
            Self::Z => HALF + 1,
        }
    }

    #[inline]
    pub fn doublings(self, width: u32) -> u32 {
        let zeros = (width - (self.least_width() - HALF)).leading_zeros();
        zeros.saturating_sub(HALF.leading_zeros())
    }
}

/// What the encoder and the decoder keep alike.
#[derive(Clone, Copy)]
pub struct BinaryInterval {
    coder: BinaryCoder,
    pub width: u32,
    doublings: u32,
    /// How often a state has moved.
    adaptations: u32,
}

impl BinaryInterval {
    fn new(coder: BinaryCoder) -> Self {
        Self { coder, width: ONE, doublings: 0, adaptations: 0 }
    }

    /// Takes `size` off the width, unless that would call for a doubling.
    #[inline]
    fn shrink(&mut self, size: u32) -> bool {
        let fits = self.width >= self.coder.least_width() + size;
        if fits {
            self.width -= size;
        }
        fits
    }

    /// Takes a colour's part, doubles it, and moves the state. Gives the part's start, and the doublings.
    #[inline]
    fn narrow(&mut self, state: &mut ContextState, is_likelier: bool) -> (u32, u32) {
        let Range { start, end } = self.coder.part(self.width, *state, is_likelier);
        let doublings = self.coder.doublings(end - start);
        self.width = (end - start) << doublings;
        self.doublings += doublings;
        self.adaptations += 1;
        *state = state.moved(is_likelier);
        (start, doublings)
    }

    /// The record of a row, at whose start it was `earlier`.
    pub fn row_since(&self, earlier: &Self, row: usize) -> Event {
        let narrowing = f64::from(earlier.width) / f64::from(self.width);
        let cost = f64::from(self.doublings - earlier.doublings) + narrowing.log2();
        Event::Row { row: row as u32, adaptations: self.adaptations - earlier.adaptations, cost }
    }
}

/// The interval's start has 16 bits, and 3 more above them so that carries into finished bytes are rare.
const KEPT_BITS: u32 = 19;

pub struct BinaryEncoder {
    pub interval: BinaryInterval,
    low: u32,
    /// The doublings that will fill a byte above the kept bits.
    until_byte: u32,
    /// Those that have not been handed over.
    bytes: Vec<u8>,
}

impl BinaryEncoder {
    pub fn new(coder: BinaryCoder) -> Self {
        let until_byte = KEPT_BITS + 8 - ONE.ilog2();
        Self { interval: BinaryInterval::new(coder), low: 0, until_byte, bytes: Vec::new() }
    }

    #[inline]
    pub fn encode(&mut self, state: &mut ContextState, is_black: bool) {
        let is_likelier = is_black == state.expects_black;
        if !(is_likelier && self.interval.shrink(state.size())) {
            let (start, doublings) = self.interval.narrow(state, is_likelier);
            self.low += start;
            self.double(doublings);
        }
    }

    /// Codes eight white pixels of one context at once, if none of them would move its state.
    #[inline]
    pub fn encode_white_byte(&mut self, state: ContextState) -> bool {
        !state.expects_black && self.interval.shrink(8 * state.size())
    }

    fn double(&mut self, mut times: u32) {
        while times >= self.until_byte {
            times -= self.until_byte;
            self.low <<= self.until_byte;
            let [.., carry, byte] = (self.low >> KEPT_BITS).to_be_bytes();
            for earlier in self.bytes.iter_mut().rev().filter(|_| carry > 0) {
                *earlier = earlier.wrapping_add(1);
                if *earlier != 0 {
                    break;
                }
            }
            self.bytes.push(byte);
            (self.low, self.until_byte) = (self.low % (1 << KEPT_BITS), 8);
        }
        self.low <<= times;
        self.until_byte -= times;
    }

    /// The bytes that no carry can reach. With `is_last` it ends the code on the roundest number in the
    /// interval, and gives all. Zeros at the end are never sent, since a decoder supplies them.
    pub fn take_bytes(&mut self, is_last: bool) -> impl Iterator<Item = u8> {
        let settled = if is_last {
            let round = (self.low + self.interval.width - 1) / ONE * ONE;
            self.low = if round < self.low { round + HALF } else { round };
            self.double(self.until_byte + 8);
            self.bytes.len()
        } else {
            self.bytes.iter().rposition(|&byte| byte != 0xff).unwrap_or(0)
        };
        let last = self.bytes[..settled].iter().rposition(|&byte| byte != 0);
        self.bytes.drain(..last.map_or(0, |last| last + 1))
    }
}

pub struct BinaryDecoder {
    pub interval: BinaryInterval,
    /// How far the code lies above the interval's start, in the top 16 bits, and then the bits read ahead.
    offset: u32,
    bits_ahead: u32,
    /// The bytes of the file that are still to be read.
    pub unread: Range<usize>,
}

impl BinaryDecoder {
    pub fn new(coder: BinaryCoder, file: &[u8], unread: Range<usize>) -> Self {
        let mut decoder =
            Self { interval: BinaryInterval::new(coder), offset: 0, bits_ahead: 0, unread };
        decoder.double(ONE.ilog2(), file);
        decoder
    }

    #[inline]
    pub fn decode(&mut self, state: &mut ContextState, file: &[u8]) -> bool {
        let (code, expected, width) = (self.offset / ONE, state.expects_black, self.interval.width);
        if code + state.size() < width && self.interval.shrink(state.size()) {
            return expected;
        }
        let is_likelier = self.interval.coder.part(width, *state, true).contains(&code);
        let (start, doublings) = self.interval.narrow(state, is_likelier);
        self.offset -= start * ONE;
        self.double(doublings, file);
        is_likelier == expected
    }

    fn double(&mut self, times: u32, file: &[u8]) {
        for _ in 0..times {
            if self.bits_ahead == 0 {
                let byte = self.unread.next().map_or(0, |at| file[at]);
                // JBIG puts a 0 after each FF, to tell it from a marker.
                if byte == 0xff && self.interval.coder == BinaryCoder::Qm {
                    self.unread.next();
                }
                (self.offset, self.bits_ahead) = (self.offset | u32::from(byte) << 8, 8);
            }
            (self.offset, self.bits_ahead) = (self.offset << 1, self.bits_ahead - 1);
        }
    }
}
