//! From text to symbols. Codecs see only numbers below an alphabet's size.

pub mod accents;
mod alphabet;
pub mod primer;
mod reading;
pub mod saved;

pub use alphabet::Alphabet;
pub use reading::Reading;

/// A position in an [`Alphabet`].
pub type Symbol = u32;

/// The most symbols that are encoded or decoded, so that a few hostile bits cannot fill memory.
pub const MAX_LENGTH: usize = 16 << 20;

/// How the end mark is written.
pub const END_MARK: char = '□';

/// How many items two sequences share at the start.
pub fn common_prefix<T: PartialEq>(a: &[T], b: &[T]) -> usize {
    // Comparing whole blocks without a branch is several times faster, above all in WebAssembly.
    const BLOCK: usize = 256;
    let blocks = a.chunks_exact(BLOCK).zip(b.chunks_exact(BLOCK));
    let are_equal = |a: &[T], b: &[T]| a.iter().zip(b).fold(true, |equal, (a, b)| equal & (a == b));
    let skipped = blocks.take_while(|(a, b)| are_equal(a, b)).count() * BLOCK;
    let rest = a[skipped..].iter().zip(&b[skipped..]);
    skipped + rest.take_while(|(a, b)| a == b).count()
}

/// A character as it is drawn, with white space and control characters made visible.
pub fn visible(character: char) -> char {
    match character {
        ' ' => '␣',
        '\n' => '↵',
        '\t' => '⇥',
        '\0'..='\x1f' => char::from_u32(0x2400 + u32::from(character)).unwrap_or('�'),
        // These would reorder or hide their neighbours.
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => '⇄',
        _ if character.is_control() => '�',
        _ if character.is_whitespace() => '⍽',
        _ => character,
    }
}

/// Bytes as they are drawn: whole characters as themselves, stray bytes in hexadecimal.
pub fn visible_bytes(bytes: &[u8]) -> String {
    let mut shown = String::new();
    for chunk in bytes.utf8_chunks() {
        shown.extend(chunk.valid().chars().map(visible));
        for byte in chunk.invalid() {
            shown += &format!("‹{byte:02X}›");
        }
    }
    shown
}
