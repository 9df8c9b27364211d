//! The last column of a block, and its way to and from bits.
//!
//! Move-to-front turns its clumps into small numbers, mostly 0. A run of 0s is sent as its length,
//! in base 2 with the digits A = 1 and B = 2, lowest first. A Huffman code or an arithmetic
//! one sends what remains.

use std::ops::Range;

use super::adaptive::ItemModel;
use super::sort::by_symbol;
use crate::bits::{BitReader, Bits, gamma_width, width_for};
use crate::codec::{FieldKind, FieldLayout, Fields, Interval};
use crate::coder::interval::CodeValue;
use crate::coder::sparse_code::SparseCode;
use crate::error::Result;
use crate::pause::worked;
use crate::text::Symbol;
use crate::transform::mtf::MoveToFront;

/// The code's items are A, B, and then the ranks from 1 on.
const RUN_DIGITS: u32 = 2;

/// One rank above 0, or a whole run of 0s.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub rank: u32,
    pub rows: Range<u32>,
    pub bits: Range<u32>,
    /// Under arithmetic coding, where its bits are only those that it settles.
    probability: Option<f32>,
}

impl Run {
    pub fn cost(&self) -> f64 {
        self.probability
            .map_or(self.bits.len() as f64, |it| -f64::from(it.max(f32::MIN_POSITIVE)).log2())
    }

    /// What is sent for it.
    pub fn items(&self) -> impl Iterator<Item = u32> + use<> {
        let mut left = if self.rank == 0 { self.rows.len() as u32 } else { 0 };
        let digits = std::iter::from_fn(move || {
            let digit = left.checked_sub(1)? % 2;
            left = (left - 1) / 2;
            Some(digit)
        });
        digits.chain((self.rank > 0).then_some(self.rank + RUN_DIGITS - 1))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct LastColumn {
    pub symbols: Vec<Symbol>,
    /// The row that is the text itself.
    pub row: u32,
    /// The move-to-front list at the start: the symbols that occur, in order, or else all of them.
    pub used: Vec<Symbol>,
    sends_list: bool,
    pub is_arithmetic: bool,
    pub runs: Vec<Run>,
    run_of_row: Vec<u32>,
    /// For each row, the row that is the same rotation one symbol on. The k-th "a" of the first
    /// column is the k-th "a" of the last, since both are in order of what follows them.
    pub next: Vec<u32>,
}

/// What both sides agree on about the blocks.
#[derive(Clone, Copy)]
pub struct Blocks {
    pub alphabet_size: u32,
    /// The most symbols in one.
    pub size: usize,
    /// Whether the move-to-front list starts as the whole alphabet, which need not be sent.
    pub lists_alphabet: bool,
    pub is_arithmetic: bool,
}

impl Blocks {
    pub async fn column(self, symbols: Vec<Symbol>, row: u32) -> LastColumn {
        let column = match self.agreed_list() {
            None => LastColumn::new(symbols, row).await,
            list => LastColumn::over(list, symbols, row).await,
        };
        LastColumn { is_arithmetic: self.is_arithmetic, ..column }
    }

    fn agreed_list(self) -> Option<Vec<Symbol>> {
        self.lists_alphabet.then(|| Vec::from_iter(0..self.alphabet_size))
    }
}

enum ItemCode {
    Huffman(Box<SparseCode>),
    Arithmetic(Box<ItemModel>, CodeValue),
}

fn run_of_row(runs: &[Run]) -> Vec<u32> {
    (0..).zip(runs).flat_map(|(index, run)| run.rows.clone().map(move |_| index)).collect()
}

impl LastColumn {
    /// Finds the ranks and runs of a column that is not empty.
    pub async fn new(symbols: Vec<Symbol>, row: u32) -> Self {
        Self::over(None, symbols, row).await
    }

    async fn over(agreed_list: Option<Vec<Symbol>>, symbols: Vec<Symbol>, row: u32) -> Self {
        let (length, next, sends_list) =
            (symbols.len(), by_symbol(&symbols), agreed_list.is_none());
        let first_column = next.chunk_by(|&a, &b| symbols[a as usize] == symbols[b as usize]);
        let used = agreed_list
            .unwrap_or_else(|| first_column.map(|rows| symbols[rows[0] as usize]).collect());
        let (mut list, mut runs) =
            (MoveToFront { list: used.clone() }, Vec::<Run>::with_capacity(length));
        for (row, &symbol) in (0..).zip(&symbols) {
            let rank = list.rank(symbol);
            list.promote(rank);
            match runs.last_mut() {
                Some(run) if rank == 0 && run.rank == 0 => run.rows.end += 1,
                _ => runs.push(Run { rank, rows: row..row + 1, bits: 0..0, probability: None }),
            }
            worked(1).await;
        }
        Self {
            symbols,
            row,
            used,
            sends_list,
            is_arithmetic: false,
            run_of_row: run_of_row(&runs),
            runs,
            next,
        }
    }

    /// Sends it, and notes where each run's bits went.
    pub fn write(mut self, out: &mut Bits) -> Self {
        out.push_gamma(self.symbols.len() as u64);
        out.push_field(self.row.into(), width_for(self.symbols.len()));
        if self.sends_list {
            out.push_ascending(&self.used);
        }

        if self.is_arithmetic {
            let (mut model, mut interval) = (ItemModel::new(self.used.len() + 1), Interval::START);
            for run in &mut self.runs {
                let start = out.len() as u32;
                run.probability =
                    Some(run.items().map(|item| model.write(item, &mut interval, out)).product());
                run.bits = start..out.len() as u32;
            }
            interval.finish(out);
            self.runs.last_mut().into_iter().for_each(|run| run.bits.end = out.len() as u32);
            return self;
        }
        let mut counts = vec![0; self.used.len() + 1];
        self.runs.iter().flat_map(Run::items).for_each(|item| counts[item as usize] += 1);
        let code = SparseCode::write_table(&counts, out);
        for run in &mut self.runs {
            let start = out.len() as u32;
            run.items().for_each(|item| code.write(item, out));
            run.bits = start..out.len() as u32;
        }
        self
    }

    /// The parts of its code, which began at `first_bit`.
    pub fn fields(&self, first_bit: usize) -> Fields {
        const BLOCK: FieldLayout = FieldLayout::of(&[
            FieldKind::Length { less: 0 },
            FieldKind::Row,
            FieldKind::Tables,
            FieldKind::Ranks,
        ]);
        let (length, row) = (gamma_width(self.symbols.len() as u64), width_for(self.symbols.len()));
        let (start, end) = (self.runs[0].bits.start, self.runs[self.runs.len() - 1].bits.end);
        BLOCK.with_widths([length, row, start - first_bit as u32 - length - row, end - start])
    }

    pub fn read(blocks: Blocks, input: &mut BitReader) -> Result<Self> {
        let length = input.gamma()? as usize;
        if length > blocks.size {
            return Err(input.error(format!("a block of {length} is larger than {}", blocks.size)));
        }
        let row = input.field(width_for(length))? as u32;
        if row as usize >= length {
            return Err(input.error(format!("there is no row {row} in a block of {length}")));
        }
        let used =
            blocks.agreed_list().map_or_else(|| input.ascending(blocks.alphabet_size), Ok)?;
        if used.is_empty() {
            return Err(input.error("a block lists no symbols"));
        }
        let mut code = match blocks.is_arithmetic {
            true => {
                ItemCode::Arithmetic(ItemModel::new(used.len() + 1).into(), CodeValue::new(input))
            }
            false => {
                ItemCode::Huffman(SparseCode::read_table(used.len() as u32 + 1, input)?.into())
            }
        };

        let (mut list, mut runs, mut symbols) =
            (MoveToFront { list: used.clone() }, Vec::<Run>::with_capacity(length), Vec::new());
        let mut place_value = 1;
        while symbols.len() < length {
            let (first_row, first_bit) = (symbols.len(), input.position);
            let (item, probability) = match &mut code {
                ItemCode::Huffman(code) => (code.read(input)?, None),
                ItemCode::Arithmetic(model, code) => {
                    model.read(code, input).map(|it| (it.0, Some(it.1)))?
                }
            };
            let rank = (item + 1).saturating_sub(RUN_DIGITS);
            let end = first_row + if rank == 0 { (item as usize + 1) * place_value } else { 1 };
            place_value = if rank == 0 { 2 * place_value } else { 1 };
            if end > length {
                return Err(input.error("a run goes past the end of its block"));
            }
            symbols.resize(end, list.promote(rank));
            let (rows, bits) =
                (first_row as u32..end as u32, first_bit as u32..input.position as u32);
            match runs.last_mut() {
                Some(run) if rank == 0 && run.rank == 0 => {
                    (run.rows.end, run.bits.end) = (rows.end, bits.end);
                    run.probability =
                        run.probability.zip(probability).map(|(so_far, it)| so_far * it);
                }
                _ => runs.push(Run { rank, rows, bits, probability }),
            }
        }
        Ok(Self {
            next: by_symbol(&symbols),
            symbols,
            row,
            used,
            sends_list: !blocks.lists_alphabet,
            is_arithmetic: blocks.is_arithmetic,
            run_of_row: run_of_row(&runs),
            runs,
        })
    }

    /// The rank or run that a row is part of.
    pub fn run_at(&self, row: usize) -> &Run {
        &self.runs[self.run_of_row[row] as usize]
    }

    /// The front of the move-to-front list before a row: the latest symbols, then those not yet met.
    pub fn list_before(&self, row: usize, count: usize) -> Vec<Symbol> {
        let mut list = Vec::new();
        for &symbol in self.symbols[..row].iter().rev().chain(&self.used) {
            if list.len() == count.min(self.used.len()) {
                break;
            }
            if list.last() != Some(&symbol) && !list.contains(&symbol) {
                list.push(symbol);
            }
        }
        list
    }

    /// The row whose last symbol comes at each place of the text.
    ///
    /// In a text that repeats itself, the links lead back to the start too soon. Its equal rotations
    /// stand together, so each further lap runs one row lower, and every row is visited once.
    pub fn visits(&self) -> Vec<u32> {
        let (mut row, mut laps) = (self.row as usize, 0);
        let visit = |_| {
            row = self.next[row] as usize;
            let is_alike = self.symbols.get(row + laps) == Some(&self.symbols[row]);
            let visited = if is_alike { row + laps } else { row };
            laps += usize::from(row == self.row as usize);
            visited as u32
        };
        (0..self.symbols.len()).map(visit).collect()
    }

    /// The symbols of a row's rotation, round and round.
    pub fn rotation(&self, row: usize) -> impl Iterator<Item = Symbol> {
        let rows = std::iter::successors(Some(row), |&row| Some(self.next[row] as usize));
        rows.skip(1).map(|row| self.symbols[row])
    }
}
