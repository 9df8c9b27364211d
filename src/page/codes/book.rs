//! A symbol code's table as the codec reads it, with how often the steps used each entry.

use crate::codec::Event;
use crate::coder::prefix_code::Codeword;
use crate::method::Trace;
use crate::method::registry::symbol_codes::{huffman, word_list};
use crate::ranking::ranked;
use crate::text::Symbol;

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub symbols: Vec<Symbol>,
    pub codeword: Codeword,
    pub count: u64,
}

impl Entry {
    /// The codeword as 0s and 1s.
    pub fn bits(&self) -> String {
        self.codeword.bits().map(|bit| if bit { '1' } else { '0' }).collect()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Book {
    /// Those with an index first, then any that are sent as plain symbols.
    pub entries: Vec<Entry>,
    listed: usize,
    pub is_huffman: bool,
    /// The entries as the table shows them: the shortest codeword first, the unused last.
    pub order: Vec<usize>,
    /// How many codewords were sent, and their bits.
    pub sent: u64,
    pub bits: u64,
}

impl Book {
    /// `None` if the code's table cannot be read.
    pub fn of(trace: &Trace) -> Option<Self> {
        let mut setup = trace.setup().ok()?;
        let (size, width) = (setup.alphabet.size(), setup.alphabet.width());
        let entry = |(symbols, codeword)| Entry { symbols, codeword, count: 0 };
        let plain = |codeword: &dyn Fn(Symbol) -> Codeword| {
            Vec::from_iter((0..size).map(|symbol| entry((vec![symbol], codeword(symbol)))))
        };
        let name = trace.spec.method().name;
        let (mut entries, plain) = match name {
            "huffman" => {
                let table = huffman(&mut setup).ok()?;
                (table.units.into_iter().zip(table.code.codewords).map(entry).collect(), vec![])
            }
            "word-list" => {
                let list = word_list(&mut setup).ok()?;
                let codewords = (0..).map(|index| list.entry_codeword(index));
                let words = list.entries.iter().cloned().zip(codewords).map(entry);
                (words.collect(), plain(&|symbol| list.symbol_codeword(symbol)))
            }
            _ => (vec![], plain(&|symbol| Codeword { value: symbol.into(), length: width })),
        };
        let listed = entries.len();
        entries.extend(plain);
        let is_huffman = name == "huffman";
        let mut book = Self { entries, listed, is_huffman, order: vec![], sent: 0, bits: 0 };
        for step in trace.body() {
            let index = book.entry_of(step.event)?;
            book.entries[index].count += 1;
            book.sent += 1;
            book.bits += step.bits.len() as u64;
        }
        let place = |(index, entry): (usize, &Entry)| {
            if book.is_in_use(index) { entry.codeword.length.into() } else { u64::MAX }
        };
        let order =
            ranked(book.entries.iter().enumerate().map(place)).iter().map(|it| it.1).collect();
        Some(Self { order, ..book })
    }

    pub fn entry_of(&self, event: Event) -> Option<usize> {
        let index = match event {
            Event::Listed { index } => index as usize,
            Event::Plain { symbol } => self.listed + symbol as usize,
            _ => return None,
        };
        (index < self.entries.len()).then_some(index)
    }

    /// A Huffman table lists only what was sent, even if damage keeps the decoder from finding it.
    pub fn is_in_use(&self, index: usize) -> bool {
        self.is_huffman || self.entries[index].count > 0
    }

    pub fn counts(&self) -> Vec<u64> {
        self.entries.iter().map(|entry| entry.count).collect()
    }

    /// log₂ 1/p for an entry: the length that it would have if bits could be split.
    pub fn ideal_length(&self, index: usize) -> f64 {
        (self.sent as f64 / self.entries[index].count as f64).log2()
    }

    /// In bits a codeword.
    pub fn mean_length(&self) -> f64 {
        self.bits as f64 / self.sent.max(1) as f64
    }

    /// H, in bits a codeword.
    pub fn entropy(&self) -> f64 {
        crate::page::compare::information(&self.counts()) / self.sent.max(1) as f64
    }
}
