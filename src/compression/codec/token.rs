//! What the dictionary methods send, with the state of the dictionary that gives it meaning.

use super::Fields;
use crate::text::Symbol;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token {
    /// LZ77: copy `length` symbols from `offset` back, then add `next`. Both are 0 for no match.
    Triple { offset: u32, length: u32, next: Symbol, fields: Fields },
    /// LZSS and DEFLATE: one symbol as it is.
    Literal { symbol: Symbol, fields: Fields },
    /// LZSS and DEFLATE: copy `length` symbols from `offset` back.
    Match { offset: u32, length: u32, fields: Fields },
    /// DEFLATE: some bytes of a block that is not compressed.
    Stored { length: u32 },
    /// LZ78: phrase `pointer`, then `symbol`. Together they become phrase `added`, if that is new.
    Pair { pointer: u32, symbol: Symbol, added: Option<u32>, lean: Option<Lean>, fields: Fields },
    /// LZW: the phrase with this code. `age` counts the codes since the dictionary was last fresh.
    Code { code: u32, width: u32, age: u32, growth: Growth },
    /// Block sorting: a whole block, whose text is rotation `row`. `overhead` counts the bits that
    /// belong to no symbol.
    Sorted { length: u32, row: u32, overhead: u32, fields: Fields },
    /// Block sorting: the symbol that ends this row, and its share of the block's bits. `index`
    /// counts the symbols of the block before it.
    Row { row: u32, index: u32, rank: u32, cost: f64 },
    /// Run-length coding: `symbol`, `count` times over.
    Run { count: u32, symbol: Symbol, fields: Fields },
    /// Move-to-front: the symbol that has `rank` others before it in the list.
    Rank { rank: u32, fields: Fields },
    /// Bits that stand for no text.
    Framing(Framing),
}

/// What a token of lean LZ78 leaves unsaid. Its `pointer` and `added` are slots.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lean {
    /// The number that plain LZ78 gives the prefix.
    pub prefix: u32,
    /// How many symbols of the phrase lie past the end of the text.
    pub surplus: u32,
}

/// What the LZW encoder does to its dictionary after sending a code.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Growth {
    /// The phrase plus the next symbol gets this code.
    Added(u32),
    /// The dictionary is full, and stays as it is.
    Frozen,
    /// The dictionary is full, and starts again.
    Reset,
    /// There is no next symbol.
    Ended,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Framing {
    /// LZ77 and LZSS: the Huffman codes for the tokens that follow.
    Codes,
    /// LZ77 and LZSS: the end mark of an arithmetic code.
    End {
        cost: f32,
    },
    /// The start of a .Z file. Added phrases are numbered from `first_code`.
    ZHeader {
        max_width: u32,
        first_code: u32,
    },
    /// LZW: the reserved code, `width` bits wide, that empties the dictionary.
    Clear {
        code: u32,
        width: u32,
    },
    /// LZW: the reserved code that ends the text.
    EndCode {
        code: u32,
        width: u32,
    },
    /// The start of a member of a gzip file.
    GzipHeader,
    /// The start of a DEFLATE block, with its code lengths if it has any.
    Block {
        kind: BlockKind,
        is_last: bool,
    },
    EndOfBlock,
    /// The end of a member: the checksum and the length of its text.
    Trailer {
        checksum: u32,
        length: u32,
    },
    /// Zeros after the last member.
    Padding {
        is_zeros: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BlockKind {
    Stored,
    /// Coded with the Huffman codes that the standard lays down.
    Fixed,
    /// Coded with Huffman codes of its own.
    Dynamic,
}

impl Token {
    /// The code that empties the dictionary of a .Z file.
    pub const CLEAR: u32 = 256;

    pub fn numbers(self) -> Vec<u32> {
        match self {
            Self::Triple { offset, length, next, .. } => vec![offset, length, next],
            Self::Literal { symbol, .. } => vec![0, symbol],
            Self::Match { offset, length, .. } => vec![offset, length],
            Self::Stored { length } => vec![length],
            Self::Pair { pointer, symbol, .. } => vec![pointer, symbol],
            Self::Code { code, .. } => vec![code],
            Self::Sorted { length, row, .. } => vec![length, row],
            Self::Row { row, rank, .. } => vec![row, rank],
            Self::Run { count, symbol, .. } => vec![count, symbol],
            Self::Rank { rank, .. } => vec![rank],
            Self::Framing(Framing::Clear { code, .. } | Framing::EndCode { code, .. }) => {
                vec![code]
            }
            Self::Framing(_) => vec![],
        }
    }

    /// The size in bits, where that need not be the number of bits sent at this step.
    pub fn cost(self) -> Option<f64> {
        match self {
            Self::Triple { fields, .. }
            | Self::Literal { fields, .. }
            | Self::Match { fields, .. } => Some(fields.cost()),
            Self::Sorted { overhead, .. } => Some(overhead.into()),
            Self::Row { cost, .. } => Some(cost),
            Self::Framing(Framing::End { cost }) => Some(cost.into()),
            _ => None,
        }
    }
}
