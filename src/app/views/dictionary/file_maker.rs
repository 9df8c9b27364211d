//! Makes a .Z or .gz file a little at a time, keeping no record of the steps.

use crate::app::state::files::Shared;
use crate::compression::bits::{BitReader, Bits};
use crate::compression::codec::Encoder;
use crate::compression::dictionary::file;
use crate::compression::error::Result;
use crate::compression::method::{Setup, Spec};
use crate::compression::text::Symbol;

const BYTES_A_SLICE: usize = 1 << 16;
const STEPS_A_SLICE: usize = 1000;

pub struct FileMaker {
    encoder: Box<dyn Encoder>,
    bytes: Shared,
    text: Vec<Symbol>,
    at: usize,
    bits: Bits,
}

impl FileMaker {
    pub fn new(spec: &Spec, bytes: Shared) -> Result<Self> {
        let bits = Bits::default();
        let encoder = Setup::read(spec, BitReader::new(&bits))?.encoder()?;
        Ok(Self { encoder, text: Vec::with_capacity(bytes.len()), bytes, at: 0, bits })
    }

    /// The file, once it is complete.
    pub fn work(&mut self) -> Result<Option<Vec<u8>>> {
        if let Some(unread) = self.bytes[self.text.len()..].chunks(BYTES_A_SLICE).next() {
            self.text.extend(unread.iter().copied().map(Symbol::from));
            return Ok(None);
        }
        for _ in 0..STEPS_A_SLICE {
            if !self.encoder.prepare(&self.text, self.at)? {
                break;
            }
            match self.encoder.step(&self.text, self.at, &mut self.bits)? {
                Some((covered, _)) => self.at += covered,
                None => return Ok(Some(file::turned(self.bits.bytes()))),
            }
        }
        Ok(None)
    }
}
