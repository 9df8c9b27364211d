//! What is drawn behind the text box: a tint and a number for each character near the cursor.

use std::ops::Range;

use super::guesses::rank_at;
use crate::app::format::cells::{self, Cell};
use crate::app::format::words::{shade, short_cost};
use crate::app::runtime::Snapshot;
use crate::compression::text::Text;

/// The first tint moves on by this many bytes at a time, so that most keys leave the earlier lines as they are.
pub const STRIDE: usize = 16;

#[derive(Clone, Debug, PartialEq)]
pub struct Tint {
    /// The character's bytes in the text.
    pub span: Range<usize>,
    pub character: String,
    /// `None` for a character that has not been coded yet.
    pub shade: Option<usize>,
    pub number: String,
    pub is_current: bool,
}

/// Where the numbers come from.
#[derive(Clone, PartialEq)]
pub enum Numbers {
    Bits,
    /// The guessing game on the same text, once it is ready.
    Ranks(Option<Snapshot>),
}

/// Enough for a box that shows `in_sight` characters.
pub fn tints(snapshot: &Snapshot, numbers: &Numbers, in_sight: usize) -> Vec<Tint> {
    let (trace, done) = (snapshot.trace(), snapshot.symbols());
    let step = snapshot.step().map_or(0..0, |step| step.symbols);
    let tint = |cell: Cell| {
        let (cost, Cell { span, symbols, .. }) = (cell.cost(trace, done), cell);
        let character = as_in_the_box(trace.reading.text(), span.clone());
        // Browsers do not space joined letters out, so those have no room for a decimal.
        let is_joined = character.starts_with(|it| ('\u{600}'..'\u{900}').contains(&it));
        let number = match numbers {
            Numbers::Bits if is_joined => cost.map(|bits| format!("{bits:.0}")),
            Numbers::Bits => cost.map(short_cost),
            Numbers::Ranks(game) => cost.and(game.as_ref()).and_then(|game| guesses(game, &span)),
        };
        let is_current = symbols.start.max(step.start) < symbols.end.min(step.end);
        Tint {
            character,
            span,
            shade: cost.map(shade),
            number: number.unwrap_or_default(),
            is_current,
        }
    };
    // A quarter of the cells lie after the cursor, unless the text ends there.
    let (offset, behind) = (snapshot.offset(), in_sight + STRIDE);
    let capacity = if offset < trace.reading.text().len() { behind * 4 / 3 } else { behind };
    let cells = cells::around(&trace.reading, offset, capacity);
    let start = cells.first().map_or(0, |cell| cell.span.start.next_multiple_of(STRIDE));
    Vec::from_iter(cells.into_iter().filter(|cell| cell.span.start >= start).map(tint))
}

/// A text box makes every line break a line feed.
pub fn as_in_the_box(text: &Text, span: Range<usize>) -> String {
    let held = String::from_utf8_lossy(&text.slice(span)).into_owned();
    if held.contains('\r') { held.replace("\r\n", "\n").replace('\r', "\n") } else { held }
}

/// All that a character took, which may be several symbols.
fn guesses(game: &Snapshot, span: &Range<usize>) -> Option<String> {
    let reading = &game.trace().reading;
    let symbols = reading.symbols_before(span.start)..reading.symbols_before(span.end);
    (!symbols.is_empty() && symbols.end <= game.symbols()).then_some(())?;
    symbols
        .map(|index| rank_at(game.trace(), index))
        .sum::<Option<u32>>()
        .map(|sum| sum.to_string())
}
