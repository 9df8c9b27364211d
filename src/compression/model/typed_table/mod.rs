//! A table of probabilities or counts, as a student types it or a spreadsheet gives it.

mod characters;
pub mod entries;
mod rows;

use std::ops::Range;

use super::{Fraction, weights};
use crate::error::{self, Error};
use crate::text::{Alphabet, END_MARK, Symbol, Words, visible_bytes};
use rows::{ALIASES, TypedRow};

const MOST_ROWS: usize = 1000;
/// In bytes.
const LONGEST_NAME: usize = 40;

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
    /// Its bytes in what was typed. Empty if no one place is to blame.
    pub span: Range<usize>,
    pub cause: String,
    /// The same proportions, if all that is wrong is their sum.
    pub rescaled: Option<TypedTable>,
}

impl TableMistake {
    fn at(span: Range<usize>, cause: String) -> Self {
        Self { span, cause, rescaled: None }
    }
}

impl From<TableMistake> for Error {
    fn from(mistake: TableMistake) -> Self {
        Self::Spec(format!("in “probabilities”, {}", mistake.cause))
    }
}

impl TypedTable {
    /// Whatever can be read with one character to a symbol is read so, as version 1 of links has it.
    pub fn read(source: &str) -> Result<Self, TableMistake> {
        let of_characters = characters::rows(source).and_then(|rows| Self::of(&rows).ok());
        of_characters.map_or_else(|| Self::read_names(source), Ok)
    }

    /// Here `a1=3 b=5` has two symbols, and not the three `a`, `=` and `b`.
    pub fn read_names(source: &str) -> Result<Self, TableMistake> {
        let rows = rows::read(source).map_err(|(span, cause)| TableMistake::at(span, cause))?;
        let fault = match rows.iter().find(|row| row.name.len() > LONGEST_NAME) {
            Some(row) => (row.span.clone(), format!("a name is longer than {LONGEST_NAME} bytes")),
            None if rows.len() > MOST_ROWS => (0..0, format!("there are over {MOST_ROWS} rows")),
            None if rows.is_empty() => (0..0, "no symbol is listed".into()),
            None => return Self::of(&rows),
        };
        Err(TableMistake::at(fault.0, fault.1))
    }

    fn of(rows: &[TypedRow]) -> Result<Self, TableMistake> {
        let mut names: Vec<String> = Vec::new();
        for row in rows {
            let name = meant_name(&row.name);
            if names.iter().any(|it| it == name) {
                let cause = format!("“{}” is listed twice", visible_bytes(name.as_bytes()));
                return Err(TableMistake::at(row.span.clone(), cause));
            }
            names.push(name.into());
        }
        let style = match () {
            () if rows.iter().all(|row| row.weight.denominator == 1) => NumberStyle::Counts,
            () if rows.iter().any(|row| row.is_fraction) => NumberStyle::Fractions,
            () => NumberStyle::Decimals,
        };
        let given = Vec::from_iter(rows.iter().map(|row| Some(row.weight)));
        let cause = match weights::counts(&given) {
            Ok(counts) => return Ok(Self { names, counts, style }),
            Err(cause) if style == NumberStyle::Decimals && is_rounded(rows) => {
                cause + ", as if they had been rounded"
            }
            Err(cause) => cause,
        };
        let rescaled = weights::proportions(&given);
        let rescaled = rescaled.map(|counts| Self { names, counts, style: NumberStyle::Fractions });
        Err(TableMistake { span: 0..0, cause, rescaled })
    }

    pub fn total(&self) -> u64 {
        self.counts.iter().sum()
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

    /// As it could be typed, with counts or fractions.
    pub fn written(&self) -> String {
        let with_quotes = |are_quoted: bool| {
            let row = |(name, &count): (&String, &u64)| {
                let name = ALIASES.iter().find(|it| it.1 == name).map_or(&**name, |it| it.0);
                let quote = if name.contains('"') { "'" } else { "\"" }.repeat(are_quoted.into());
                match Fraction::new(count, self.total()).reduced() {
                    _ if self.style == NumberStyle::Counts => {
                        format!("{quote}{name}{quote}={count}")
                    }
                    it => format!("{quote}{name}{quote}={}/{}", it.numerator, it.denominator),
                }
            };
            Vec::from_iter(self.names.iter().zip(&self.counts).map(row)).join(", ")
        };
        let plain = with_quotes(false);
        if Self::read(&plain).is_ok_and(|it| it.names == self.names) {
            plain
        } else {
            with_quotes(true)
        }
    }
}

/// The symbol that a name such as `space` stands for, or else the name.
pub fn meant_name(name: &str) -> &str {
    ALIASES.iter().find(|it| it.0 == name).map_or(name, |it| it.1)
}

/// Whether half a unit in the last place of each would explain their sum.
fn is_rounded(rows: &[TypedRow]) -> bool {
    let places = rows.iter().map(|row| row.weight.denominator).max().unwrap_or(1) as f64;
    let sum: f64 = rows.iter().map(|row| row.weight.value()).sum();
    2.0 * ((sum - 1.0).abs() * places).round() < rows.len() as f64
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
