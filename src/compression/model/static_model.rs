//! The static model: one table of probabilities, which never changes.
//!
//! In homework both sides are given the table. Otherwise a first pass counts the text and sends the
//! counts. Those fit the text better than any others, but a short text never earns back their cost.
//! It keeps one count for each symbol, however long the text.

use super::{Model, Outcome, Table, weights};
use crate::compression::bits::{BitReader, Bits};
use crate::compression::error::{Error, Result};
use crate::compression::pause::worked;
use crate::compression::text::{Alphabet, END_MARK, MAX_LENGTH, Symbol, visible};

/// Ways to name the symbols that are hard to see or to type.
const NAMES: [(&str, char); 5] =
    [("end", END_MARK), ("space", ' '), ("␣", ' '), ("↵", '\n'), ("⇥", '\t')];

#[derive(Clone)]
pub struct StaticModel {
    /// In the order of their intervals.
    counts: Vec<(Symbol, u64)>,
}

impl StaticModel {
    /// Writes which symbols occur, and then how often each does, in gamma.
    pub async fn write_counts(alphabet: &Alphabet, text: &[Symbol], out: &mut Bits) {
        let counts = count_symbols(text, alphabet).await;
        let used = Vec::from_iter((0..alphabet.size()).filter(|&it| counts[it as usize] > 0));
        out.push_ascending(&used);
        used.iter().for_each(|&symbol| out.push_gamma(counts[symbol as usize]));
    }

    /// The end mark always occurs once, so its count is not sent.
    pub fn read_counts(alphabet: &Alphabet, input: &mut BitReader) -> Result<Self> {
        let mut counts = Vec::new();
        for symbol in input.ascending(alphabet.size())? {
            counts.push((symbol, input.gamma()?.into()));
        }
        if counts.iter().map(|&(_, count)| count).sum::<u64>() > MAX_LENGTH as u64 {
            return Err(input.error("the table counts more symbols than a text can have"));
        }
        counts.extend(alphabet.end_mark().map(|mark| (mark, 1)));
        Ok(Self { counts })
    }

    /// Reads a list such as `a=1/2, b=0.4, □=0.1`, which also gives the alphabet.
    pub fn typed(list: &str) -> Result<(Alphabet, Self)> {
        let refuse = |cause| Error::Spec(format!("in “probabilities”, {cause}"));
        let (characters, counts) = read_list(list).map_err(refuse)?;
        let marks = characters.iter().filter(|&&it| it == END_MARK).count();
        if marks > 1 {
            return Err(refuse(format!("“{END_MARK}” is listed twice")));
        }
        let alphabet = Alphabet::listed(characters.iter().copied().filter(|&it| it != END_MARK))?;
        let symbols = characters.iter().map(|&it| alphabet.symbol(it).unwrap_or(alphabet.size()));
        let model = Self { counts: symbols.zip(counts).collect() };
        Ok((alphabet.with_end_mark(marks == 1), model))
    }
}

/// How often each symbol of the alphabet occurs.
pub async fn count_symbols(text: &[Symbol], alphabet: &Alphabet) -> Vec<u64> {
    let mut counts = vec![0; alphabet.size() as usize];
    for symbols in text.chunks(64) {
        symbols.iter().for_each(|&symbol| counts[symbol as usize] += 1);
        worked(1).await;
    }
    counts
}

fn read_list(list: &str) -> std::result::Result<(Vec<char>, Vec<u64>), String> {
    const EQUALS: [char; 2] = ['=', ':'];
    let (mut characters, mut given) = (Vec::new(), Vec::new());
    let mut rest = list.trim();
    while let Some(first) = rest.chars().next() {
        let named = NAMES.iter().find_map(|&(name, it)| Some((it, rest.strip_prefix(name)?)));
        let (character, after) = named.unwrap_or((first, &rest[first.len_utf8()..]));
        let after = after.trim_start();
        let after = after.strip_prefix(EQUALS).unwrap_or(after).trim_start();
        rest = after.trim_start_matches(|it| matches!(it, '0'..='9' | '.' | '/' | '%'));
        let weight = weights::read(&after[..after.len() - rest.len()]);
        given.push(Some(weight.map_err(|cause| format!("at “{}”: {cause}", visible(character)))?));
        characters.push(character);
        rest = rest.strip_prefix([',', ';']).unwrap_or(rest).trim_start();
    }
    Ok((characters, weights::counts(&given)?))
}

impl Model for StaticModel {
    fn predict(&self, _: &[usize], table: &mut Table) {
        self.counts.iter().for_each(|&(symbol, count)| table.push(Outcome::Symbol(symbol), count));
    }

    fn learn(&mut self, _: Symbol) {}

    fn unlearn(&mut self, _: Symbol) {}
}
