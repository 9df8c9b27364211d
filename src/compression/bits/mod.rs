//! Strings of bits, and the two plain ways to write a number in them.
//!
//! A fixed-width field suits numbers that are all alike. Elias gamma suits numbers that are mostly
//! small: it writes n in binary, after one 0 for each digit but the first, so 5 is `00 101`.

mod reader;
mod shared;

use std::fmt;
use std::ops::Range;

pub use reader::BitReader;
pub use shared::SharedBits;

/// The bits that tell `count` things apart: ⌈log₂ count⌉.
pub fn width_for(count: usize) -> u32 {
    count.next_power_of_two().ilog2()
}

/// The length of a positive number in Elias gamma.
pub fn gamma_width(number: u64) -> u32 {
    2 * number.ilog2() + 1
}

/// The first bit is the top of the first byte. Spare bits in the last byte are 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bits {
    bytes: Vec<u8>,
    len: usize,
}

impl Bits {
    /// The first `len` bits of `bytes`, if there are so many.
    pub fn from_bytes(bytes: &[u8], len: usize) -> Option<Self> {
        let mut bits = Self { bytes: bytes.get(..len.div_ceil(8))?.to_vec(), len };
        bits.truncate(len);
        Some(bits)
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub fn get(&self, index: usize) -> Option<bool> {
        (index < self.len).then(|| self.bytes[index / 8] & (0x80 >> (index % 8)) != 0)
    }

    /// Up to 56 bits from `position` on, with 0s past the end.
    #[inline]
    pub fn peek(&self, position: usize, width: u32) -> u64 {
        let rest = self.bytes.get(position / 8..).unwrap_or_default();
        let padded = || std::array::from_fn(|index| rest.get(index).copied().unwrap_or(0));
        let word = u64::from_be_bytes(rest.first_chunk().copied().unwrap_or_else(padded));
        (word << (position % 8) >> 1) >> (63 - width)
    }

    pub fn flip(&mut self, index: usize) {
        if index < self.len {
            self.bytes[index / 8] ^= 0x80 >> (index % 8);
        }
    }

    pub fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
        self.bytes.truncate(self.len.div_ceil(8));
        let spare = self.bytes.len() * 8 - self.len;
        if let Some(last) = self.bytes.last_mut() {
            *last &= 0xff << spare;
        }
    }

    pub fn push(&mut self, bit: bool) {
        self.push_field(bit.into(), 1);
    }

    /// Appends the low `width` bits of `value`, highest first.
    #[inline]
    pub fn push_field(&mut self, value: u64, mut width: u32) {
        if width > 56 {
            self.push_field(value >> 32, width - 32);
            width = 32;
        }
        // The unfinished byte and the field are written as one word, which is then trimmed.
        let unfinished = self.bytes.get(self.len / 8).copied().unwrap_or(0);
        let field = value.checked_shl(64 - width).unwrap_or(0) >> (self.len % 8);
        self.bytes.truncate(self.len / 8);
        self.bytes.extend_from_slice(&(u64::from(unfinished) << 56 | field).to_be_bytes());
        self.len += width as usize;
        self.bytes.truncate(self.len.div_ceil(8));
    }

    /// Appends a positive number in Elias gamma.
    pub fn push_gamma(&mut self, number: u64) {
        self.push_field(0, number.ilog2());
        self.push_field(number, number.ilog2() + 1);
    }

    /// Appends an increasing list: its length plus one, then each step up, all in gamma.
    pub fn push_ascending(&mut self, numbers: &[u32]) {
        self.push_gamma(numbers.len() as u64 + 1);
        let mut least = 0;
        for &number in numbers {
            self.push_gamma(u64::from(number - least) + 1);
            least = number + 1;
        }
    }

    /// Some of the bits as 0s and 1s.
    pub fn show(&self, range: Range<usize>) -> String {
        range.map_while(|index| self.get(index)).map(|bit| if bit { '1' } else { '0' }).collect()
    }
}

impl FromIterator<bool> for Bits {
    fn from_iter<I: IntoIterator<Item = bool>>(source: I) -> Self {
        let mut bits = Self::default();
        source.into_iter().for_each(|bit| bits.push(bit));
        bits
    }
}

impl fmt::Display for Bits {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.show(0..self.len))
    }
}
