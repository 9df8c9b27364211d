//! A text's tokens as they would be typed, for the user to change.

use crate::app::format::words::{counted, grouped};
use crate::app::widgets::dictionary::notation::notation_of;
use crate::compression::bits::BitReader;
use crate::compression::codec::{Framing, Step, Token};
use crate::compression::dictionary::file;
use crate::compression::dictionary::typed::print_column;
use crate::compression::method::registry::dictionary::blocks;
use crate::compression::method::{TokenKind, Trace};
use crate::compression::transform::bwt::LastColumn;

/// More tokens than this, or bytes of a file or symbols of sorted blocks, would make the box slow.
const MOST_PRINTED: usize = 10_000;

/// How much of a trace is printed, how much there is, and what that counts.
fn extent(trace: &Trace) -> (usize, usize, &'static str) {
    match trace.spec.method().tokens() {
        Some(TokenKind::Deflate) => (MOST_PRINTED, trace.bits.len() / 8, "byte"),
        Some(TokenKind::Rotations) => {
            let size = blocks(trace.spec.values(), trace.alphabet()).size;
            let length = trace.symbols().len();
            let whole_blocks =
                if length <= MOST_PRINTED { usize::MAX } else { MOST_PRINTED / size };
            (whole_blocks, length.div_ceil(size), "block")
        }
        _ => (MOST_PRINTED, trace.steps.iter().filter(|it| is_printed(it)).count(), "token"),
    }
}

/// Headers and tables are sent, but nobody writes them down.
fn is_printed(step: &Step) -> bool {
    step.dictionary_token().is_some_and(|token| {
        !matches!(token, Token::Framing(it) if !matches!(it, Framing::Clear { .. } | Framing::EndCode { .. }))
    })
}

/// Which part [`printed`] gives, if not the whole.
pub fn part_printed(trace: &Trace) -> Option<String> {
    let (most, all, noun) = extent(trace);
    (most < all).then(|| format!("the first {} of {}", grouped(most), counted(all, noun)))
}

/// The first of a trace's tokens, as they would be typed.
pub fn printed(trace: &Trace) -> String {
    if trace.spec.method().tokens() == Some(TokenKind::Deflate) {
        let file = file::turned(trace.bits.slice(0..8 * MOST_PRINTED).bytes());
        return Vec::from_iter(file.iter().map(|byte| format!("{byte:02X}"))).join(" ");
    }
    let notation = notation_of(trace);
    let tokens = trace.steps.iter().filter(|it| is_printed(it)).filter_map(|step| {
        match step.dictionary_token()? {
            Token::Sorted { .. } => {
                let code = trace.bits.slice(step.bits.clone());
                let mut input = BitReader { bits: &code, position: step.bits.start % 8 };
                let blocks = blocks(trace.spec.values(), trace.alphabet());
                let column = LastColumn::read(blocks, &mut input);
                Some(print_column(&column.ok()?, trace.alphabet()) + "\n")
            }
            token => Some(
                notation.print(token, step.symbols.start, trace.alphabet())?
                    + notation.separator(token),
            ),
        }
    });
    String::from_iter(tokens.take(extent(trace).0)).trim_end().into()
}

/// One sorted block can be too long.
pub fn has_printed(trace: &Trace) -> bool {
    extent(trace).0 > 0
}
