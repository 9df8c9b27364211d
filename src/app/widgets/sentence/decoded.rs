//! What a decoder made of a code, held against the text that was sent.

use crate::app::format::words::{counted, grouped, sentence};
use crate::app::state::Damage;
use crate::compression::error::Error;
use crate::compression::method::{Status, Trace};
use crate::compression::text::{common_prefix, visible_bytes};

/// How many bytes are shown on each side of the first mistake.
const SHOWN: usize = 60;

#[derive(Debug, PartialEq)]
pub struct DecodedText {
    /// The end of what was decoded rightly, and the start of the rest.
    pub right: String,
    pub wrong: String,
    pub message: String,
}

impl DecodedText {
    pub fn of(sent: &Trace, decoded: &Trace, damage: &Damage) -> Self {
        let found = decoded.reading.bytes();
        let meant = sent.alphabet().write(sent.symbols());
        // Typed bits are not meant to give the text, so none of what they give is wrong.
        let mut agreed =
            if damage.is_another_code() { found.len() } else { common_prefix(found, &meant) };
        while agreed > 0 && found.get(agreed).is_some_and(|&byte| continues(byte)) {
            agreed -= 1;
        }
        let characters = |bytes: &[u8]| bytes.iter().filter(|&&byte| !continues(byte)).count();
        let outcome = match () {
            () if damage.is_another_code() => {
                format!("These bits give {}.", counted(characters(found), "character"))
            }
            () if found == meant => "The text still comes out right.".into(),
            () => format!(
                "It first goes wrong at character {}.",
                grouped(characters(&found[..agreed]) + 1)
            ),
        };
        let ending = match &decoded.status {
            Status::Failed(Error::Code { bit, cause }) => {
                format!(" The decoder stops after {}: {cause}.", counted(*bit, "bit"))
            }
            Status::Failed(error) => format!(" {}", sentence(&error.to_string())),
            _ => String::new(),
        };
        let reach = if damage.is_another_code() { 4 * SHOWN } else { SHOWN };
        let (start, end) = (agreed.saturating_sub(reach), found.len().min(agreed + SHOWN));
        let dots = |is_cut: bool| if is_cut { "…" } else { "" };
        Self {
            right: dots(start > 0).to_owned() + &visible_bytes(&found[start..agreed]),
            wrong: visible_bytes(&found[agreed..end]) + dots(end < found.len()),
            message: outcome + &ending,
        }
    }
}

fn continues(byte: u8) -> bool {
    (0x80..0xc0).contains(&byte)
}
