//! The gzip file (RFC 1952): a header, a DEFLATE stream, and a checksum.
//!
//! DEFLATE is LZSS with a 32 KB window and Huffman-coded tokens. A library does the compressing, so
//! the file is the real thing. The steps come from reading that file back with our own tracer.

pub mod block;
pub mod member;
mod tracer;

use crc::Digest;
use miniz_oxide::DataFormat;
use miniz_oxide::deflate::core::{CompressorOxide, TDEFLFlush, compress_to_output};

use super::file::{FileReader, to_whole_byte, write_number};
use crate::bits::{BitReader, Bits};
use crate::codec::{Encoder, Event, Preparation, Step};
use crate::error::Result;
use crate::pause::{SLICE, block_on, worked};
use crate::text::Symbol;
use member::CRC_32;

pub use tracer::Tracer;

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

    async fn deflate(&mut self, text: &[Symbol]) -> Result<()> {
        while let Some(deflater) = &mut self.deflater {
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
            worked(slice.len()).await;
        }
        Ok(())
    }
}

impl Encoder for GzipEncoder {
    fn prepare<'a>(&'a mut self, text: &'a [Symbol], _: usize) -> Option<Preparation<'a>> {
        self.deflater.is_some().then(|| Box::pin(self.deflate(text)) as Preparation)
    }

    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        self.prepare(text, at).map(block_on).transpose()?;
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
    fn follows_edits(&self) -> bool {
        false
    }

    fn undo(&mut self, _: &[Symbol], _: &Step) -> bool {
        false
    }

    /// Where no steps are wanted, the file need not be read back.
    fn encode(&mut self, text: &[Symbol], out: &mut Bits) -> Result<()> {
        block_on(self.deflate(text))?;
        *out = std::mem::take(&mut self.file);
        Ok(())
    }
}

fn skip_to_whole_byte(input: &mut BitReader) -> Result<()> {
    input.field(to_whole_byte(input.position)).map(drop)
}
