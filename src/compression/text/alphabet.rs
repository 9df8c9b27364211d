//! An alphabet numbers the symbols that a text may use. Its order is the order of the intervals.

use std::rc::Rc;

use super::words::{Word, Words};
use super::{END_MARK, Symbol, visible, visible_bytes};
use crate::bits::{BitReader, Bits, width_for};
use crate::error::{Error, Result};
use crate::ranking::ranked;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet {
    symbols: Symbols,
    end_mark: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Symbols {
    Bytes,
    Characters(Rc<List>),
    Words(Rc<Words>),
}

#[derive(Debug, PartialEq, Eq)]
struct List {
    characters: Vec<char>,
    sorted: Vec<(char, Symbol)>,
}

impl Alphabet {
    pub const LETTERS: &str = "abcdefghijklmnopqrstuvwxyz ";

    pub fn bytes() -> Self {
        Self { symbols: Symbols::Bytes, end_mark: false }
    }

    pub fn of_words(words: Words) -> Self {
        Self { symbols: Symbols::Words(Rc::new(words)), end_mark: false }
    }

    /// The given characters, in the given order.
    pub fn listed(characters: impl IntoIterator<Item = char>) -> Result<Self> {
        let characters: Vec<char> = characters.into_iter().collect();
        let places = ranked(characters.iter().map(|&it| it.into())).into_iter();
        let sorted = Vec::from_iter(places.map(|(_, place)| (characters[place], place as Symbol)));
        if let Some(pair) = sorted.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            let twice = visible(pair[0].0);
            return Err(Error::Spec(format!("the symbols list “{twice}” twice")));
        }
        Ok(Self {
            symbols: Symbols::Characters(Rc::new(List { characters, sorted })),
            end_mark: false,
        })
    }

    /// Writes the list of the characters that `text` uses: their number, then the gaps between them.
    pub fn write_characters(text: &str, out: &mut Bits) {
        let mut is_used = Vec::new();
        for point in text.chars().map(|character| character as usize) {
            if is_used.len() <= point {
                is_used.resize(point + 1, false);
            }
            is_used[point] = true;
        }
        out.push_ascending(&Vec::from_iter((0..).zip(is_used).filter(|it| it.1).map(|it| it.0)));
    }

    pub fn read_characters(input: &mut BitReader) -> Result<Self> {
        let points = input.ascending(u32::from(char::MAX) + 1)?;
        let characters: Option<Vec<char>> = points.into_iter().map(char::from_u32).collect();
        Self::listed(characters.ok_or_else(|| input.error("the alphabet lists a non-character"))?)
    }

    /// Adds or removes the end mark, an extra symbol after all the others.
    pub fn with_end_mark(self, end_mark: bool) -> Self {
        Self { end_mark, ..self }
    }

    /// The number of symbols, without the end mark.
    pub fn size(&self) -> u32 {
        match &self.symbols {
            Symbols::Bytes => 256,
            Symbols::Characters(list) => list.characters.len() as u32,
            Symbols::Words(words) => words.size(),
        }
    }

    /// The number of things that a model must predict: the symbols, and the end mark if any.
    pub fn outcomes(&self) -> u32 {
        self.size() + u32::from(self.end_mark)
    }

    pub fn end_mark(&self) -> Option<Symbol> {
        self.end_mark.then(|| self.size())
    }

    /// The bits in a symbol sent plainly.
    pub fn width(&self) -> u32 {
        width_for(self.size() as usize)
    }

    pub fn is_bytes(&self) -> bool {
        matches!(self.symbols, Symbols::Bytes)
    }

    /// Whether it is a to z and space.
    pub fn is_letters(&self) -> bool {
        let is_listed = |list: &List| list.characters.iter().copied().eq(Self::LETTERS.chars());
        matches!(&self.symbols, Symbols::Characters(list) if is_listed(list))
    }

    /// Its symbols, if they are written as names or numbers.
    pub fn words(&self) -> Option<&Words> {
        if let Symbols::Words(words) = &self.symbols { Some(words) } else { None }
    }

    /// The symbol that stands for a whole character, if one does.
    pub fn symbol(&self, character: char) -> Option<Symbol> {
        match &self.symbols {
            Symbols::Bytes => character.is_ascii().then_some(character.into()),
            Symbols::Characters(list) => {
                let found = list.sorted.binary_search_by_key(&character, |&(listed, _)| listed);
                found.ok().map(|index| list.sorted[index].1)
            }
            Symbols::Words(_) => None,
        }
    }

    /// The whole character that a symbol stands for, if it does.
    pub fn character(&self, symbol: Symbol) -> Option<char> {
        match &self.symbols {
            Symbols::Bytes => char::from_u32(symbol).filter(char::is_ascii),
            Symbols::Characters(list) => list.characters.get(symbol as usize).copied(),
            Symbols::Words(_) => None,
        }
    }

    /// The symbols of a text, which must lie wholly inside the alphabet.
    pub fn read(&self, text: &[u8]) -> Result<Vec<Symbol>> {
        if self.is_bytes() {
            return Ok(text.iter().map(|&byte| byte.into()).collect());
        }
        if let Some(words) = self.words() {
            return read_words(words, text);
        }
        let symbols = Self::utf8(text)?.chars().zip(1..).map(|(character, place): (char, u32)| {
            self.symbol(character).ok_or_else(|| {
                let shown = visible(character);
                Error::Text(format!("“{shown}” (character {place}) is not in the alphabet"))
            })
        });
        symbols.collect()
    }

    pub fn utf8(text: &[u8]) -> Result<&str> {
        str::from_utf8(text).map_err(|error| {
            let place = error.valid_up_to() + 1;
            Error::Text(format!("byte {place} is not UTF-8, so the alphabet must be “bytes”"))
        })
    }

    /// Appends a symbol's bytes. The end mark has none.
    pub fn write_symbol(&self, symbol: Symbol, out: &mut impl Extend<u8>) {
        if self.is_bytes() {
            out.extend(u8::try_from(symbol));
        } else if let Some(character) = self.character(symbol) {
            out.extend(character.encode_utf8(&mut [0; 4]).bytes());
        } else if let Some(words) = self.words() {
            out.extend(words.spelled(symbol).bytes());
        }
    }

    /// Words get one space between them.
    pub fn write(&self, symbols: &[Symbol]) -> Vec<u8> {
        if self.is_bytes() && !self.end_mark {
            return symbols.iter().map(|&symbol| symbol as u8).collect();
        }
        let mut bytes = Vec::with_capacity(symbols.len());
        for &symbol in symbols.iter().filter(|&&it| it < self.size()) {
            bytes.extend((self.words().is_some() && !bytes.is_empty()).then_some(b' '));
            self.write_symbol(symbol, &mut bytes);
        }
        bytes
    }

    /// Symbols as they are drawn.
    pub fn show(&self, symbols: &[Symbol]) -> String {
        let mut shown = visible_bytes(&self.write(symbols));
        if self.words().is_some() {
            shown = shown.replace(visible(' '), " ");
        }
        if symbols.last().is_some_and(|&last| last >= self.size()) {
            shown.push(END_MARK);
        }
        shown
    }
}

fn read_words(words: &Words, mut text: &[u8]) -> Result<Vec<Symbol>> {
    let mut symbols = Vec::new();
    while !text.is_empty() {
        let (word, length) = words.first(text);
        match word {
            Word::Known(symbol) => symbols.push(symbol),
            Word::Gap => {}
            Word::Unknown => {
                let place = symbols.len() + 1;
                return Err(Error::Text(format!("at symbol {place}, {}", words.refusal(text))));
            }
        }
        text = &text[length..];
    }
    Ok(symbols)
}
