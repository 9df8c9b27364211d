//! The gzip file (RFC 1952): a header, a DEFLATE stream, and a checksum.
//!
//! DEFLATE is LZSS with a 32 KB window and Huffman-coded tokens. A library does the compressing, so
//! the file is the real thing. The steps come from reading that file back with our own tracer.

pub mod block;
pub mod member;
mod tracer;

use crc::{CRC_32_ISO_HDLC, Crc, Digest};
use miniz_oxide::DataFormat;
use miniz_oxide::deflate::core::{CompressorOxide, TDEFLFlush, compress_to_output};

use super::file::{FileReader, to_whole_byte, write_number};
use crate::compression::bits::{BitReader, Bits};
use crate::compression::codec::{Encoder, Event, Step};
use crate::compression::error::Result;
use crate::compression::text::Symbol;

pub use tracer::Tracer;

static CRC_32: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

/// How many bytes are compressed in one slice of work.
const SLICE: usize = 4096;

/// The library at work, with the checksum and the length of what it has been given.
struct Deflater {
    library: Box<CompressorOxide>,
    checksum: Digest<'static, u32>,
    bytes_read: usize,
}

pub struct GzipEncoder {
    /// Until the file is complete.
    deflater: Option<Deflater>,
    file: Bits,
    tracer: Tracer,
}

impl GzipEncoder {
    pub fn new(level: u8) -> Self {
        let mut library = Box::<CompressorOxide>::default();
        library.set_format_and_level(DataFormat::Raw, level);
        let mut file = Bits::default();
        member::write_header(&mut file);
        let deflater = Some(Deflater { library, checksum: CRC_32.digest(), bytes_read: 0 });
        Self { deflater, file, tracer: Tracer::default() }
    }
}

impl Encoder for GzipEncoder {
    fn prepare(&mut self, text: &[Symbol], _: usize) -> Result<bool> {
        let Some(deflater) = &mut self.deflater else { return Ok(true) };
        let rest = &text[deflater.bytes_read..];
        let slice = Vec::from_iter(rest.iter().take(SLICE).map(|&symbol| symbol as u8));
        let flush = if rest.len() <= SLICE { TDEFLFlush::Finish } else { TDEFLFlush::None };
        compress_to_output(&mut deflater.library, &slice, flush, |bytes| {
            bytes.iter().for_each(|&byte| write_number(byte.into(), 8, &mut self.file));
            true
        });
        deflater.checksum.update(&slice);
        deflater.bytes_read += slice.len();
        if let Some(done) = self.deflater.take_if(|_| flush == TDEFLFlush::Finish) {
            write_number(done.checksum.finalize(), 32, &mut self.file);
            write_number(text.len() as u32, 32, &mut self.file);
        }
        Ok(self.deflater.is_none())
    }

    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        while !self.prepare(text, at)? {}
        let mut sent = BitReader { bits: &self.file, position: out.len() };
        let mut input = sent.clone();
        let found = self.tracer.read(&mut input, at)?;
        while sent.position < input.position {
            let width = (input.position - sent.position).min(32) as u32;
            out.push_field(sent.field(width)?, width);
        }
        Ok(found.map(|(token, piece)| (piece.length(), Event::Token(token))))
    }

    /// The library cannot take anything back, so every edit starts the file again.
    fn unprepare(&mut self) -> bool {
        false
    }

    fn undo(&mut self, _: &[Symbol], _: &Step) -> bool {
        false
    }

    /// Where no steps are wanted, the file need not be read back.
    fn encode(&mut self, text: &[Symbol], out: &mut Bits) -> Result<()> {
        while !self.prepare(text, 0)? {}
        *out = std::mem::take(&mut self.file);
        Ok(())
    }
}

fn skip_to_whole_byte(input: &mut BitReader) -> Result<()> {
    input.field(to_whole_byte(input.position)).map(drop)
}
