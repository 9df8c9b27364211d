//! Something that compresses: one of our methods, or a well-known compressor from a library.

use std::error::Error;
use std::io::{Read, Write};

use miniz_oxide::inflate::decompress_to_vec;
use ppmd_rust::{Ppmd7Decoder, Ppmd7Encoder};

use crate::api::{Code, decode, encode};
use crate::compression::method::Spec;
use crate::compression::method::common::{PRIMER, TRAINING};
use crate::compression::method::registry::dictionary::{GZIP, LEVEL};

const GZIP_HEADER: usize = 10;
const PPMD_ORDER: u32 = 6;

#[derive(Clone, Debug, PartialEq)]
pub enum Compressor {
    Gzip,
    Bzip2,
    Ppmd,
    Method(Spec),
}

impl Compressor {
    pub const LIBRARIES: [Self; 3] = [Self::Gzip, Self::Bzip2, Self::Ppmd];

    pub fn title(&self) -> &'static str {
        match self {
            Self::Gzip => "gzip -9",
            Self::Bzip2 => "bzip2 -9",
            Self::Ppmd => "PPMd",
            Self::Method(spec) => spec.method().title,
        }
    }

    /// How it differs from the method's defaults, apart from its primer.
    pub fn changes(&self) -> impl Iterator<Item = (&'static str, String)> {
        let changed = self.spec().into_iter().flat_map(|spec| spec.values().changed());
        changed.filter(|(name, _)| ![PRIMER.name, TRAINING.name].contains(name))
    }

    pub fn spec(&self) -> Option<&Spec> {
        if let Self::Method(spec) = self { Some(spec) } else { None }
    }

    pub fn needs_weights(&self) -> bool {
        self.spec().is_some_and(|spec| spec.model_method().needs_weights())
    }

    pub fn runs_program(&self) -> bool {
        self.spec().is_some_and(|spec| spec.model_method().runs_program())
    }

    pub fn takes_images(&self) -> bool {
        self.spec().is_some_and(|spec| spec.method().takes_images())
    }

    pub fn is_primed(&self) -> bool {
        self.spec().is_some_and(Spec::is_primed)
    }

    /// In the form of a link, to be sent to another thread.
    pub fn name(&self) -> String {
        let Some(spec) = self.spec() else { return self.title().into() };
        let mut name = form_urlencoded::Serializer::new(spec.method().name.to_owned());
        name.extend_pairs(spec.values().changed()).finish()
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::LIBRARIES.into_iter().find(|library| library.title() == name).or_else(|| {
            let pairs = Vec::from_iter(form_urlencoded::parse(name.as_bytes()));
            let ((method, _), values) = pairs.split_first()?;
            let mut spec = Spec::new(method).ok()?;
            let refused = spec.set_all(values.iter().map(|(name, value)| (&**name, &**value)));
            refused.is_empty().then_some(Self::Method(spec))
        })
    }

    pub fn encode(&self, text: &[u8]) -> Result<Code, Box<dyn Error>> {
        let mut bytes = Vec::new();
        match self {
            Self::Method(spec) => return Ok(encode(text, spec)?),
            Self::Gzip => return Ok(encode(text, &Spec::of(&GZIP).having(LEVEL, 9))?),
            Self::Bzip2 => {
                bzip2::bufread::BzEncoder::new(text, bzip2::Compression::best())
                    .read_to_end(&mut bytes)?;
            }
            Self::Ppmd => {
                let mut encoder = Ppmd7Encoder::new(bytes, PPMD_ORDER, ppmd_memory(text.len()))?;
                encoder.write_all(text)?;
                bytes = encoder.finish(true)?;
            }
        }
        Ok(Code { bits: 8 * bytes.len(), bytes, length: text.len() })
    }

    pub fn decode(&self, code: &Code) -> Result<Vec<u8>, Box<dyn Error>> {
        let (file, mut text) = (&code.bytes[..], Vec::new());
        match self {
            Self::Method(spec) => return Ok(decode(code, spec)?),
            Self::Gzip => {
                let stream = file.get(GZIP_HEADER..).unwrap_or_default();
                return Ok(decompress_to_vec(stream).map_err(|error| error.to_string())?);
            }
            Self::Bzip2 => bzip2::bufread::BzDecoder::new(file).read_to_end(&mut text)?,
            Self::Ppmd => Ppmd7Decoder::new(file, PPMD_ORDER, ppmd_memory(code.length))?
                .read_to_end(&mut text)?,
        };
        Ok(text)
    }
}

/// As in 7-Zip, a short text gets a small model, which is quicker to set up.
fn ppmd_memory(length: usize) -> u32 {
    length.saturating_mul(64).clamp(1 << 20, 192 << 20) as u32
}
