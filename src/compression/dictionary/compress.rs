//! The .Z file of Unix `compress`: LZW on bytes, with codes that grow from 9 bits.
//!
//! A full dictionary is kept for as long as it serves. Every 10,000 bytes the encoder looks at the
//! compression ratio so far, and if that has fallen, sends code 256 to start afresh. The original
//! program wrote codes in groups of eight, so a change of width wastes the rest of a group.

use super::file::{FileReader, bits_left, read_number, to_whole_byte, write_number};
use super::lzw::{Code, Codes, LzwDecoder, LzwEncoder, Numbering};
use super::piece::Expansion;
use crate::bits::{BitReader, Bits};
use crate::codec::{Encoder, Event, Framing, Step, Token};
use crate::error::Result;
use crate::text::Symbol;

pub const MAGIC: [u8; 2] = [0x1f, 0x9d];

/// In the header's third byte: code 256 clears. The oldest files lack it.
const CLEARS: u32 = 0x80;
const MIN_WIDTH: u32 = 9;
const GROUP: u32 = 8;
const CHECK_GAP: usize = 10_000;

fn codes(first_code: Code, max_width: u32) -> Codes {
    let numbering = Numbering { first_symbol: 0, alphabet_size: 256, reserved: first_code - 256 };
    Codes::new(numbering, [MIN_WIDTH, max_width], false)
}

/// Writes the header, and returns the codes that it announces.
pub fn write_header(max_width: u32, out: &mut Bits) -> Codes {
    MAGIC.into_iter().for_each(|byte| write_number(byte.into(), 8, out));
    write_number(CLEARS | max_width, 8, out);
    codes(Token::CLEAR + 1, max_width)
}

/// Sends the code that clears, and fills its group. All earlier groups came out even.
pub fn write_clear(codes: &Codes, out: &mut Bits) {
    write_number(Token::CLEAR, codes.width(), out);
    (codes.age % GROUP + 1..GROUP).for_each(|_| out.push_field(0, codes.width()));
}

/// A look at the compression ratio.
#[derive(Clone, Copy, Default)]
struct Check {
    bytes_read: usize,
    /// In 256ths, or 0 if the dictionary was then cleared.
    ratio: u64,
}

pub struct CompressEncoder {
    max_width: u32,
    /// Once the header has been sent.
    lzw: Option<LzwEncoder>,
    checks: Vec<Check>,
}

impl CompressEncoder {
    pub fn new(max_width: u32) -> Self {
        Self { max_width, lzw: None, checks: Vec::new() }
    }
}

/// Looks at the ratio if it is time to, and says whether it has fallen.
fn ratio_has_fallen(checks: &mut Vec<Check>, bytes_read: usize, bytes_written: usize) -> bool {
    let last = checks.last().copied().unwrap_or_default();
    if bytes_read < last.bytes_read + CHECK_GAP {
        return false;
    }
    let ratio = 256 * bytes_read as u64 / bytes_written as u64;
    checks.push(Check { bytes_read, ratio: if ratio < last.ratio { 0 } else { ratio } });
    ratio < last.ratio
}

impl Encoder for CompressEncoder {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let frame = |frame| Ok(Some((0, Event::Token(Token::Framing(frame)))));
        let Some(lzw) = &mut self.lzw else {
            self.lzw = Some(LzwEncoder::new(write_header(self.max_width, out)));
            return frame(Framing::ZHeader {
                max_width: self.max_width,
                first_code: Token::CLEAR + 1,
            });
        };
        if at == text.len() {
            return Ok(None);
        }
        // It took one more byte to see that the last phrase had ended.
        if lzw.codes.is_full() && ratio_has_fallen(&mut self.checks, at + 1, out.len() / 8) {
            let width = lzw.codes.width();
            write_clear(&lzw.codes, out);
            lzw.reset();
            return frame(Framing::Clear { code: Token::CLEAR, width });
        }
        let (length, token) = lzw.take(&text[at..], |code, width| write_number(code, width, out));
        if at + length == text.len() {
            out.push_field(0, to_whole_byte(out.len()));
        }
        Ok(Some((length, Event::Token(token))))
    }

    fn undo(&mut self, symbols: &[Symbol], step: &Step) -> bool {
        self.checks.pop_if(|check| check.bytes_read > step.symbols.start);
        self.lzw.as_mut().is_some_and(|lzw| lzw.undo(symbols, step))
    }
}

#[derive(Clone, Default)]
pub struct CompressReader {
    /// Once the header has been read.
    lzw: Option<LzwDecoder>,
    clears: bool,
    /// Whether the codes grow wider than the header says.
    overruns: bool,
    /// How many codes of the current width have been read.
    of_this_width: u32,
}

impl CompressReader {
    fn read_header(&mut self, input: &mut BitReader) -> Result<Framing> {
        if read_number(16, input)? != u32::from(u16::from_le_bytes(MAGIC)) {
            return Err(input.error("a .Z file must begin with the bytes 1F 9D"));
        }
        let flags = read_number(8, input)?;
        let max_width = flags & 0x1f;
        if !(MIN_WIDTH..=16).contains(&max_width) {
            let cause = format!("the header asks for codes of {max_width} bits, not 9 to 16");
            return Err(input.error(cause));
        }
        self.clears = flags & CLEARS != 0;
        let first_code = Token::CLEAR + u32::from(self.clears);
        // The original reader tests for the limit only after it has widened, so 9 bits become 10.
        self.overruns = max_width == MIN_WIDTH;
        let codes = codes(first_code, max_width);
        self.lzw =
            Some(LzwDecoder::new(if self.overruns { codes.widening_when_full() } else { codes }));
        Ok(Framing::ZHeader { max_width, first_code })
    }
}

/// Passes over the zeros that fill the last byte. The format has no other sign of its end.
fn has_ended(input: &mut BitReader) -> bool {
    let left = bits_left(input);
    let has_ended = left < 8 && input.clone().field(left as u32) == Ok(0);
    input.position += if has_ended { left } else { 0 };
    has_ended
}

/// `compress -b9` stays at 9 bits when its dictionary is full. Read as 10, its codes give wrong text
/// until one is too large, so we look for such a one first.
fn check_widened(mut input: BitReader, clears: bool) -> Result<()> {
    let fault = input.error(
        "the dictionary is full, and the codes should now have 10 bits but do not: \
         compress -b9 writes such files, and cannot read them either",
    );
    while !has_ended(&mut input) {
        match read_number(MIN_WIDTH + 1, &mut input) {
            Ok(Token::CLEAR) if clears => break,
            Ok(code) if code < 1 << MIN_WIDTH => {}
            // A file that is only cut short is read as far as it goes.
            Err(_) => break,
            Ok(_) => return Err(fault),
        }
    }
    Ok(())
}

impl FileReader for CompressReader {
    fn read(
        &mut self,
        input: &mut BitReader,
        written: usize,
    ) -> Result<Option<(Token, Expansion)>> {
        let Some(lzw) = &mut self.lzw else {
            return Ok(Some((Token::Framing(self.read_header(input)?), Expansion::Nothing)));
        };
        if input.at_end() {
            return Ok(None);
        }
        let width = lzw.codes.width();
        let code = read_number(width, input)?;
        self.of_this_width += 1;

        let is_clear = self.clears && code == Token::CLEAR;
        let found = if is_clear {
            lzw.reset();
            (Token::Framing(Framing::Clear { code, width }), Expansion::Nothing)
        } else {
            let piece = lzw.look_up(code, input)?;
            (lzw.learn(code, written..written + piece.length(), !has_ended(input)), piece)
        };
        if is_clear || lzw.codes.width() != width {
            let unused = self.of_this_width.next_multiple_of(GROUP) - self.of_this_width;
            input.position += bits_left(input).min((unused * width) as usize);
            self.of_this_width = 0;
            if self.overruns && !is_clear {
                check_widened(input.clone(), self.clears)?;
            }
        }
        Ok(Some(found))
    }
}
