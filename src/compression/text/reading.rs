//! A text as an alphabet sees it. Unlike [`Alphabet::read`], a reading forgives: it folds or skips
//! what the alphabet lacks, and remembers where in the text each symbol came from.

use std::ops::Range;

use super::words::{Word, Words};
use super::{Alphabet, Symbol, Text, is_continuation, unicode};
use crate::chunked::Chunked;

#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    pub alphabet: Alphabet,
    text: Text,
    /// How many of its bytes have been read.
    read: usize,
    symbols: Chunked<Symbol>,
    /// Where each symbol lies in the text. Empty for the byte alphabet, where that is plain.
    spans: Chunked<Range<usize>>,
    /// Where characters were folded or skipped.
    altered: Chunked<usize>,
    /// Where the first was skipped.
    first_skipped: Option<usize>,
}

impl Reading {
    pub fn new(alphabet: Alphabet) -> Self {
        let (text, symbols, spans, altered) = Default::default();
        Self { alphabet, text, read: 0, symbols, spans, altered, first_skipped: None }
    }

    pub fn of(alphabet: Alphabet, text: &str) -> Self {
        let mut reading = Self::new(alphabet);
        reading.edit(&text.into());
        reading.read_on(usize::MAX);
        reading
    }

    /// Turns to another text, and drops all from the first place where that differs. Returns how
    /// many symbols are left.
    pub fn edit(&mut self, text: &Text) -> usize {
        let mut same = self.text.common_prefix(text).min(self.read);
        while same > 0 && (continues(text, same) || continues(&self.text, same)) {
            same -= 1;
        }
        if let Some(words) = self.alphabet.words() {
            // What follows a word can make it a longer one.
            let safe = self.spans.partition_point(|span| span.end + words.reach() <= same);
            same = self.offset_after(safe);
        }
        let kept = self.symbols_before(same);
        (self.text, self.read) = (text.clone(), same);
        self.symbols.truncate(kept);
        self.spans.truncate(kept);
        self.altered.truncate(self.altered.partition_point(|&offset| offset < same));
        self.first_skipped.take_if(|offset| *offset >= same);
        kept
    }

    pub fn unread(&self) -> usize {
        self.text.len() - self.read
    }

    /// Reads about so many more bytes.
    pub fn read_on(&mut self, bytes: usize) {
        let mut start = self.read;
        let least = start + bytes.min(self.unread());
        if let Some(words) = self.alphabet.clone().words() {
            return self.read_words(words, least);
        }
        self.read =
            (least..least + 3).find(|&end| !continues(&self.text, end)).unwrap_or(least + 3);
        let rest = self.text.slice(start..self.read);
        if self.alphabet.is_bytes() {
            return self.symbols.extend(rest.into_iter().map(Symbol::from));
        }
        for chunk in rest.utf8_chunks() {
            for (offset, character) in chunk.valid().char_indices() {
                self.read_character(character, start + offset);
            }
            start += chunk.valid().len();
            (start..start + chunk.invalid().len()).for_each(|offset| self.skip(offset));
            start += chunk.invalid().len();
        }
    }

    /// Reads the words that begin before `least`.
    fn read_words(&mut self, words: &Words, least: usize) {
        let is_digit = |at: &usize| self.text.get(*at).is_some_and(u8::is_ascii_digit);
        let end = (least + words.reach() + 3..).find(|it| !is_digit(it)).unwrap_or(usize::MAX);
        let (start, rest) = (self.read, self.text.slice(self.read..end));
        while self.read < least {
            let (word, length) = words.first(&rest[self.read - start..]);
            match word {
                Word::Known(symbol) => {
                    self.symbols.push(symbol);
                    self.spans.push(self.read..self.read + length);
                }
                Word::Gap => {}
                Word::Unknown => self.skip(self.read),
            }
            self.read += length;
        }
    }

    fn read_character(&mut self, character: char, offset: usize) {
        let exact = self.alphabet.symbol(character);
        let Some(symbol) = exact.or_else(|| self.nearest_symbol(character)) else {
            return self.skip(offset);
        };
        if exact.is_none() {
            self.altered.push(offset);
        }
        self.symbols.push(symbol);
        self.spans.push(offset..offset + character.len_utf8());
    }

    fn skip(&mut self, offset: usize) {
        self.altered.push(offset);
        self.first_skipped.get_or_insert(offset);
    }

    /// The symbol for a character without its accent or case, or for white space a space.
    fn nearest_symbol(&self, character: char) -> Option<Symbol> {
        // Lecture notes write a space as a hyphen or an underscore.
        let is_space = character.is_whitespace()
            || matches!(character, '-' | '_') && self.alphabet.is_letters();
        let base = if is_space { ' ' } else { unicode::stripped(character) };
        self.alphabet
            .symbol(base)
            .or_else(|| unicode::find_case(base, |form| self.alphabet.symbol(form)))
    }

    /// Appends symbols that a decoder has found.
    pub fn extend(&mut self, symbols: &[Symbol]) {
        for &symbol in symbols {
            if self.alphabet.words().is_some() && self.read > 0 {
                self.text.push_symbol(b' '.into(), &Alphabet::bytes());
                self.read += 1;
            }
            self.text.push_symbol(symbol, &self.alphabet);
            let start = std::mem::replace(&mut self.read, self.text.len());
            self.symbols.push(symbol);
            if !self.alphabet.is_bytes() {
                self.spans.push(start..self.read);
            }
        }
    }

    pub fn text(&self) -> &Text {
        &self.text
    }

    pub fn symbols(&self) -> &Chunked<Symbol> {
        &self.symbols
    }

    /// How many characters were folded or skipped.
    pub fn altered(&self) -> usize {
        self.altered.len()
    }

    /// Whether some of the text has no symbol at all.
    pub fn has_skipped(&self) -> bool {
        self.first_skipped.is_some()
    }

    /// Why the first thing that was skipped is no name or number.
    pub fn unknown_word(&self) -> Option<String> {
        let &start = self.altered.first()?;
        Some(self.alphabet.words()?.refusal(&self.text.slice(start..start + 64)))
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
        self.alphabet.show(&self.symbols.slice(symbols))
    }
}

/// Whether the byte at `at` is inside a character.
fn continues(text: &Text, at: usize) -> bool {
    text.get(at).copied().is_some_and(is_continuation)
}
