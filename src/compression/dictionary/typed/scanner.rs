//! Reads tokens as people write them: with any brackets or none, and with any spacing.

use std::ops::Range;

use crate::text::{Alphabet, Symbol, meaning, visible};

const BRACKETS: [(char, char); 6] =
    [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>'), ('⟨', '⟩'), ('〈', '〉')];
const QUOTES: [(char, char); 4] = [('\'', '\''), ('"', '"'), ('‘', '’'), ('“', '”')];

/// What is written where a number does not apply.
const DASHES: [char; 4] = ['–', '-', '—', '−'];

/// Why something cannot be read.
pub type Scanned<T> = Result<T, String>;

/// A symbol as it is printed in a token, so that it can be read back.
pub fn written(symbol: Symbol, alphabet: &Alphabet) -> String {
    let character = alphabet.character(symbol);
    match character.map(visible) {
        Some(glyph) if !"‹'\"‘“".contains(glyph) && Some(meaning(glyph)) == character => {
            glyph.into()
        }
        Some(quote @ ('\'' | '"')) => format!("“{quote}”"),
        _ => format!("‹{:02X}›", character.map_or(symbol, u32::from)),
    }
}

#[derive(Clone)]
pub struct Scanner<'a> {
    source: &'a str,
    pub(super) rest: &'a str,
    pub(super) alphabet: &'a Alphabet,
    /// Where the current token began, and the bracket that must end it.
    start: usize,
    pub(super) closer: Option<char>,
}

impl<'a> Scanner<'a> {
    pub fn new(source: &'a str, alphabet: &'a Alphabet) -> Self {
        Self { source, rest: source, alphabet, start: 0, closer: None }
    }

    fn position(&self) -> usize {
        self.source.len() - self.rest.len()
    }

    /// The bytes of the current token, including what has not been read of it.
    pub fn span(&self) -> Range<usize> {
        let unread = match self.closer.and_then(|closer| self.rest.split_inclusive(closer).next()) {
            Some(through) if self.closer.is_some_and(|it| through.ends_with(it)) => through.len(),
            _ => self.rest.find(is_gap).unwrap_or(self.rest.len()),
        };
        self.start..self.position() + unread
    }

    /// The bytes of the current token that have been read.
    pub fn span_read(&self) -> Range<usize> {
        self.start..self.position()
    }

    pub(super) fn take(&mut self, wanted: &[char]) -> bool {
        self.rest.trim_start().strip_prefix(wanted).map(|rest| self.rest = rest).is_some()
    }

    /// A token with no brackets begins here.
    pub(super) fn begin(&mut self) {
        (self.start, self.closer) = (self.position(), None);
    }

    pub(super) fn is_in_brackets(&self) -> bool {
        self.closer.is_some()
    }

    /// What is left of the line, less the token's closing bracket.
    pub(super) fn rest_of_token(&self) -> &'a str {
        let line = self.rest.trim_start().lines().next().unwrap_or_default().trim_end();
        self.closer.and_then(|closer| line.strip_suffix(closer)).unwrap_or(line).trim_end()
    }

    /// Moves to the next token, and past its bracket. False if there is none.
    pub fn open(&mut self) -> bool {
        self.rest = self.rest.trim_start_matches(is_gap);
        self.start = self.position();
        let has_more = !self.rest.is_empty();
        self.closer = BRACKETS.into_iter().find(|&(open, _)| self.take(&[open])).map(|it| it.1);
        has_more
    }

    pub fn close(&mut self) -> Scanned<()> {
        if let Some(closer) = self.closer {
            if !self.take(&[closer]) {
                return Err(self.expected(&format!("“{closer}”")));
            }
        } else if !self.rest.is_empty() && !self.rest.starts_with(is_gap) && !self.is_at_tuple() {
            return Err(self.expected("a space"));
        }
        Ok(())
    }

    /// In a list of bare numbers, brackets mean nothing. Moves to the next item, if there is one.
    pub fn next_item(&mut self) -> bool {
        self.rest = self.rest.trim_start_matches(|it| is_gap(it) || is_bracket(it));
        self.start = self.position();
        !self.rest.is_empty()
    }

    pub fn expected(&self, wanted: &str) -> String {
        match self.rest.trim_start().chars().next() {
            Some(found) => format!("expected {wanted}, not “{}”", visible(found)),
            None => format!("expected {wanted}, but the tokens end"),
        }
    }

    pub fn comma(&mut self) {
        self.take(&[',', ';']);
    }

    pub(super) fn is_at_close(&self) -> bool {
        self.closer.is_some_and(|it| self.rest.trim_start().starts_with(it))
    }

    pub fn is_at_comma(&self) -> bool {
        self.rest.trim_start().starts_with(',')
    }

    pub fn is_at_digit(&self) -> bool {
        self.rest.trim_start().starts_with(|it: char| it.is_ascii_digit())
    }

    /// Whether a bracket and a number come next.
    pub(super) fn is_at_tuple(&self) -> bool {
        let inside = self.rest.strip_prefix(is_opener);
        inside.is_some_and(|it| it.trim_start().starts_with(|it: char| it.is_ascii_digit()))
    }

    pub fn word(&mut self, word: &str) -> bool {
        self.rest.strip_prefix(word).map(|rest| self.rest = rest).is_some()
    }

    /// A number of at most `most` digits, called `name` in a message.
    pub fn digits(&mut self, name: &str, radix: u32, most: usize) -> Scanned<u32> {
        let rest = self.rest.trim_start();
        let count = rest.chars().take_while(|it| it.is_digit(radix)).take(most).count();
        if count == 0 {
            return Err(self.expected(name));
        }
        self.rest = &rest[count..];
        u32::from_str_radix(&rest[..count], radix).map_err(|_| format!("{name} is too large"))
    }

    pub fn number(&mut self, name: &str) -> Scanned<u32> {
        self.digits(name, 10, usize::MAX)
    }

    /// A number and the comma after it. A dash, or nothing at all, counts as 0.
    pub fn field(&mut self, name: &str, radix: u32) -> Scanned<u32> {
        let is_blank = self.take(&DASHES) || self.is_at_comma();
        let number = if is_blank { 0 } else { self.digits(name, radix, usize::MAX)? };
        if !is_blank && self.rest.starts_with(|it: char| it.is_ascii_digit()) {
            return Err(format!("{name} has only the digits 0 and 1"));
        }
        self.comma();
        Ok(number)
    }

    /// One symbol: as itself, in quotes, or by its number as in ‹E9›.
    pub fn symbol(&mut self) -> Scanned<Symbol> {
        let trimmed = self.rest.trim_start();
        let closes = |text: &str| self.closer.is_some_and(|it| text.trim_start().starts_with(it));
        let mut characters = trimmed.chars();
        let first = characters.next().ok_or_else(|| self.expected("a symbol"))?;
        let after = characters.as_str();
        if closes(trimmed) && !closes(after) {
            // Nothing stands before the bracket, unless it is a space.
            let space = self.rest.starts_with(' ').then(|| self.look_up(' '));
            return space.unwrap_or_else(|| Err(self.expected("a symbol")));
        }
        if let (Some(inside), Some(last)) = (characters.next(), characters.next())
            && QUOTES.contains(&(first, last))
        {
            self.rest = characters.as_str();
            return self.look_up(meaning(inside));
        }
        self.rest = after;
        if first == '‹' {
            let number = self.digits("a number in hexadecimal", 16, 8)?;
            let known = match self.alphabet.is_bytes() {
                true => Some(number).filter(|&byte| byte < 256),
                false => char::from_u32(number).and_then(|it| self.alphabet.symbol(it)),
            };
            if !self.take(&['›']) {
                return Err(self.expected("“›”"));
            }
            return known.ok_or_else(|| format!("‹{number:02X}› is not in the alphabet"));
        }
        self.look_up(meaning(first))
    }

    /// Symbols with nothing between them, up to the last comma or space.
    pub fn symbols(&mut self) -> Scanned<Vec<Symbol>> {
        let line = self.rest.trim_start().lines().next().unwrap_or_default();
        let number = line.trim_end_matches(|it: char| !it.is_ascii_digit());
        let column = number.trim_end_matches(|it: char| it.is_ascii_digit()).trim_end();
        let column = column.strip_suffix(',').unwrap_or(column).trim_end();
        self.symbols_of(column)
    }

    /// The symbols of `column`, which is what comes next after any white space.
    pub(super) fn symbols_of(&mut self, column: &'a str) -> Scanned<Vec<Symbol>> {
        let mut inner = Self::new(column, self.alphabet);
        let symbols =
            std::iter::from_fn(|| (!inner.rest.is_empty()).then(|| inner.spaced_symbol()));
        self.rest = &self.rest.trim_start()[column.len()..];
        symbols.collect()
    }

    fn spaced_symbol(&mut self) -> Scanned<Symbol> {
        if self.word(" ") { self.look_up(' ') } else { self.symbol() }
    }

    pub(super) fn look_up(&self, character: char) -> Scanned<Symbol> {
        self.alphabet.symbol(character).ok_or_else(|| {
            let (shown, mut buffer) = (visible(character), [0; 4]);
            let bytes = character.encode_utf8(&mut buffer).bytes();
            let bytes: String = bytes.map(|byte| format!("‹{byte:02X}›")).collect();
            match self.alphabet.is_bytes() {
                true => format!("“{shown}” is several bytes, each a symbol of its own: {bytes}"),
                false => format!("“{shown}” is not in the alphabet"),
            }
        })
    }
}

fn is_opener(character: char) -> bool {
    BRACKETS.iter().any(|&(open, _)| character == open)
}

pub fn is_bracket(character: char) -> bool {
    BRACKETS.iter().any(|&(open, close)| character == open || character == close)
}

pub fn is_gap(character: char) -> bool {
    character.is_whitespace() || matches!(character, ',' | ';')
}
