//! Names with their counts, and the alphabet that they make.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::error::{self, Error};
use crate::text::{Alphabet, END_MARK, Symbol, Words};

/// Ways to name the symbols that are hard to see or to type.
pub const ALIASES: [(&str, &str); 5] =
    [("end", "□"), ("space", " "), ("␣", " "), ("↵", "\n"), ("⇥", "\t")];

/// How the numbers were written, and so how to write those that follow from them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NumberStyle {
    Counts,
    Decimals,
    Fractions,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TypedTable {
    pub names: Vec<String>,
    /// In proportion to the probabilities.
    pub counts: Vec<u64>,
    pub style: NumberStyle,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TableMistake {
    /// Its bytes in the [plain](crate::text::numbers::plain) form of what was typed. Empty if no one place is to blame.
    pub span: Range<usize>,
    pub cause: String,
    /// The same proportions, if all that is wrong is their sum.
    pub rescaled: Option<TypedTable>,
}

impl From<TableMistake> for Error {
    fn from(mistake: TableMistake) -> Self {
        Self::Spec(format!("in “probabilities”, {}", mistake.cause))
    }
}

impl TypedTable {
    /// The counts of its characters, in Unicode's order.
    pub fn of_text(text: &str) -> Self {
        let mut counts = BTreeMap::new();
        text.chars().for_each(|it| *counts.entry(it).or_default() += 1);
        let (names, counts) =
            counts.into_iter().map(|(it, count): (char, u64)| (it.to_string(), count)).unzip();
        Self { names, counts, style: NumberStyle::Counts }
    }

    pub fn total(&self) -> u64 {
        self.counts.iter().sum()
    }

    pub fn probabilities(&self) -> Vec<f64> {
        let total = self.total() as f64;
        self.counts.iter().map(|&count| count as f64 / total).collect()
    }

    /// That of a number which was typed without one, among `count` of them.
    pub fn usual_name(index: usize, count: usize) -> String {
        if count <= 26 { char::from(b'a' + index as u8).into() } else { format!("s{}", index + 1) }
    }

    /// A symbol for each row, in order. Here □ is a symbol like any other.
    pub fn alphabet(&self) -> error::Result<Alphabet> {
        alphabet_of(self.names.iter())
    }

    /// For an arithmetic coder, which takes □ for its end mark. With it, each row's symbol.
    pub fn marked_alphabet(&self) -> error::Result<(Alphabet, Vec<Symbol>)> {
        let is_mark = |name: &String| name.chars().eq([END_MARK]);
        let alphabet = alphabet_of(self.names.iter().filter(|it| !is_mark(it)))?;
        let mut symbols = Vec::from_iter(0..alphabet.size());
        let mark = self.names.iter().position(is_mark);
        mark.into_iter().for_each(|row| symbols.insert(row, alphabet.size()));
        Ok((alphabet.with_end_mark(mark.is_some()), symbols))
    }
}

/// The symbol that a name such as `space` stands for, or else the name.
pub fn meant_name(name: &str) -> &str {
    ALIASES.iter().find(|it| it.0 == name).map_or(name, |it| it.1)
}

fn alphabet_of<'a>(names: impl Iterator<Item = &'a String> + Clone) -> error::Result<Alphabet> {
    if names.clone().all(|name| name.chars().count() == 1) {
        return Alphabet::listed(names.flat_map(|name| name.chars()));
    }
    // Among names, white space only separates.
    let alias = |name: &str| ALIASES.iter().find(|it| it.1 == name && name.trim().is_empty());
    let names = names.map(|name| alias(name).map_or(&**name, |it| it.0).to_owned());
    Ok(Alphabet::of_words(Words::Names(names.collect())))
}
