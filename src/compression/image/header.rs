//! What a decoder is told before the first pixel: JBIG's 20 bytes, or for the Z-coder only the height.

use super::binary_coder::BinaryCoder;
use super::raster::{check_claim, stride};
use super::segments::{FileSegment, fault, number_at, read_segment};
use crate::bits::Bits;
use crate::error::Result;

const JBIG_LENGTH: usize = 20;

/// The options in JBIG's last byte.
const TWO_LINES: u8 = 0x40;
const VARIABLE_LENGTH: u8 = 0x20;
const TYPICAL_ROWS: u8 = 0x08;

/// With these three options so, a table for progressive coding follows, which one layer never uses.
const TABLE_OPTIONS: [u8; 2] = [0b111, 0b110];
const TABLE_LENGTH: usize = 1728;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ImageHeader {
    pub coder: BinaryCoder,
    pub width: usize,
    /// After any new length that the file gives later.
    pub height: usize,
    pub stripe_rows: usize,
    options: u8,
    /// In bytes.
    pub length: usize,
}

impl ImageHeader {
    /// One layer, one plane and one stripe, with no options. An image with no rows has an empty code.
    pub fn write(coder: BinaryCoder, width: usize, height: usize, out: &mut Bits) {
        let numbers: &[usize] = match coder {
            _ if height == 0 => &[],
            BinaryCoder::Qm => &[0x100, width, height, height, 0],
            BinaryCoder::Z => &[height],
        };
        numbers.iter().for_each(|&number| out.push_field(number as u64, 32));
    }

    /// A JBIG file has its own width.
    pub fn read(coder: BinaryCoder, width: usize, file: &[u8]) -> Result<Self> {
        let empty =
            Self { coder, width, height: 0, stripe_rows: usize::MAX, options: 0, length: 0 };
        let cut = || fault(file.len(), "the file ends inside its header");
        match coder {
            _ if file.is_empty() => Ok(empty),
            BinaryCoder::Qm => Self::read_jbig(file.first_chunk().ok_or_else(cut)?, file),
            BinaryCoder::Z => {
                let height = number_at(file, 0).ok_or_else(cut)?;
                check_claim(width as u32, height).map_err(|cause| fault(4, cause))?;
                Ok(Self { height: height as usize, length: 4, ..empty })
            }
        }
    }

    fn read_jbig(header: &[u8; JBIG_LENGTH], file: &[u8]) -> Result<Self> {
        let &[first_layer, last_layer, planes, spare, .., order, options] = header;
        let [width, mut height, stripe_rows] =
            [4, 8, 12].map(|at| number_at(header, at).unwrap_or(0));
        if spare != 0 || planes == 0 || first_layer > last_layer {
            return Err(fault(4, "this is not the start of a JBIG file"));
        } else if last_layer > 0 {
            return Err(fault(
                2,
                "this JBIG file is progressive: write it in one layer, with pbmtojbg -q",
            ));
        } else if planes > 1 {
            return Err(fault(
                3,
                format!("this JBIG file has {planes} planes, and black and white takes one"),
            ));
        } else if stripe_rows == 0 {
            return Err(fault(16, "the header gives a stripe no rows"));
        } else if order > 0x0f || options > 0x7f {
            return Err(fault(JBIG_LENGTH, "the header has an option that JBIG does not define"));
        }
        let has_table = options & TABLE_OPTIONS[0] == TABLE_OPTIONS[1];
        let length = JBIG_LENGTH + if has_table { TABLE_LENGTH } else { 0 };
        if length > file.len() {
            return Err(fault(file.len(), "the file ends inside the table after its header"));
        }
        if options & VARIABLE_LENGTH != 0 {
            height = final_height(file, length, height)?;
        }
        check_claim(width, height).map_err(|cause| fault(12, cause))?;
        let [width, height, stripe_rows] = [width, height, stripe_rows].map(|it| it as usize);
        Ok(Self { coder: BinaryCoder::Qm, width, height, stripe_rows, options, length })
    }

    /// The raster's.
    pub fn bytes(&self) -> usize {
        stride(self.width) * self.height
    }

    pub fn is_two_line(&self) -> bool {
        self.options & TWO_LINES != 0
    }

    /// Whether each row first says if it repeats the last, which JBIG calls typical prediction.
    pub fn has_typical_rows(&self) -> bool {
        self.options & TYPICAL_ROWS != 0
    }

    pub fn has_variable_length(&self) -> bool {
        self.options & VARIABLE_LENGTH != 0
    }
}

/// A fax machine learns a page's length only at its end. Damage is left for the decoder to report.
fn final_height(file: &[u8], mut at: usize, mut height: u32) -> Result<u32> {
    while at < file.len()
        && let Ok((segment, end)) = read_segment(file, at)
    {
        match segment {
            FileSegment::NewLength(new) if new > height => {
                return Err(fault(end, format!("the new length, {new}, is more than the old")));
            }
            FileSegment::NewLength(new) => height = new,
            _ => {}
        }
        at = end;
    }
    Ok(height)
}
