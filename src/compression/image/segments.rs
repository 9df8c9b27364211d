//! What follows a JBIG file's header: stripes of coded rows, and between them marker segments.

use std::ops::Range;

use super::template::Offset;
use crate::dictionary::file::located;
use crate::error::{Error, Result};

/// A marker is this byte, and then one of the others.
pub const ESCAPE: u8 = 0xff;
pub const STUFFING: u8 = 0;
pub const END_OF_STRIPE: u8 = 2;
const END_AND_RESET: u8 = 3;
const ABORT: u8 = 4;
const NEW_LENGTH: u8 = 5;
const MOVE: u8 = 6;
const COMMENT: u8 = 7;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StripeEnding {
    Plain,
    /// The next stripe starts as if it were the top of the image.
    Reset,
    /// The file ends first.
    Missing,
}

pub enum FileSegment {
    Stripe {
        data: Range<usize>,
        ending: StripeEnding,
    },
    /// The image is shorter than its header said.
    NewLength(u32),
    /// From this row of the next stripe on, the adaptive pixel is there, or back where it started.
    Move {
        row: u32,
        to: Option<Offset>,
    },
    Comment,
}

/// An error that was found on reading so many bytes.
pub fn fault(bytes: usize, cause: impl Into<String>) -> Error {
    located(Error::Code { bit: 8 * bytes, cause: cause.into() })
}

/// The four bytes at `at`, highest first.
pub fn number_at(file: &[u8], at: usize) -> Option<u32> {
    file.get(at..)?.first_chunk().copied().map(u32::from_be_bytes)
}

/// The segment that starts at `at`, and where it ends.
pub fn read_segment(file: &[u8], at: usize) -> Result<(FileSegment, usize)> {
    let cut = || fault(file.len(), "the file ends inside a marker segment");
    let number = || number_at(file, at + 2).ok_or_else(cut);
    match file[at..] {
        [ESCAPE, NEW_LENGTH, ..] => Ok((FileSegment::NewLength(number()?), at + 6)),
        [ESCAPE, COMMENT, ..] => {
            let end = (at + 6).saturating_add(number()? as usize);
            (end <= file.len()).then_some((FileSegment::Comment, end)).ok_or_else(cut)
        }
        [ESCAPE, MOVE, _, _, _, _, left, up, ..] => {
            let to = match (-i16::from(left as i8), up) {
                (0, 0) => None,
                (1.., 0) => {
                    return Err(fault(
                        at + 8,
                        "the adaptive pixel is moved to one that comes later",
                    ));
                }
                offset => Some(offset),
            };
            Ok((FileSegment::Move { row: number()?, to }, at + 8))
        }
        [ESCAPE, MOVE, ..] => Err(cut()),
        _ => read_stripe(file, at),
    }
}

fn read_stripe(file: &[u8], start: usize) -> Result<(FileSegment, usize)> {
    let is_marker = |pair: &[u8]| pair[0] == ESCAPE && pair[1] != STUFFING;
    let Some(end) = file[start..].windows(2).position(is_marker).map(|length| start + length)
    else {
        let data = start..file.len();
        return Ok((FileSegment::Stripe { data, ending: StripeEnding::Missing }, file.len()));
    };
    let ending = match file[end + 1] {
        END_OF_STRIPE => StripeEnding::Plain,
        END_AND_RESET => StripeEnding::Reset,
        ABORT => return Err(fault(end + 2, "the file's encoder gave up, and marked that")),
        other => {
            return Err(fault(end + 2, format!("the marker FF {other:02X} cannot end a stripe")));
        }
    };
    Ok((FileSegment::Stripe { data: start..end, ending }, end + 2))
}
