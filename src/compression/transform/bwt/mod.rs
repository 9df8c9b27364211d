//! Block sorting (Burrows and Wheeler, 1994), as in bzip.
//!
//! Sort all the rotations of a block, and send their last column. Rows that begin alike tend to end
//! alike, since the last symbol is the one that comes before the first, so the column is full of
//! clumps. Sorting it gives back the first column, and the two together give back the text.
//!
//! A block's first step holds all of its bits. Then a step for each symbol walks from row to row,
//! which is how the decoder finds the text, and how either side can tell what each symbol cost.

mod adaptive;
mod column;
mod sort;

pub use column::{Blocks, LastColumn, Run};
pub use sort::last_column;

use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Encoder, Event, Preparation, Step, Token, is_complete};
use crate::error::Result;
use crate::pause::{announce, block_on};
use crate::text::{MAX_LENGTH, Symbol};

/// A walk through the rows of a block, in the order of the text.
struct Walk {
    column: LastColumn,
    rows: Vec<u32>,
    /// How many symbols it has passed.
    index: u32,
    /// What it took to end an arithmetic code, which the last symbol is charged.
    ending: f64,
}

impl Walk {
    fn is_done(&self) -> bool {
        self.index as usize == self.column.symbols.len()
    }

    fn advance(&mut self) -> (Symbol, Event) {
        let (row, index) = (self.rows[self.index as usize], self.index);
        self.index += 1;
        let run = self.column.run_at(row as usize);
        let cost =
            run.cost() / run.rows.len() as f64 + if self.is_done() { self.ending } else { 0.0 };
        let token = Token::Row { row, index, rank: run.rank, cost };
        (self.column.symbols[row as usize], Event::Token(token))
    }
}

pub struct BlockSorting {
    blocks: Blocks,
    /// The column for the very next step.
    prepared: Option<LastColumn>,
    walk: Option<Walk>,
}

impl BlockSorting {
    pub fn new(blocks: Blocks) -> Self {
        Self { blocks, prepared: None, walk: None }
    }

    fn block<'a>(&self, text: &'a [Symbol], at: usize) -> &'a [Symbol] {
        &text[at..text.len().min(at + self.blocks.size)]
    }

    /// Sets out on a column whose code began at `first_bit`.
    fn begin(&mut self, column: LastColumn, first_bit: usize) -> Event {
        let (length, row) = (column.symbols.len() as u32, column.row);
        let overhead = column.runs[0].bits.start - first_bit as u32;
        let fields = column.fields(first_bit);
        let sent: usize = column.runs.iter().map(|run| run.bits.len()).sum();
        let ending = (sent as f64 - column.runs.iter().map(Run::cost).sum::<f64>()).max(0.0);
        self.walk = Some(Walk { rows: column.visits(), column, index: 0, ending });
        Event::Token(Token::Sorted { length, row, overhead, fields })
    }

    fn unfinished_walk(&mut self) -> Option<&mut Walk> {
        self.walk.as_mut().filter(|walk| !walk.is_done())
    }
}

async fn sorted(block: &[Symbol], blocks: Blocks) -> LastColumn {
    announce("Sorting", block.len()).await;
    let (last, row) = last_column(block).await;
    blocks.column(last, row).await
}

impl Encoder for BlockSorting {
    fn prepare<'a>(&'a mut self, text: &'a [Symbol], at: usize) -> Option<Preparation<'a>> {
        let block = self.block(text, at);
        (self.unfinished_walk().is_none() && !block.is_empty()).then(|| -> Preparation {
            Box::pin(async {
                self.prepared = Some(sorted(block, self.blocks).await);
                Ok(())
            })
        })
    }

    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        if let Some(walk) = self.unfinished_walk() {
            return Ok(Some((1, walk.advance().1)));
        }
        let (block, first_bit) = (self.block(text, at), out.len());
        if block.is_empty() {
            return Ok(None);
        }
        let column = self.prepared.take().unwrap_or_else(|| block_on(sorted(block, self.blocks)));
        Ok(Some((0, self.begin(column.write(out), first_bit))))
    }

    fn reach(&self, step: &Step) -> usize {
        (step.symbols.start / self.blocks.size + 1) * self.blocks.size
    }

    /// Steps are taken back by whole blocks, because they all have their block's reach.
    fn undo(&mut self, _: &[Symbol], _: &Step) -> bool {
        self.walk = None;
        true
    }

    /// Where no steps are wanted, there is no need to walk.
    fn encode(&mut self, text: &[Symbol], out: &mut Bits) -> Result<()> {
        for block in text.chunks(self.blocks.size) {
            block_on(sorted(block, self.blocks)).write(out);
        }
        Ok(())
    }
}

impl Decoder for BlockSorting {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if let Some(walk) = self.unfinished_walk() {
            let (symbol, event) = walk.advance();
            text.push(symbol);
            return Ok(Some(event));
        }
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let first_bit = input.position;
        let column = LastColumn::read(self.blocks, input)?;
        Ok(Some(self.begin(column, first_bit)))
    }

    /// Where no steps are wanted, the symbols alone are enough.
    fn decode(&mut self, input: &mut BitReader, length: Option<usize>) -> Result<Vec<Symbol>> {
        let mut text = Vec::new();
        while !is_complete(input, &text, length) && text.len() <= MAX_LENGTH {
            let column = LastColumn::read(self.blocks, input)?;
            text.extend(column.rotation(column.row as usize).take(column.symbols.len()));
        }
        // This finds the end, and checks the length.
        self.checked_step(input, &mut text, length).map(|_| text)
    }
}
