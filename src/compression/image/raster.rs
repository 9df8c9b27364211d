//! An image as rows of pixels, each padded to whole bytes. The first pixel is the top bit, and 1 is black.

use crate::error::{Error, Result};
use crate::text::{MAX_LENGTH, Symbol};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Raster {
    pub width: usize,
    pub height: usize,
    pub bytes: Vec<u8>,
}

/// The bytes in a row.
pub fn stride(width: usize) -> usize {
    width.div_ceil(8)
}

/// The bits of a row's last byte that are no pixels.
pub fn padding(width: usize) -> u8 {
    (1 << (8 * stride(width) - width)) - 1
}

/// Says why the size that a header claims is refused, if it is.
pub fn check_claim(width: u32, height: u32) -> std::result::Result<(), String> {
    let claim = format!("the header claims {width} × {height} pixels");
    match u64::from(width.div_ceil(8)) * u64::from(height) {
        0 => Err(format!("{claim}, which is no image")),
        bytes if bytes > MAX_LENGTH as u64 => {
            Err(format!("{claim}, which is over the limit of 16 MB"))
        }
        _ => Ok(()),
    }
}

/// How many rows of `width` pixels some bytes make.
pub fn height_of(bytes: &[Symbol], width: usize) -> Result<usize> {
    let (length, stride) = (bytes.len(), stride(width));
    let (height, spare) = (length / stride, length % stride);
    if spare > 0 {
        return Err(Error::Text(format!(
            "{length} bytes do not divide into rows of {width} pixels, which take {stride} bytes each: \
             row {}, from byte {} on, has only {spare}",
            height + 1,
            length - spare + 1
        )));
    }
    // No code holds the padding, so a decoder could not give it back.
    match bytes.chunks(stride).position(|row| row[stride - 1] as u8 & padding(width) != 0) {
        None => Ok(height),
        Some(row) => Err(Error::Text(format!(
            "row {} has a 1 after its {width} pixels, in byte {}: the padding must be 0",
            row + 1,
            (row + 1) * stride
        ))),
    }
}

impl Raster {
    pub fn blank(width: usize, height: usize) -> Self {
        Self { width, height, bytes: vec![0; stride(width) * height] }
    }

    pub fn row(&self, y: usize) -> &[u8] {
        &self.bytes[y * stride(self.width)..][..stride(self.width)]
    }

    pub fn is_black(&self, x: usize, y: usize) -> bool {
        self.row(y)[x / 8] & 0x80 >> (x % 8) != 0
    }

    pub fn set(&mut self, x: usize, y: usize, is_black: bool) {
        let (byte, bit) = (&mut self.bytes[y * stride(self.width) + x / 8], 0x80 >> (x % 8));
        *byte = if is_black { *byte | bit } else { *byte & !bit };
    }
}
