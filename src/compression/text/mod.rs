//! From text to symbols. Codecs see only numbers below an alphabet's size.

mod alphabet;
pub mod numbers;
pub mod primer;
mod reading;
pub mod saved;
mod shared;
pub mod unicode;
pub mod word_counts;
mod words;

use crate::error::{Error, Result};

pub use alphabet::Alphabet;
pub use reading::Reading;
pub use shared::Text;
pub use words::Words;

/// A position in an [`Alphabet`].
pub type Symbol = u32;

/// The most symbols that are encoded or decoded, so that a few hostile bits cannot fill memory.
pub const MAX_LENGTH: usize = 16 << 20;

/// How the end mark is written.
pub const END_MARK: char = '□';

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

/// The character that a glyph such as ␣ stands for.
pub fn meaning(glyph: char) -> char {
    ('\0'..=' ').find(|&hidden| visible(hidden) == glyph).unwrap_or(glyph)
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

/// Whether a byte is inside a UTF-8 character, and not at its start.
pub fn is_continuation(byte: u8) -> bool {
    (0x80..0xc0).contains(&byte)
}

pub fn check_length(length: usize) -> Result<()> {
    if length > MAX_LENGTH {
        let limit = MAX_LENGTH >> 20;
        return Err(Error::Text(format!("a length of {length} is over the limit of {limit} MB")));
    }
    Ok(())
}
