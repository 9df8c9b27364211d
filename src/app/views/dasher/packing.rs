//! Squeezes a training file into the browser's storage, which holds some five million characters of
//! any kind: deflated, and then 14 bits to a character.

use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;

/// Files are kept in pieces of at most this many bytes, so that each is quick to pack and unpack.
pub const PIECE: usize = 32 << 10;

const WIDTH: u32 = 14;

/// The 2¹⁴ characters from here on are all ordinary ones, which any program passes on unchanged.
const FIRST: u32 = 0x5000;

pub fn pack(piece: &str) -> String {
    let bytes = compress_to_vec_zlib(piece.as_bytes(), 4).into_iter().map(u32::from);
    // The padding pushes the last bits out.
    regroup(bytes.chain([0, 0]), 8, WIDTH).filter_map(|it| char::from_u32(FIRST + it)).collect()
}

/// `None` if it is damaged.
pub fn unpack(packed: &str) -> Option<String> {
    let groups = packed.chars().map(|it| u32::from(it).wrapping_sub(FIRST) % (1 << WIDTH));
    let bytes = Vec::from_iter(regroup(groups, WIDTH, 8).map(|it| it as u8));
    String::from_utf8(decompress_to_vec_zlib_with_limit(&bytes, 2 * PIECE).ok()?).ok()
}

/// Reads numbers of `from` bits as numbers of `to` bits.
fn regroup(
    mut numbers: impl Iterator<Item = u32>,
    from: u32,
    to: u32,
) -> impl Iterator<Item = u32> {
    let (mut held, mut count) = (0_u32, 0);
    std::iter::from_fn(move || {
        while count < to {
            held = held << from | numbers.next()?;
            count += from;
        }
        count -= to;
        Some((held >> count) % (1 << to))
    })
}
