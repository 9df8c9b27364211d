//! An image as the text or the open file gives it.

use std::rc::Rc;

use by_address::ByAddress;

use crate::app::format::greys::Greys;
use crate::app::format::words::{grouped, sentence};
use crate::app::runtime::jobs::Published;
use crate::app::runtime::platform::SERVICES;
use crate::app::state::CodeFile;
use crate::app::state::files::{Document, ImageKind};
use crate::compression::bits::{BitReader, Bits};
use crate::compression::codec::Decoder;
use crate::compression::error::{Error, Result};
use crate::compression::image::binary_coder::BinaryCoder;
use crate::compression::image::decoder::ImageDecoder;
use crate::compression::image::pbm::read_pbm;
use crate::compression::image::raster::{Raster, height_of, stride};
use crate::compression::pause::{announce, report, worked};
use crate::compression::text::{Symbol, Text};

/// The page keeps a record of each pixel, of 6 bytes.
pub const MOST_PIXELS: usize = 1 << 24;

/// In bytes.
const LONGEST_TYPESET: usize = 4000;

/// In pixels.
const TYPESET_WIDTHS: [usize; 2] = [32, 2048];

const READING: &str = "Reading the image";

pub enum Pixels {
    Bilevel(Raster),
    Type(Greys),
    /// Its threshold can be chosen.
    Shaded(Greys),
}

pub struct OriginalImage {
    pub pixels: Pixels,
    /// The JBIG file that it came from.
    pub code: Option<Published<CodeFile>>,
    /// Why some or all of it is missing.
    pub problem: Option<String>,
}

#[derive(Clone, PartialEq)]
pub struct ImageSource {
    pub text: Text,
    pub document: Option<Rc<Document>>,
    /// 0 if none is set.
    pub width: usize,
}

impl ImageSource {
    pub async fn read(self) -> OriginalImage {
        let mut image =
            OriginalImage { pixels: Pixels::Bilevel(Raster::default()), code: None, problem: None };
        if let Err(error) = self.read_into(&mut image).await {
            image.problem = Some(sentence(&error.to_string()));
        }
        image
    }

    async fn read_into(&self, image: &mut OriginalImage) -> Result<()> {
        let document = self.document.as_ref();
        announce(READING, document.map_or(0, |it| it.original.len())).await;
        let raster = match document.map(|it| (it, it.image_kind())) {
            Some((file, Some(ImageKind::Jbig))) => return read_jbig(file, image).await,
            Some((file, Some(ImageKind::Shaded))) => {
                let unreadable =
                    || Error::Text("the browser cannot read this file as a PNG or a JPEG".into());
                image.pixels = Pixels::Shaded(
                    (SERVICES.get().decode_image)(&file.original).await.ok_or_else(unreadable)?,
                );
                return Ok(());
            }
            // An editor may have saved the digits in any encoding.
            Some((file, Some(ImageKind::Pbm))) => {
                read_pbm(if file.original.starts_with(b"P") {
                    &file.original
                } else {
                    &file.content
                })
                .await?
            }
            Some((file, None)) if file.charset.is_none() => self.bare_raster(&file.original)?,
            _ if ImageKind::of("", &self.text.slice(0..3)) == Some(ImageKind::Pbm) => {
                read_pbm(&self.text.to_vec()).await?
            }
            _ => return self.typeset(image).await,
        };
        check_pixels(raster.width, raster.height)?;
        image.pixels = Pixels::Bilevel(raster);
        Ok(())
    }

    fn bare_raster(&self, bytes: &[u8]) -> Result<Raster> {
        if self.width == 0 {
            let cause = "this file is no PBM, PNG, JPEG or JBIG. To take its bytes as rows of pixels, give a width in Options";
            return Err(Error::Text(cause.into()));
        }
        check_pixels(self.width, bytes.len() / stride(self.width))?;
        let height =
            height_of(&Vec::from_iter(bytes.iter().map(|&it| Symbol::from(it))), self.width)?;
        Ok(Raster { width: self.width, height, bytes: bytes.into() })
    }

    async fn typeset(&self, image: &mut OriginalImage) -> Result<()> {
        let (text, [least, most]) = (self.text.start(LONGEST_TYPESET), TYPESET_WIDTHS);
        // Wider for a longer text, so that the page keeps its shape.
        let suited = (26 * text.len().isqrt()).next_multiple_of(120).max(240);
        let width = if self.width == 0 { suited } else { self.width.clamp(least, most) };
        let refused = || Error::Text("the browser would not set the text in type".into());
        image.pixels = Pixels::Type(
            (SERVICES.get().typeset)(&text.to_string(), width).await.ok_or_else(refused)?,
        );
        if self.width != 0 && self.width != width {
            Err(Error::Text(format!(
                "a text is set from {least} to {most} pixels wide, so this has {width}"
            )))
        } else if text.len() < self.text.len() {
            Err(Error::Text(format!(
                "only the first {} bytes of the text are set in type",
                grouped(text.len())
            )))
        } else {
            Ok(())
        }
    }
}

fn check_pixels(width: usize, height: usize) -> Result<()> {
    if width.saturating_mul(height.max(1)) <= MOST_PIXELS {
        return Ok(());
    }
    let [width, height, most] = [width, height, MOST_PIXELS].map(grouped);
    Err(Error::Text(format!(
        "this image has {width} × {height} pixels, and the page shows at most {most}"
    )))
}

/// The rows before any damage are kept.
async fn read_jbig(file: &Document, image: &mut OriginalImage) -> Result<()> {
    let bits = Bits::from_bytes(&file.original, 8 * file.original.len()).unwrap_or_default();
    let (mut input, mut bytes) = (BitReader::new(&bits), Vec::new());
    let mut decoder = ImageDecoder::new(BinaryCoder::Qm, 8, &mut input)?;
    let (width, mut height) = (decoder.header.width, 0);
    check_pixels(width, decoder.header.height)?;
    let outcome = loop {
        match decoder.step(&mut input, &mut bytes, None) {
            Ok(Some(_)) => height += 1,
            other => break other.map(drop),
        }
        report(READING, bytes.len(), decoder.header.bytes());
        worked(width / 4).await;
    };
    let bytes = bytes[..height * stride(width)].iter().map(|&byte| byte as u8).collect();
    image.pixels = Pixels::Bilevel(Raster { width, height, bytes });
    image.code = Some(ByAddress(Rc::new(CodeFile { name: file.name.clone(), bits })));
    outcome
}
