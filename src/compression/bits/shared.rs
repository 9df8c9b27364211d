//! A copy of a code that shares its bytes with earlier copies.

use std::ops::Range;

use super::Bits;
use crate::chunked::Chunked;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SharedBits {
    bytes: Chunked<u8>,
    len: usize,
}

impl SharedBits {
    pub fn len(&self) -> usize {
        self.len
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub fn get(&self, index: usize) -> Option<bool> {
        (index < self.len).then(|| self.bytes[index / 8] & (0x80 >> (index % 8)) != 0)
    }

    /// Some of the bits as 0s and 1s.
    pub fn show(&self, range: Range<usize>) -> String {
        range.map_while(|index| self.get(index)).map(|bit| if bit { '1' } else { '0' }).collect()
    }

    /// The bits in `range`, and before them the rest of their first byte. So a reader of them
    /// starts at `range.start % 8`.
    pub fn slice(&self, range: Range<usize>) -> Bits {
        let (first, end) = (range.start / 8, range.end.min(self.len));
        let bytes = self.bytes.slice(first..end.div_ceil(8));
        Bits::from_bytes(&bytes, end.saturating_sub(8 * first)).unwrap_or_default()
    }

    pub fn to_bits(&self) -> Bits {
        self.slice(0..self.len)
    }

    /// Becomes a copy of `bits`, of which it has the first `agreed` already.
    pub fn update(&mut self, bits: &Bits, agreed: usize) {
        self.bytes.truncate(agreed / 8);
        self.bytes.extend_from_slice(&bits.bytes()[agreed / 8..]);
        self.len = bits.len();
    }
}
