//! LZSS's tokens by Huffman coding, as in DEFLATE. One code serves both symbols and lengths, which
//! does away with the flag, and a second serves the magnitudes of offsets.

use super::Item;
use crate::bits::{BitReader, Bits};
use crate::codec::{FieldKind, FieldLayout, Fields, Token};
use crate::coder::sparse_code::SparseCode;
use crate::dictionary::chains::Match;
use crate::dictionary::sliding::Sliding;
use crate::dictionary::token_code::{BlockCode, WindowToken, magnitude, read_offset, write_offset};
use crate::error::Result;

const LITERAL: FieldLayout = FieldLayout::of(&[FieldKind::Symbol]);
const MATCH: FieldLayout =
    FieldLayout::of(&[FieldKind::Length { less: 0 }, FieldKind::Magnitude, FieldKind::LowDigits]);

pub struct HuffmanItems {
    alphabet_size: u32,
    shortest: usize,
    /// The symbols, and after them the lengths.
    heads: SparseCode,
    magnitudes: SparseCode,
}

fn head(item: Item, alphabet_size: u32, shortest: usize) -> u32 {
    match item {
        Item::Literal(symbol) => symbol,
        Item::Copy(found) => alphabet_size + (found.length - shortest) as u32,
    }
}

/// How many items each of the two codes may have.
fn limits(sliding: &Sliding) -> [u32; 2] {
    [sliding.alphabet_size + sliding.lengths(), magnitude(sliding.window) + 1]
}

impl BlockCode for HuffmanItems {
    type Token = Item;

    fn write_tables(items: &[Item], sliding: &Sliding, out: &mut Bits) -> Self {
        let &Sliding { alphabet_size, shortest, .. } = sliding;
        let [mut heads, mut magnitudes] = limits(sliding).map(|limit| vec![0; limit as usize]);
        for &item in items {
            heads[head(item, alphabet_size, shortest) as usize] += 1;
            if let Item::Copy(found) = item {
                magnitudes[magnitude(found.offset) as usize] += 1;
            }
        }
        let [heads, magnitudes] = [heads, magnitudes].map(|it| SparseCode::write_table(&it, out));
        Self { alphabet_size, shortest, heads, magnitudes }
    }

    fn read_tables(sliding: &Sliding, input: &mut BitReader) -> Result<Self> {
        let [heads, magnitudes] = limits(sliding);
        Ok(Self {
            alphabet_size: sliding.alphabet_size,
            shortest: sliding.shortest,
            heads: SparseCode::read_table(heads, input)?,
            magnitudes: SparseCode::read_table(magnitudes, input)?,
        })
    }

    fn write(&self, item: Item, out: &mut Bits) -> Fields {
        let start = out.len();
        self.heads.write(head(item, self.alphabet_size, self.shortest), out);
        let width = (out.len() - start) as u32;
        let Item::Copy(found) = item else { return LITERAL.with_widths([width, 0, 0, 0]) };
        let [magnitude, digits] = write_offset(found.offset, &self.magnitudes, out);
        MATCH.with_widths([width, magnitude, digits, 0])
    }

    #[inline(always)]
    fn read(&self, input: &mut BitReader) -> Result<Token> {
        let start = input.position;
        let head = self.heads.read(input)?;
        let width = (input.position - start) as u32;
        let Some(extra) = head.checked_sub(self.alphabet_size) else {
            return Ok(Item::Literal(head).sent_as(LITERAL.with_widths([width, 0, 0, 0])));
        };
        let (offset, [magnitude, digits]) = read_offset(&self.magnitudes, input)?;
        let found = Match { offset, length: extra as usize + self.shortest };
        Ok(Item::Copy(found).sent_as(MATCH.with_widths([width, magnitude, digits, 0])))
    }
}
