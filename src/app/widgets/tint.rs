//! What is drawn behind the text box: a tint and a number for each character near the cursor.

use std::ops::Range;

use super::guesses::rank_at;
use crate::app::format::cells::{self, Cell};
use crate::app::format::words::{shade, short_cost};
use crate::app::runtime::Snapshot;

/// Enough to fill the lines of the widest box.
const MOST_CELLS: usize = 220;

#[derive(Clone, Debug, PartialEq)]
pub struct Tint {
    /// The character's bytes in the text.
    pub span: Range<usize>,
    /// `None` for a character that has not been coded yet.
    pub shade: Option<usize>,
    pub number: String,
    pub is_current: bool,
}

/// Where the numbers come from.
#[derive(Clone, Copy)]
pub enum Numbers<'a> {
    Bits,
    /// The guessing game on the same text, once it is ready.
    Ranks(Option<&'a Snapshot>),
}

pub fn tints(snapshot: &Snapshot, numbers: Numbers) -> Vec<Tint> {
    let (trace, done) = (snapshot.trace(), snapshot.symbols());
    let step = snapshot.step().map_or(0..0, |step| step.symbols);
    let tint = |Cell { span, symbols, .. }| {
        let coded = symbols.start..symbols.end.min(done);
        let cost = (!coded.is_empty()).then(|| trace.cost_of(coded));
        let number = match numbers {
            Numbers::Bits => cost.map(short_cost),
            Numbers::Ranks(game) => cost.and(game).and_then(|game| guesses(game, &span)),
        };
        let is_current = symbols.start.max(step.start) < symbols.end.min(step.end);
        Tint { span, shade: cost.map(shade), number: number.unwrap_or_default(), is_current }
    };
    Vec::from_iter(
        cells::around(&trace.reading, snapshot.offset(), MOST_CELLS).into_iter().map(tint),
    )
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
