//! The header of a member. A gzip file is one or more members, whose texts are joined.

use crate::bits::{BitReader, Bits};
use crate::dictionary::file::{bits_left, read_number, turned, write_number};
use crate::error::Result;
use crc::{CRC_32_ISO_HDLC, Crc};

pub const MAGIC: [u8; 2] = [0x1f, 0x8b];

pub static CRC_32: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

const DEFLATE: u8 = 8;
const UNKNOWN_SYSTEM: u8 = 255;

// The flags that announce the optional parts.
const HEADER_CHECKSUM: u32 = 2;
const EXTRA: u32 = 4;
const NAME: u32 = 8;
const COMMENT: u32 = 16;
const RESERVED: u32 = 0xe0;

/// With no name and no time, so that the same text always gives the same file.
pub fn write_header(out: &mut Bits) {
    let header = [MAGIC[0], MAGIC[1], DEFLATE, 0, 0, 0, 0, 0, 0, UNKNOWN_SYSTEM];
    header.into_iter().for_each(|byte| write_number(byte.into(), 8, out));
}

/// Whether these bytes, as bits hold them, could be the start of a member, if only a cut one.
pub fn may_begin(bytes: &[u8]) -> bool {
    MAGIC.starts_with(&turned(&bytes[..bytes.len().min(MAGIC.len())]))
}

/// Reads a header, and returns the name of the original file if it gives one.
pub fn read_header(input: &mut BitReader) -> Result<Option<Vec<u8>>> {
    let start = input.position / 8;
    for byte in MAGIC {
        if read_number(8, input)? != u32::from(byte) {
            return Err(input.error("a gzip member must begin with the bytes 1F 8B"));
        }
    }
    let method = read_number(8, input)?;
    if method != u32::from(DEFLATE) {
        return Err(input.error(format!("the header names method {method}, and DEFLATE is 8")));
    }
    let flags = read_number(8, input)?;
    if flags & RESERVED != 0 {
        return Err(input.error("the header sets flags that have no meaning"));
    }
    // The time, the level and the operating system.
    skip_bytes(6, input)?;
    if flags & EXTRA != 0 {
        skip_bytes(read_number(16, input)? as usize, input)?;
    }
    let name = (flags & NAME != 0).then(|| read_string(input)).transpose()?;
    if flags & COMMENT != 0 {
        read_string(input)?;
    }
    if flags & HEADER_CHECKSUM != 0 {
        let found = CRC_32.checksum(&turned(&input.bits.bytes()[start..input.position / 8]));
        if read_number(16, input)? != found & 0xffff {
            return Err(input.error("the header does not match its checksum"));
        }
    }
    Ok(name)
}

fn skip_bytes(count: usize, input: &mut BitReader) -> Result<()> {
    let is_cut_short = bits_left(input) < 8 * count;
    input.position += bits_left(input).min(8 * count);
    if is_cut_short { Err(input.error("the bits run out")) } else { Ok(()) }
}

/// The bytes up to a zero.
fn read_string(input: &mut BitReader) -> Result<Vec<u8>> {
    let rest = &input.bits.bytes()[input.position / 8..];
    let length = rest.iter().take_while(|&&byte| byte != 0).count();
    skip_bytes(length + 1, input)?;
    Ok(turned(&rest[..length]))
}
