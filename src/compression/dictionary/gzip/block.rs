//! The start of a DEFLATE block (RFC 1951), and the Huffman codes that it sets up.
//!
//! One code serves bytes, the end of the block and match lengths; a second serves offsets. A block
//! with codes of its own sends only their lengths, with runs shortened, in a third Huffman code.

use super::skip_to_whole_byte;
use crate::bits::BitReader;
use crate::codec::BlockKind;
use crate::coder::sparse_code::SparseCode;
use crate::dictionary::file::read_number;
use crate::error::Result;

pub const END_OF_BLOCK: u32 = 256;
const LONGEST_MATCH: u32 = 285;
const OFFSET_CLASSES: u32 = 30;

/// The order in which the third code's lengths are sent: the least likely to be used come last.
const LENGTH_ORDER: [usize; 19] =
    [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/// The numbers from `least` on that share a codeword. `extra` more bits tell them apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Class {
    pub least: u32,
    pub extra: u32,
}

impl Class {
    /// The first `2 × group` classes hold one number each, and then each `group` doubles in size.
    fn graded(index: u32, group: u32, first: u32) -> Self {
        match (index / group).checked_sub(1) {
            None => Self { least: first + index, extra: 0 },
            Some(extra) => Self { least: first + ((group + index % group) << extra), extra },
        }
    }

    /// The match lengths that an item of the first code stands for, if any.
    pub fn of_length(item: u32) -> Option<Self> {
        match item {
            LONGEST_MATCH => Some(Self { least: 258, extra: 0 }),
            257..LONGEST_MATCH => Some(Self::graded(item - 257, 4, 3)),
            _ => None,
        }
    }

    pub fn of_offset(item: u32) -> Option<Self> {
        (item < OFFSET_CLASSES).then(|| Self::graded(item, 2, 1))
    }
}

#[derive(Clone, Debug)]
pub struct BlockCodes {
    /// Bytes, the end of the block, and classes of lengths.
    pub heads: SparseCode,
    pub offsets: SparseCode,
}

#[derive(Clone, Debug)]
pub enum Body {
    /// So many bytes, as they are.
    Stored(u32),
    Coded(Box<BlockCodes>),
}

#[derive(Clone, Debug)]
pub struct Block {
    pub kind: BlockKind,
    pub is_last: bool,
    pub body: Body,
}

impl Block {
    pub fn read(input: &mut BitReader) -> Result<Self> {
        let is_last = input.bit()?;
        let (kind, body) = match read_number(2, input)? {
            0 => (BlockKind::Stored, read_stored_length(input)?),
            1 => (BlockKind::Fixed, coded(&fixed_lengths(), &[5; 32], input)?),
            2 => (BlockKind::Dynamic, read_codes(input)?),
            _ => return Err(input.error("there is no block of type 3")),
        };
        Ok(Self { kind, is_last, body })
    }
}

fn read_stored_length(input: &mut BitReader) -> Result<Body> {
    skip_to_whole_byte(input)?;
    let length = read_number(16, input)?;
    if read_number(16, input)? != length ^ 0xffff {
        return Err(input.error("a stored block's length does not match its complement"));
    }
    Ok(Body::Stored(length))
}

fn fixed_lengths() -> Vec<u32> {
    let length = |item| match item {
        144..256 => 9,
        256..280 => 7,
        _ => 8,
    };
    (0..288).map(length).collect()
}

fn read_codes(input: &mut BitReader) -> Result<Body> {
    let heads = read_number(5, input)? + 257;
    let offsets = read_number(5, input)? + 1;
    if heads > LONGEST_MATCH + 1 || offsets > OFFSET_CLASSES {
        return Err(input.error("a block announces more codewords than DEFLATE has"));
    }
    let mut lengths = [0; 19];
    for &item in &LENGTH_ORDER[..read_number(4, input)? as usize + 4] {
        lengths[item] = read_number(3, input)?;
    }
    let lengths = read_lengths(&code(&lengths, input)?, (heads + offsets) as usize, input)?;
    if lengths[END_OF_BLOCK as usize] == 0 {
        return Err(input.error("a block has no codeword for its end"));
    }
    let (heads, offsets) = lengths.split_at(heads as usize);
    coded(heads, offsets, input)
}

fn read_lengths(code: &SparseCode, count: usize, input: &mut BitReader) -> Result<Vec<u32>> {
    let mut lengths = Vec::new();
    while lengths.len() < count {
        let (length, times) = match code.read(input)? {
            16 => (lengths.last().copied(), 3 + read_number(2, input)?),
            17 => (Some(0), 3 + read_number(3, input)?),
            18 => (Some(0), 11 + read_number(7, input)?),
            length => (Some(length), 1),
        };
        let length = length.ok_or_else(|| input.error("the code lengths begin with a repeat"))?;
        lengths.extend(std::iter::repeat_n(length, times as usize));
    }
    if lengths.len() > count {
        return Err(input.error("a run of code lengths goes past the last one"));
    }
    Ok(lengths)
}

fn coded(heads: &[u32], offsets: &[u32], input: &BitReader) -> Result<Body> {
    Ok(Body::Coded(Box::new(BlockCodes {
        heads: code(heads, input)?,
        offsets: code(offsets, input)?,
    })))
}

/// A code must leave no bits without a meaning, unless it is empty or a single 0.
fn code(lengths: &[u32], input: &BitReader) -> Result<SparseCode> {
    const WHOLE: u32 = 1 << 15;
    let used: u32 =
        lengths.iter().filter(|&&length| length > 0).map(|length| WHOLE >> length).sum();
    let is_allowed = used == WHOLE || lengths.iter().sum::<u32>() <= 1;
    let code = SparseCode::with_lengths(lengths).filter(|_| is_allowed);
    code.ok_or_else(|| input.error("a block's code lengths do not make a complete prefix code"))
}
