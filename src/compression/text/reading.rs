//! A text as an alphabet sees it. Unlike [`Alphabet::read`], a reading forgives: it folds or skips
//! what the alphabet lacks, and remembers where in the text each symbol came from.

use std::ops::Range;

use super::{Alphabet, Symbol, accents, common_prefix};

#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    pub alphabet: Alphabet,
    bytes: Vec<u8>,
    symbols: Vec<Symbol>,
    /// Where each symbol lies in `bytes`. Empty for the byte alphabet, where that is plain.
    spans: Vec<Range<usize>>,
    /// Where characters were folded or skipped.
    altered: Vec<usize>,
}

impl Reading {
    pub fn new(alphabet: Alphabet) -> Self {
        Self { alphabet, bytes: vec![], symbols: vec![], spans: vec![], altered: vec![] }
    }

    pub fn of(alphabet: Alphabet, text: &str) -> Self {
        let mut reading = Self::new(alphabet);
        reading.set_text(text);
        reading
    }

    /// Reads `text` again from its first change, and returns how many symbols came before that.
    pub fn set_text(&mut self, text: impl AsRef<[u8]>) -> usize {
        let kept = self.keep_shared(text.as_ref());
        self.read_on(text.as_ref(), usize::MAX);
        kept
    }

    /// Drops all from the first place where `text` differs, and returns how many symbols are left.
    pub fn keep_shared(&mut self, text: &[u8]) -> usize {
        let mut same = common_prefix(&self.bytes, text);
        while same > 0 && (continues(text, same) || continues(&self.bytes, same)) {
            same -= 1;
        }
        let kept = self.symbols_before(same);
        self.bytes.truncate(same);
        self.symbols.truncate(kept);
        self.spans.truncate(kept);
        self.altered.truncate(self.altered.partition_point(|&offset| offset < same));
        self.bytes.reserve(text.len() - same);
        self.symbols.reserve(text.len() - same);
        kept
    }

    /// Reads about `budget` more bytes of a text whose start it has. True once it has them all.
    pub fn read_on(&mut self, text: &[u8], budget: usize) -> bool {
        let mut start = self.bytes.len();
        let least = start.saturating_add(budget).min(text.len());
        let end = (least..least + 3).find(|&end| !continues(text, end)).unwrap_or(least + 3);
        let rest = &text[start..end];
        self.bytes.extend(rest);
        if self.alphabet.is_bytes() {
            self.symbols.extend(rest.iter().copied().map(Symbol::from));
            return end == text.len();
        }
        for chunk in rest.utf8_chunks() {
            for (offset, character) in chunk.valid().char_indices() {
                self.read_character(character, start + offset);
            }
            start += chunk.valid().len();
            self.altered.extend(start..start + chunk.invalid().len());
            start += chunk.invalid().len();
        }
        end == text.len()
    }

    fn read_character(&mut self, character: char, offset: usize) {
        let symbol = self.alphabet.symbol(character).or_else(|| {
            self.altered.push(offset);
            self.nearest_symbol(character)
        });
        if let Some(symbol) = symbol {
            self.symbols.push(symbol);
            self.spans.push(offset..offset + character.len_utf8());
        }
    }

    /// The symbol for a character without its accent or case, or for white space a space.
    fn nearest_symbol(&self, character: char) -> Option<Symbol> {
        let base = if character.is_whitespace() { ' ' } else { accents::stripped(character) };
        let mut forms = [base].into_iter().chain(base.to_lowercase()).chain(base.to_uppercase());
        forms.find_map(|form| self.alphabet.symbol(form))
    }

    /// Appends symbols that a decoder has found.
    pub fn extend(&mut self, symbols: &[Symbol]) {
        for &symbol in symbols {
            let start = self.bytes.len();
            self.alphabet.write_symbol(symbol, &mut self.bytes);
            self.symbols.push(symbol);
            if !self.alphabet.is_bytes() {
                self.spans.push(start..self.bytes.len());
            }
        }
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn symbols(&self) -> &[Symbol] {
        &self.symbols
    }

    /// How many characters were folded or skipped.
    pub fn altered(&self) -> usize {
        self.altered.len()
    }

    /// How many symbols begin before a byte offset.
    pub fn symbols_before(&self, offset: usize) -> usize {
        if self.alphabet.is_bytes() {
            return offset.min(self.symbols.len());
        }
        self.spans.partition_point(|span| span.start < offset)
    }

    /// The byte offset at which the first `count` symbols end.
    pub fn offset_after(&self, count: usize) -> usize {
        let count = count.min(self.symbols.len());
        if self.alphabet.is_bytes() || count == 0 { count } else { self.spans[count - 1].end }
    }

    /// The bytes that some symbols came from.
    pub fn span(&self, symbols: Range<usize>) -> Range<usize> {
        let end = self.offset_after(symbols.end);
        let start = self.spans.get(symbols.start).map(|span| span.start);
        start.unwrap_or_else(|| self.offset_after(symbols.start)).min(end)..end
    }

    /// Some symbols as they are drawn.
    pub fn show(&self, symbols: Range<usize>) -> String {
        let end = symbols.end.min(self.symbols.len());
        self.alphabet.show(&self.symbols[symbols.start.min(end)..end])
    }
}

/// Whether the byte at `at` is inside a character.
fn continues(bytes: &[u8], at: usize) -> bool {
    bytes.get(at).is_some_and(|byte| (0x80..0xc0).contains(byte))
}
