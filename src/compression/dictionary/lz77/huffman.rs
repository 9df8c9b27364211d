//! LZ77's triples by Huffman coding: a code each for lengths, magnitudes of offsets, and symbols.

use super::{COUNTED_FIELDS, Triple};
use crate::bits::{BitReader, Bits};
use crate::codec::{FieldLayout, Fields, Token};
use crate::coder::sparse_code::SparseCode;
use crate::dictionary::sliding::Sliding;
use crate::dictionary::token_code::{BlockCode, magnitude, read_offset, write_offset};
use crate::error::Result;

const LAYOUT: FieldLayout = FieldLayout::of(COUNTED_FIELDS);

pub struct HuffmanTriples {
    lengths: SparseCode,
    magnitudes: SparseCode,
    symbols: SparseCode,
}

/// How many items each of the three codes may have.
fn limits(sliding: &Sliding) -> [u32; 3] {
    [sliding.lengths(), magnitude(sliding.window) + 1, sliding.alphabet_size]
}

/// The symbol takes what the other fields leave of the `whole`.
fn fields(length: usize, [magnitude, digits]: [u32; 2], whole: usize) -> Fields {
    let symbol = (whole - length) as u32 - magnitude - digits;
    LAYOUT.with_widths([length as u32, magnitude, digits, symbol])
}

impl BlockCode for HuffmanTriples {
    type Token = Triple;

    fn write_tables(triples: &[Triple], sliding: &Sliding, out: &mut Bits) -> Self {
        let mut counts = limits(sliding).map(|limit| vec![0; limit as usize]);
        let [lengths, magnitudes, symbols] = &mut counts;
        for &Triple { found, next } in triples {
            lengths[found.length] += 1;
            if found.length > 0 {
                magnitudes[magnitude(found.offset) as usize] += 1;
            }
            symbols[next as usize] += 1;
        }
        let [lengths, magnitudes, symbols] = counts.map(|it| SparseCode::write_table(&it, out));
        Self { lengths, magnitudes, symbols }
    }

    fn read_tables(sliding: &Sliding, input: &mut BitReader) -> Result<Self> {
        let [lengths, magnitudes, symbols] = limits(sliding);
        Ok(Self {
            lengths: SparseCode::read_table(lengths, input)?,
            magnitudes: SparseCode::read_table(magnitudes, input)?,
            symbols: SparseCode::read_table(symbols, input)?,
        })
    }

    fn write(&self, Triple { found, next }: Triple, out: &mut Bits) -> Fields {
        let start = out.len();
        self.lengths.write(found.length as u32, out);
        let length_width = out.len() - start;
        let offset_widths = if found.length > 0 {
            write_offset(found.offset, &self.magnitudes, out)
        } else {
            [0; 2]
        };
        self.symbols.write(next, out);
        fields(length_width, offset_widths, out.len() - start)
    }

    fn read(&self, input: &mut BitReader) -> Result<Token> {
        let start = input.position;
        let length = self.lengths.read(input)?;
        let length_width = input.position - start;
        let (offset, offset_widths) =
            if length > 0 { read_offset(&self.magnitudes, input)? } else { (0, [0; 2]) };
        let next = self.symbols.read(input)?;
        let fields = fields(length_width, offset_widths, input.position - start);
        Ok(Token::Triple { offset: offset as u32, length, next, fields })
    }
}
