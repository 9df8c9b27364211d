//! A Huffman code over numbered items, many of which never occur and so get no codeword.

use super::prefix_code::{self, Codeword, PrefixCode};
use crate::bits::{BitReader, Bits};
use crate::error::Result;
use crate::pause::block_on;

#[derive(Clone, Debug)]
pub struct SparseCode {
    /// Those that have a codeword, in ascending order.
    items: Vec<u32>,
    code: PrefixCode,
    /// For writing: each item's place among `items`.
    places: Vec<u32>,
}

/// The items whose value is not 0, and their values.
fn used<T: Copy + Default + PartialEq>(values: &[T]) -> (Vec<u32>, Vec<T>) {
    (0..).zip(values.iter().copied()).filter(|&(_, value)| value != T::default()).unzip()
}

impl SparseCode {
    /// The code with these lengths, where 0 means no codeword, if they leave room for one.
    pub fn with_lengths(lengths: &[u32]) -> Option<Self> {
        let (items, lengths) = used(lengths);
        Some(Self { items, code: PrefixCode::new(&lengths)?, places: Vec::new() })
    }

    /// Huffman's code for items that occur so often. Its table is written to `out`.
    pub fn write_table(counts: &[u64], out: &mut Bits) -> Self {
        let mut places = vec![0; counts.len()];
        let (items, counts) = used(counts);
        (0..).zip(&items).for_each(|(place, &item)| places[item as usize] = place);
        out.push_ascending(&items);
        let lengths = prefix_code::lengths(&counts);
        block_on(PrefixCode::write_lengths(&lengths, out));
        let code = PrefixCode::new(&lengths);
        Self { items, code: code.expect("Huffman's lengths always fit"), places }
    }

    /// Reads the table of a code for items below `limit`.
    pub fn read_table(limit: u32, input: &mut BitReader) -> Result<Self> {
        let items = input.ascending(limit)?;
        let code = block_on(PrefixCode::read_lengths(items.len(), input))?;
        Ok(Self { code, items, places: Vec::new() })
    }

    pub fn codewords(&self) -> impl Iterator<Item = (u32, Codeword)> {
        self.items.iter().copied().zip(self.code.codewords.iter().copied())
    }

    /// Writes the codeword of an item that was counted for [`write_table`](Self::write_table).
    pub fn write(&self, item: u32, out: &mut Bits) {
        self.code.write(self.places[item as usize], out);
    }

    #[inline(always)]
    pub fn read(&self, input: &mut BitReader) -> Result<u32> {
        Ok(self.items[self.code.read(input)? as usize])
    }
}
