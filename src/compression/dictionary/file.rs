//! What the real file formats share.
//!
//! Both fill each byte from its lowest bit. Their [`Bits`] are kept in the order they are read, so
//! that every token is one stretch of bits, and each byte is turned round on its way in or out.

use super::piece::Expansion;
use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Event, Preparation, Token, past_the_limit};
use crate::error::{Error, Result};
use crate::pause::{block_on, worked};
use crate::text::{MAX_LENGTH, Symbol};

/// Turns a file into the bytes of its bits, or back.
pub fn turned(bytes: &[u8]) -> Vec<u8> {
    bytes.iter().map(|byte| byte.reverse_bits()).collect()
}

pub fn bits_of(file: &[u8]) -> Bits {
    Bits::from_bytes(&turned(file), 8 * file.len()).unwrap_or_default()
}

/// The same `width` bits in the opposite order.
pub fn mirrored(value: u32, width: u32) -> u32 {
    value.reverse_bits().checked_shr(32 - width).unwrap_or(0)
}

/// Appends a number, lowest bit first.
pub fn write_number(value: u32, width: u32, out: &mut Bits) {
    out.push_field(mirrored(value, width).into(), width);
}

pub fn read_number(width: u32, input: &mut BitReader) -> Result<u32> {
    Ok(mirrored(input.field(width)? as u32, width))
}

/// How many bits it is from `position` to the start of a byte.
pub fn to_whole_byte(position: usize) -> u32 {
    (position.next_multiple_of(8) - position) as u32
}

pub fn bits_left(input: &BitReader) -> usize {
    input.bits.len() - input.position
}

/// Reads a file's tokens. It needs no text for that, so it can also measure a file.
pub trait FileReader: Clone {
    /// The token after `written` bytes of text, or `None` at the end of the file.
    fn read(&mut self, input: &mut BitReader, written: usize)
    -> Result<Option<(Token, Expansion)>>;

    /// Is shown each token and its text, for the sake of a checksum.
    fn verify(&mut self, _: Token, _: &[Symbol], _: &BitReader) -> Result<()> {
        Ok(())
    }
}

/// Runs ahead and only counts, because a small file can stand for gigabytes.
async fn check_length(mut format: impl FileReader, mut input: BitReader<'_>) -> Result<()> {
    let mut length = 0;
    // Damage is reported when the decoder gets there, with all the text before it.
    while let Ok(Some((_, expansion))) = format.read(&mut input, length) {
        length += expansion.length();
        if length > MAX_LENGTH {
            return Err(located(past_the_limit(&input)));
        }
        worked(1).await;
    }
    Ok(())
}

pub struct FileDecoder<F> {
    format: F,
    is_unchecked: bool,
}

impl<F: FileReader> FileDecoder<F> {
    pub fn new(format: F) -> Self {
        Self { format, is_unchecked: true }
    }

    fn decode(&mut self, input: &mut BitReader, text: &mut Vec<Symbol>) -> Result<Option<Event>> {
        let start = text.len();
        let Some((token, piece)) = self.format.read(input, start)? else { return Ok(None) };
        piece.append_to(text);
        self.format.verify(token, &text[start..], input)?;
        Ok(Some(Event::Token(token)))
    }
}

impl<F: FileReader> Decoder for FileDecoder<F> {
    fn prepare<'a>(
        &'a mut self,
        input: BitReader<'a>,
        length: Option<usize>,
    ) -> Option<Preparation<'a>> {
        let is_needed = std::mem::take(&mut self.is_unchecked) && length.is_none();
        is_needed.then(|| Box::pin(check_length(self.format.clone(), input)) as Preparation)
    }

    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        self.prepare(input.clone(), length).map(block_on).transpose()?;
        self.decode(input, text).map_err(located)
    }
}

/// Adds the place as a hex editor's user would count it.
pub fn located(error: Error) -> Error {
    let Error::Code { bit, cause } = error else { return error };
    Error::Code { bit, cause: format!("{cause} (at byte {} of the file)", bit.div_ceil(8)) }
}
