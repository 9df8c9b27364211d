//! A symbol code's table as the codec reads it, with how often the steps used each entry.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::app::format::export::sheet::SheetPart;
use crate::app::format::weight::weight;
use crate::app::runtime::{Published, Snapshot};
use crate::app::widgets::diagram::Drawable;
use crate::compression::codec::Event;
use crate::compression::coder::codebook::{Codebook, Digits};
use crate::compression::coder::fixed::Fixed;
use crate::compression::coder::huffman_tree::{Fork, forks};
use crate::compression::coder::prefix_code::{Codeword, merges};
use crate::compression::coder::source::Source;
use crate::compression::coder::tunstall::Tunstall;
use crate::compression::coder::units::Piece;
use crate::compression::error::Result;
use crate::compression::method::Trace;
use crate::compression::method::build::read_setup;
use crate::compression::method::codec::Setup;
use crate::compression::method::common::typed_table;
use crate::compression::method::registry::symbol_codes::{
    self as registry, BLOCK, CODEWORDS, CodewordKind, TIES, sends_lengths,
};
use crate::compression::model::Fraction;
use crate::compression::model::typed_table::NumberStyle;
use crate::compression::pause::{Work, announce, worked};
use crate::compression::ranking::ranked;
use crate::compression::text::Alphabet;

/// The weights of Tunstall's words are their probabilities times this.
const CERTAIN: f64 = 1e18;

#[derive(Clone, Debug, PartialEq)]
pub struct CodeEntry {
    pub symbols: Piece,
    pub codeword: Digits,
    /// How often the text uses it, and how likely the code takes it to be.
    pub count: u64,
    pub weight: u128,
}

impl CodeEntry {
    pub fn digits(&self) -> String {
        self.codeword.iter().map(|&digit| char::from(b'0' + digit)).collect()
    }
}

type CellOf = fn(&CodeTable, usize) -> String;

/// What is particular to one kind of code that has a table.
#[derive(Debug)]
pub struct TableCode {
    /// Fills in the entries as the codec builds them. Tunstall's stops after so many expansions.
    pub read: for<'a> fn(&'a mut CodeTable, Setup<'a>, usize) -> Work<'a, Result<()>>,
    /// An entry's key in the order of the table.
    pub place: fn(&CodeTable, usize) -> u64,
    /// What stands in the place of a tree.
    pub picture: Option<fn(&CodeTable, &Snapshot) -> Drawable>,
    /// Says what the picture shows. It is given the name of the current entry.
    pub caption: fn(&CodeTable, &Snapshot, Option<String>) -> String,
    /// Says why the mean length is not the entropy.
    pub redundancy: fn(&CodeTable) -> String,
    /// Whether that gives the size of a table of counts.
    pub tells_size: bool,
    /// How the code is built, for the sheet.
    pub building: Option<fn(&CodeTable, &Alphabet) -> SheetPart>,
    /// A column that stands in the place of the ideal length.
    pub column: Option<(&'static str, CellOf)>,
    /// Whether it is built by merging trees.
    pub is_merged: bool,
    /// Whether its entries are words of several symbols, which its tree spells.
    pub has_words: bool,
    /// Whether its lengths follow the weights.
    pub is_weighted: bool,
}

/// Each is one static.
impl PartialEq for TableCode {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct CodeTable {
    /// Those with an index first, then any that are sent as plain symbols.
    pub entries: Vec<CodeEntry>,
    listed: usize,
    pub code: &'static TableCode,
    pub radix: u8,
    /// How many symbols share a codeword.
    pub block: u32,
    /// The entries as the table shows them.
    pub order: Vec<usize>,
    /// How many codewords were sent.
    pub sent: u64,
    /// The sum of the weights, and how to write them.
    pub total: u128,
    pub style: NumberStyle,
    pub is_typed: bool,
    /// Whether the weights are only the text's counts, which a decoder is never told.
    pub is_counted_here: bool,
    pub is_canonical: bool,
    /// Huffman's merges, and the words that Tunstall's code replaced, each in turn.
    pub forks: Vec<Fork>,
    pub expanded: Vec<(Piece, Fraction)>,
}

fn digits(codeword: Codeword) -> Digits {
    codeword.bits().map(u8::from).collect()
}

impl CodeTable {
    /// `None` if the code's table cannot be read. Tunstall's stops after so many expansions.
    pub async fn of(
        (trace, code, expansions): (Published<Trace>, &'static TableCode, usize),
    ) -> Option<Rc<Self>> {
        announce("Counting the codewords", trace.steps.len()).await;
        let (tables, values) = (trace.tables(), trace.spec.values());
        let typed = typed_table(values).ok()?;
        let mut table = Self {
            entries: Vec::new(),
            listed: 0,
            code,
            radix: registry::radix(values),
            block: values.get(BLOCK).unwrap_or(1),
            order: Vec::new(),
            sent: 0,
            total: 0,
            style: typed.as_ref().map_or(NumberStyle::Counts, |it| it.style),
            is_typed: typed.is_some(),
            is_counted_here: false,
            is_canonical: values.get(CODEWORDS) == Some(CodewordKind::Canonical),
            forks: Vec::new(),
            expanded: Vec::new(),
        };
        (code.read)(&mut table, read_setup(&trace.spec, &tables).ok()?, expansions).await.ok()?;
        for step in trace.body().filter(|_| expansions == usize::MAX) {
            let index = table.entry_of(step.event)?;
            table.entries[index].count += 1;
            table.sent += 1;
            worked(1).await;
        }
        table.weigh();
        worked(table.entries.len()).await;
        Some(Rc::new(table))
    }

    pub async fn read_huffman(&mut self, mut setup: Setup<'_>) -> Result<()> {
        if sends_lengths(setup.values) {
            let huffman = registry::huffman(&mut setup).await?;
            self.list(huffman.units.into_iter().zip(huffman.code.codewords));
            self.is_counted_here = true;
        } else {
            let codebook = registry::huffman_codebook(&mut setup).await?;
            self.forks = forks(&codebook.source.weights, self.radix, setup.value(TIES));
            self.list_codebook(*codebook);
        }
        Ok(())
    }

    pub async fn read_word_list(&mut self, mut setup: Setup<'_>) -> Result<()> {
        let list = registry::word_list(&mut setup)?;
        self.list(list.entries.iter().cloned().zip((0..).map(|it| list.entry_codeword(it))));
        self.add_symbols((0..setup.alphabet.size()).map(|symbol| list.symbol_codeword(symbol)));
        self.is_counted_here = true;
        Ok(())
    }

    pub async fn read_fixed_width(
        &mut self,
        Setup { alphabet, values, .. }: Setup<'_>,
    ) -> Result<()> {
        let counts = typed_table(values)?.map_or(vec![1; alphabet.size() as usize], |it| it.counts);
        let length = Fixed::new(alphabet.size(), self.block)?.width;
        let Source { units, weights } = Source::of_blocks(&counts, self.block)?;
        for ((unit, weight), value) in units.into_iter().zip(weights).zip(0..) {
            self.add(unit, digits(Codeword { value, length }), weight);
        }
        self.is_counted_here = !self.is_typed;
        Ok(())
    }

    fn add(&mut self, symbols: Piece, codeword: Digits, weight: u128) {
        self.entries.push(CodeEntry { symbols, codeword, count: 0, weight });
    }

    fn list(&mut self, entries: impl Iterator<Item = (Piece, Codeword)>) {
        entries.for_each(|(unit, codeword)| self.add(unit, digits(codeword), 0));
        self.listed = self.entries.len();
    }

    fn add_symbols(&mut self, codewords: impl Iterator<Item = Codeword>) {
        (0..)
            .zip(codewords)
            .for_each(|(symbol, it)| self.add(Piece::from_slice(&[symbol]), digits(it), 0));
    }

    pub fn list_codebook(&mut self, Codebook { source, codewords, .. }: Codebook) {
        for ((unit, weight), codeword) in
            source.units.into_iter().zip(source.weights).zip(codewords)
        {
            self.add(unit, codeword, weight);
        }
        self.listed = self.entries.len();
    }

    pub async fn list_words(&mut self, code: &Tunstall) {
        for (value, &leaf) in (0..).zip(&code.leaves) {
            let (word, weight) =
                (code.word(leaf), (code.probability(leaf).value() * CERTAIN) as u128);
            worked(word.len()).await;
            self.add(word, digits(Codeword { value, length: code.width }), weight);
        }
        self.expanded =
            code.expanded.iter().map(|&it| (code.word(it), code.probability(it))).collect();
        (self.listed, self.style) = (self.entries.len(), NumberStyle::Decimals);
    }

    /// Fills in what follows from the weights, once the text has been counted.
    fn weigh(&mut self) {
        if self.is_counted_here {
            let counts = Vec::from_iter(self.entries.iter().map(|entry| entry.count));
            self.entries
                .iter_mut()
                .zip(&counts)
                .for_each(|(entry, &count)| entry.weight = count.into());
            if self.is_huffman() {
                // The heavier is drawn above, as the short codewords are in the canonical tree.
                let fork = |[lighter, heavier]: [usize; 2], weight: u64| Fork {
                    children: vec![heavier, lighter],
                    weight: weight.into(),
                };
                self.forks =
                    merges(&counts).into_iter().map(|it| fork(it.children, it.weight)).collect();
            }
        }
        self.total = self.entries.iter().map(|entry| entry.weight).sum();
        let places = (0..self.entries.len()).map(|index| (self.code.place)(self, index));
        self.order = ranked(places).iter().map(|it| it.1).collect();
    }

    /// How many words Tunstall's code has after so many of its expansions.
    pub fn words_after(&self, expansions: usize) -> usize {
        1 + (expansions + 1) * (self.entries.len().saturating_sub(1) / (self.expanded.len() + 1))
    }

    pub fn is_huffman(&self) -> bool {
        self.code.is_merged
    }

    pub fn entry_of(&self, event: Event) -> Option<usize> {
        let index = match event {
            Event::Listed { index } => index as usize,
            Event::Plain { symbol } => self.listed + symbol as usize,
            _ => return None,
        };
        (index < self.entries.len()).then_some(index)
    }

    /// The entry of the step just taken.
    pub fn current(&self, snapshot: &Snapshot) -> Option<usize> {
        self.entry_of(snapshot.step()?.event)
    }

    /// A Huffman table lists only what was sent, even if damage keeps the decoder from finding it.
    pub fn is_in_use(&self, index: usize) -> bool {
        self.is_huffman() || !self.is_counted_here || self.entries[index].count > 0
    }

    /// Whether the side that is being watched knows the weights.
    pub fn shows_weights(&self, snapshot: &Snapshot) -> bool {
        !(snapshot.is_decoding && self.is_counted_here)
    }

    pub fn probability(&self, entry: &CodeEntry) -> f64 {
        entry.weight as f64 / self.total.max(1) as f64
    }

    /// Each codeword's length times its weight, summed.
    pub fn weighted_length(&self) -> u128 {
        self.entries.iter().map(|entry| entry.weight * entry.codeword.len() as u128).sum()
    }

    pub fn written(&self, of: u128) -> String {
        weight(of, self.total, self.style)
    }

    /// What its digits are called.
    pub fn digit_name(&self) -> &'static str {
        if self.radix == 2 { "bit" } else { "digit" }
    }
}

/// For linked highlighting: the bytes that each entry last stood for, among the recent steps.
pub fn recent_spans(snapshot: &Snapshot, code_table: &CodeTable) -> FxHashMap<usize, Range<usize>> {
    let trace = snapshot.trace();
    let recent = trace.steps.range(snapshot.steps.saturating_sub(200)..snapshot.steps);
    recent.filter_map(|step| Some((code_table.entry_of(step.event)?, trace.span(step)))).collect()
}
