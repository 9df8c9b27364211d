//! Reads any gzip file token by token, so that each of its bits belongs to one step.

use crc::Digest;

use super::block::{Block, BlockCodes, Body, Class, END_OF_BLOCK};
use super::member::{self, CRC_32};
use super::skip_to_whole_byte;
use crate::bits::BitReader;
use crate::codec::{FieldKind, FieldLayout, Framing, Token};
use crate::dictionary::file::{FileReader, read_number};
use crate::dictionary::piece::Expansion;
use crate::error::Result;
use crate::text::Symbol;

/// The most bytes of a stored block that make one step.
const STORED_STEP: u32 = 256;

/// What the file must hold next.
#[derive(Clone)]
enum Next {
    Header,
    Block,
    Token(Block),
    Trailer,
    MemberOrEnd,
}

#[derive(Clone)]
pub struct Tracer {
    next: Next,
    /// Where in the text the current member began. No match reaches back before that.
    member_start: usize,
    checksum: Digest<'static, u32>,
}

impl Default for Tracer {
    fn default() -> Self {
        Self { next: Next::Header, member_start: 0, checksum: CRC_32.digest() }
    }
}

impl FileReader for Tracer {
    fn read(
        &mut self,
        input: &mut BitReader,
        written: usize,
    ) -> Result<Option<(Token, Expansion)>> {
        let after = |block: &Block| if block.is_last { Next::Trailer } else { Next::Block };
        let rest = || &input.bits.bytes()[input.position / 8..];
        let (frame, next) = match &mut self.next {
            Next::MemberOrEnd if input.at_end() => return Ok(None),
            // As in gzip, whatever follows is passed over, unless it begins as a member does.
            Next::MemberOrEnd if !member::may_begin(rest()) => {
                let is_zeros = rest().iter().all(|&byte| byte == 0);
                input.position = input.bits.len();
                (Framing::Padding { is_zeros }, Next::MemberOrEnd)
            }
            Next::Header | Next::MemberOrEnd => {
                member::read_header(input)?;
                self.member_start = written;
                (Framing::GzipHeader, Next::Block)
            }
            Next::Block => {
                let block = Block::read(input)?;
                let frame = Framing::Block { kind: block.kind, is_last: block.is_last };
                let is_empty = matches!(block.body, Body::Stored(0));
                (frame, if is_empty { after(&block) } else { Next::Token(block) })
            }
            Next::Token(block) => match &mut block.body {
                Body::Stored(left) => {
                    let length = STORED_STEP.min(*left);
                    let bytes =
                        (0..length).map(|_| read_number(8, input)).collect::<Result<_>>()?;
                    *left -= length;
                    if *left == 0 {
                        self.next = after(block);
                    }
                    return Ok(Some((Token::Stored { length }, Expansion::Symbols(bytes))));
                }
                Body::Coded(codes) => match read_token(codes, input, self.member_start, written)? {
                    None => (Framing::EndOfBlock, after(block)),
                    found => return Ok(found),
                },
            },
            Next::Trailer => {
                skip_to_whole_byte(input)?;
                let (checksum, length) = (read_number(32, input)?, read_number(32, input)?);
                let found = written - self.member_start;
                if length as usize != found {
                    let cause = format!("the trailer counts {length} bytes, but there are {found}");
                    return Err(input.error(cause));
                }
                (Framing::Trailer { checksum, length }, Next::MemberOrEnd)
            }
        };
        self.next = next;
        Ok(Some((Token::Framing(frame), Expansion::Nothing)))
    }

    fn verify(&mut self, token: Token, text: &[Symbol], input: &BitReader) -> Result<()> {
        text.iter().for_each(|&byte| self.checksum.update(&[byte as u8]));
        if let Token::Framing(Framing::Trailer { checksum, .. }) = token {
            let found = std::mem::replace(&mut self.checksum, CRC_32.digest()).finalize();
            if found != checksum {
                let cause = format!("the text's checksum is {found:08X}, not {checksum:08X}");
                return Err(input.error(cause));
            }
        }
        Ok(())
    }
}

const LITERAL: FieldLayout = FieldLayout::of(&[FieldKind::Symbol]);
const MATCH: FieldLayout = FieldLayout::of(&[
    FieldKind::Length { less: 0 },
    FieldKind::ExtraBits,
    FieldKind::Offset { less: 0 },
    FieldKind::ExtraBits,
]);

/// A byte or a match, or `None` at the end of the block.
fn read_token(
    codes: &BlockCodes,
    input: &mut BitReader,
    member_start: usize,
    written: usize,
) -> Result<Option<(Token, Expansion)>> {
    let start = input.position;
    let head = codes.heads.read(input)?;
    let head_width = (input.position - start) as u32;
    if head < END_OF_BLOCK {
        let fields = LITERAL.with_widths([head_width, 0, 0, 0]);
        return Ok(Some((Token::Literal { symbol: head, fields }, Expansion::Symbol(head))));
    } else if head == END_OF_BLOCK {
        return Ok(None);
    }

    let lengths = Class::of_length(head);
    let lengths = lengths.ok_or_else(|| input.error("this codeword stands for no length"))?;
    let length = lengths.least + read_number(lengths.extra, input)?;

    let middle = input.position;
    let offsets = Class::of_offset(codes.offsets.read(input)?);
    let offsets = offsets.ok_or_else(|| input.error("this codeword stands for no offset"))?;
    let offset_width = (input.position - middle) as u32;
    let offset = offsets.least + read_number(offsets.extra, input)?;

    if offset as usize > written - member_start {
        return Err(input.error(format!("offset {offset} reaches back before the text")));
    }
    let source = written - offset as usize;
    let fields = MATCH.with_widths([head_width, lengths.extra, offset_width, offsets.extra]);
    Ok(Some((
        Token::Match { offset, length, fields },
        Expansion::Copy(source..source + length as usize),
    )))
}
