//! The characters around the cursor, kept whole, as many as fit a row of cells.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use crate::compression::method::Trace;
use crate::compression::text::{Alphabet, Reading, Symbol, Text, visible_bytes};

/// A character of more symbols than this shows only the first of them.
pub const MOST_PARTS: usize = 12;

/// No more of the text is looked at than this many bytes a cell.
const BYTES_A_CELL: usize = 8;

#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    /// Its bytes in the text.
    pub span: Range<usize>,
    /// Empty if the alphabet left it out.
    pub symbols: Range<usize>,
    pub glyph: String,
    /// Whether it is a name or a number, which is one symbol however long.
    pub is_word: bool,
}

impl Cell {
    /// How many cells wide it is drawn: one for each symbol, or as many as a name needs.
    pub fn width(&self) -> usize {
        let parts = if self.is_word {
            (columns(&self.glyph) * 0.6).ceil() as usize
        } else {
            self.symbols.len()
        };
        parts.clamp(1, MOST_PARTS)
    }

    /// The bits that it has cost when so many symbols are `done`, if any of its own are.
    pub fn cost(&self, trace: &Trace, done: usize) -> Option<f64> {
        let coded = self.symbols.start..self.symbols.end.min(done);
        (!coded.is_empty()).then(|| trace.cost_of(coded))
    }
}

/// Symbols as they are drawn in a small space: a lone byte above ASCII is just its two digits. So is a
/// control character other than a tab or a line break, since few fonts have their pictures.
pub fn label(alphabet: &Alphabet, symbols: &[Symbol]) -> String {
    match symbols {
        [byte @ (0..=8 | 11..=31 | 0x7f..=0xff)] if alphabet.is_bytes() => format!("{byte:02X}"),
        _ => alphabet.show(symbols),
    }
}

/// Fills `capacity` cells, keeping a quarter of them for what follows `offset`.
pub fn around(reading: &Reading, offset: usize, capacity: usize) -> Vec<Cell> {
    let mut spans = character_spans(reading.text(), offset, (capacity + MOST_PARTS) * BYTES_A_CELL);
    if reading.alphabet.words().is_some() {
        // A name is one cell.
        spans.dedup_by(|next, name| {
            let is_inside = next.start < reading.offset_after(reading.symbols_before(next.start));
            name.end = if is_inside { next.end } else { name.end };
            is_inside
        });
    }
    let cursor = spans.partition_point(|span| span.start < offset);
    let cell = |span: &Range<usize>| {
        let symbols = reading.symbols_before(span.start)..reading.symbols_before(span.end);
        let glyph = if symbols.is_empty() {
            visible_bytes(&reading.text().slice(span.clone()))
        } else {
            label(&reading.alphabet, &reading.symbols().slice(symbols.clone()))
        };
        Cell { span: span.clone(), symbols, glyph, is_word: reading.alphabet.words().is_some() }
    };
    let mut past = spans[..cursor].iter().rev().map(cell).peekable();
    let mut future = spans[cursor..].iter().map(cell).peekable();

    let mut cells = std::collections::VecDeque::from_iter(past.next());
    let mut used = cells.iter().map(Cell::width).sum::<usize>();
    let mut fits = |cell: &Cell, room: usize| {
        let fits = used + cell.width() <= room;
        used += if fits { cell.width() } else { 0 };
        fits
    };
    cells.extend(std::iter::from_fn(|| future.next_if(|cell| fits(cell, capacity / 4))));
    std::iter::from_fn(|| past.next_if(|cell| fits(cell, capacity)))
        .for_each(|cell| cells.push_front(cell));
    cells.extend(std::iter::from_fn(|| future.next_if(|cell| fits(cell, capacity))));
    cells.into()
}

/// The characters within `reach` bytes of `offset`. A byte that is not UTF-8 counts as one.
fn character_spans(bytes: &Text, offset: usize, reach: usize) -> Vec<Range<usize>> {
    let mut at = offset.saturating_sub(reach).min(bytes.len());
    let is_cut = [at > 0, offset + reach < bytes.len()];
    let mut spans = Vec::new();
    for chunk in bytes.slice(at..offset + reach).utf8_chunks() {
        let lengths = chunk.valid().graphemes(true).map(str::len);
        for length in lengths.chain(chunk.invalid().iter().map(|_| 1)) {
            spans.push(at..at + length);
            at += length;
        }
    }
    // What was cut at either end may be part of a character.
    let [first, last] = is_cut.map(|is_cut| if is_cut && spans.len() > 8 { 4 } else { 0 });
    spans[first..spans.len() - last].to_vec()
}

/// The width of a character of the symbols' font, over its size.
pub const GLYPH_WIDTH: f64 = 0.61;

/// The width of text in that font, in characters. East Asian ones and emoji take two.
pub fn columns(text: &str) -> f64 {
    text.chars().map(|character| if character < '\u{2e80}' { 1.0 } else { 2.0 }).sum()
}
