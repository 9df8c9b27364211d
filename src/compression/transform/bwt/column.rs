//! The last column of a block, and its way to and from bits.
//!
//! Move-to-front turns its clumps into small numbers, mostly 0. A run of 0s is sent as its length,
//! in base 2 with the digits A = 1 and B = 2, lowest first. A Huffman code sends what remains.

use std::ops::Range;

use super::sort::by_symbol;
use crate::compression::bits::{BitReader, Bits, gamma_width, width_for};
use crate::compression::codec::{FieldKind, FieldLayout, Fields};
use crate::compression::coder::sparse_code::SparseCode;
use crate::compression::error::Result;
use crate::compression::pause::worked;
use crate::compression::text::Symbol;

/// The Huffman code's items are A, B, and then the ranks from 1 on.
const RUN_DIGITS: u32 = 2;

/// One rank above 0, or a whole run of 0s.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub rank: u32,
    pub rows: Range<u32>,
    pub bits: Range<u32>,
}

impl Run {
    /// What the Huffman code sends for it.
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
    /// The symbols that occur, in order: the move-to-front list at the start.
    pub used: Vec<Symbol>,
    pub runs: Vec<Run>,
    run_of_row: Vec<u32>,
    /// For each row, the row that is the same rotation one symbol on. The k-th "a" of the first
    /// column is the k-th "a" of the last, since both are in order of what follows them.
    pub next: Vec<u32>,
}

/// Brings the symbol of this rank to the front of the list, and returns it.
fn move_to_front(list: &mut [Symbol], rank: usize) -> Symbol {
    let symbol = list[rank];
    list.copy_within(..rank, 1);
    list[0] = symbol;
    symbol
}

fn run_of_row(runs: &[Run]) -> Vec<u32> {
    (0..).zip(runs).flat_map(|(index, run)| run.rows.clone().map(move |_| index)).collect()
}

impl LastColumn {
    /// Finds the ranks and runs of a column that is not empty.
    pub async fn new(symbols: Vec<Symbol>, row: u32) -> Self {
        let (length, next) = (symbols.len(), by_symbol(&symbols));
        let mut used = Vec::from_iter(next.iter().map(|&row| symbols[row as usize]));
        used.dedup();
        let (mut list, mut runs) = (used.clone(), Vec::<Run>::with_capacity(length));
        for (row, symbol) in (0..).zip(&symbols) {
            let rank = list.iter().take_while(|&listed| listed != symbol).count();
            move_to_front(&mut list, rank);
            match runs.last_mut() {
                Some(run) if rank == 0 && run.rank == 0 => run.rows.end += 1,
                _ => runs.push(Run { rank: rank as u32, rows: row..row + 1, bits: 0..0 }),
            }
            worked(1).await;
        }
        Self { symbols, row, used, run_of_row: run_of_row(&runs), runs, next }
    }

    /// Sends it, and notes where each run's bits went.
    pub fn write(mut self, out: &mut Bits) -> Self {
        out.push_gamma(self.symbols.len() as u64);
        out.push_field(self.row.into(), width_for(self.symbols.len()));
        out.push_ascending(&self.used);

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

    pub fn read(alphabet_size: u32, block_size: usize, input: &mut BitReader) -> Result<Self> {
        let length = input.gamma()? as usize;
        if length > block_size {
            return Err(input.error(format!("a block of {length} is larger than {block_size}")));
        }
        let row = input.field(width_for(length))? as u32;
        if row as usize >= length {
            return Err(input.error(format!("there is no row {row} in a block of {length}")));
        }
        let used = input.ascending(alphabet_size)?;
        if used.is_empty() {
            return Err(input.error("a block lists no symbols"));
        }
        let code = SparseCode::read_table(used.len() as u32 + 1, input)?;

        let (mut list, mut runs, mut symbols) =
            (used.clone(), Vec::<Run>::with_capacity(length), Vec::new());
        let mut place_value = 1;
        while symbols.len() < length {
            let (first_row, first_bit) = (symbols.len(), input.position);
            let item = code.read(input)?;
            let rank = (item + 1).saturating_sub(RUN_DIGITS);
            let end = first_row + if rank == 0 { (item as usize + 1) * place_value } else { 1 };
            place_value = if rank == 0 { 2 * place_value } else { 1 };
            if end > length {
                return Err(input.error("a run goes past the end of its block"));
            }
            symbols.resize(end, move_to_front(&mut list, rank as usize));
            let (rows, bits) =
                (first_row as u32..end as u32, first_bit as u32..input.position as u32);
            match runs.last_mut() {
                Some(run) if rank == 0 && run.rank == 0 => {
                    (run.rows.end, run.bits.end) = (rows.end, bits.end);
                }
                _ => runs.push(Run { rank, rows, bits }),
            }
        }
        Ok(Self {
            next: by_symbol(&symbols),
            symbols,
            row,
            used,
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

    /// The symbols of a row's rotation, round and round.
    pub fn rotation(&self, row: usize) -> impl Iterator<Item = Symbol> {
        let rows = std::iter::successors(Some(row), |&row| Some(self.next[row] as usize));
        rows.skip(1).map(|row| self.symbols[row])
    }
}
