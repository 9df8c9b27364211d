//! A text as an alphabet sees it. Unlike [`Alphabet::read`], a reading forgives: it folds or skips
//! what the alphabet lacks, and remembers where in the text each symbol came from.

use std::ops::Range;

use unicode_normalization::char::decompose_canonical;

use super::{Alphabet, Symbol, common_prefix};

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
        let text = text.as_ref();
        let mut same = common_prefix(&self.bytes, text);
        let continues =
            |bytes: &[u8], at: usize| bytes.get(at).is_some_and(|byte| (0x80..0xc0).contains(byte));
        while same > 0 && (continues(text, same) || continues(&self.bytes, same)) {
            same -= 1;
        }
        let kept = self.symbols_before(same);
        self.bytes.truncate(same);
        self.symbols.truncate(kept);
        self.spans.truncate(kept);
        self.altered.truncate(self.altered.partition_point(|&offset| offset < same));

        let rest = &text[same..];
        self.bytes.extend(rest);
        if self.alphabet.is_bytes() {
            self.symbols.extend(rest.iter().copied().map(Symbol::from));
            return kept;
        }
        let mut start = same;
        for chunk in rest.utf8_chunks() {
            for (offset, character) in chunk.valid().char_indices() {
                self.read_character(character, start + offset);
            }
            start += chunk.valid().len();
            self.altered.extend(start..start + chunk.invalid().len());
            start += chunk.invalid().len();
        }
        kept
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
        let mut base = character.is_whitespace().then_some(' ');
        decompose_canonical(character, |part| _ = base.get_or_insert(part));
        let base = base?;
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
