//! The block at the cursor in block sorting: its sorted rotations, and each stage of its code.

use std::rc::Rc;

use crate::app::format::table::{Row, Table, class_if};
use crate::app::format::words::cost;
use crate::app::runtime::{Needs, Published, Snapshot};
use crate::app::state::Cursor;
use crate::app::widgets::step_table::trace_table;
use crate::compression::bits::{BitReader, Bits};
use crate::compression::codec::Token;
use crate::compression::method::Trace;
use crate::compression::method::registry::dictionary::blocks;
use crate::compression::pause::{announce, worked};
use crate::compression::text::{Alphabet, Symbol};
use crate::compression::transform::bwt::{LastColumn, Run};

/// How many symbols of a rotation, of the move-to-front list, and of each stage are shown.
const ROTATION_SHOWN: usize = 24;
const LIST_SHOWN: usize = 8;
const STAGE_SHOWN: usize = 48;

/// A block as the decoder reads it, with its links turned round.
#[derive(Debug)]
struct SortedBlock {
    /// The bits in which the column's runs lie.
    code: Bits,
    column: LastColumn,
    /// For each row, the row that leads to it, and the place of its last symbol in the block.
    previous: Vec<u32>,
    places: Vec<u32>,
}

#[derive(Clone, Debug)]
pub struct Rotations {
    snapshot: Snapshot,
    block: Rc<SortedBlock>,
    /// The index of the block's first step, and its first symbol.
    pub first_step: usize,
    start: usize,
    /// The row that the walk has reached, and how many symbols that took.
    pub row: usize,
    pub walked: usize,
}

impl PartialEq for Rotations {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.block, &other.block) && self.snapshot == other.snapshot
    }
}

/// The block whose first step has this index.
async fn read_block((trace, index): (Published<Trace>, usize)) -> Option<Rc<SortedBlock>> {
    let step = &trace.steps[index];
    announce("Reading the block", step.token()[0] as usize).await;
    let code = trace.bits.slice(step.bits.clone());
    let mut input = BitReader { bits: &code, position: step.bits.start % 8 };
    let column =
        LastColumn::read(blocks(trace.spec.values(), trace.alphabet()), &mut input).ok()?;
    let length = column.next.len();
    let (mut previous, mut places) = (vec![0; length], vec![u32::MAX; length]);
    for ((index, &next), row) in (0..).zip(&column.next).zip(column.visits()) {
        previous[next as usize] = index;
        places[row as usize] = places[row as usize].min(index);
        worked(1).await;
    }
    Some(Rc::new(SortedBlock { code, column, previous, places }))
}

/// A run as it is sent: its rank, or the digits of its length.
pub fn sent_as(run: &Run) -> String {
    let digits = || run.items().map(|digit| if digit == 0 { 'A' } else { 'B' }).collect();
    if run.rank > 0 { run.rank.to_string() } else { digits() }
}

/// Each symbol by itself, so that the bytes of different characters never join.
fn apart(alphabet: &Alphabet, symbols: impl IntoIterator<Item = Symbol>) -> String {
    symbols.into_iter().map(|symbol| alphabet.show(&[symbol])).collect()
}

impl Rotations {
    /// There are none before the first block.
    pub fn at(needs: &mut Needs, snapshot: &Snapshot) -> Option<Option<Self>> {
        let (row, walked) = match snapshot.step().and_then(|step| step.dictionary_token()) {
            Some(Token::Sorted { row, .. }) => (row as usize, 0),
            Some(Token::Row { row, index, .. }) => (row as usize, index as usize + 1),
            _ => return Some(None),
        };
        let first_step = snapshot.steps - 1 - walked;
        let start = snapshot.trace().steps[first_step].symbols.start;
        let block = needs.compute((snapshot.trace().clone(), first_step), read_block)?;
        let at_cursor =
            |block| Self { snapshot: snapshot.clone(), block, first_step, start, row, walked };
        Some(Option::clone(&block).map(at_cursor))
    }

    /// The first block, before any step has been taken.
    pub fn unsorted(needs: &mut Needs, snapshot: &Snapshot) -> Option<Option<Self>> {
        let first = Snapshot::new(
            snapshot.trace().clone(),
            Cursor::Step(snapshot.trace().body_start() + 1),
            false,
        )?;
        Self::at(needs, &first)
    }

    pub fn column(&self) -> &LastColumn {
        &self.block.column
    }

    /// How far a row is turned from the block itself. Equal rotations may have no place of their own.
    pub fn turn(&self, row: usize) -> Option<usize> {
        let (place, length) = (self.block.places[row] as usize, self.block.places.len());
        (place < length).then(|| (place + 1) % length)
    }

    /// The row that leads to this one.
    pub fn before(&self, row: usize) -> usize {
        self.block.previous[row] as usize
    }

    /// The start of the last column, of its ranks, and of those with the runs of 0 shortened.
    pub fn stages(&self) -> [(&'static str, String); 3] {
        let (trace, column) = (self.snapshot.trace(), &self.block.column);
        let rows = 0..column.symbols.len().min(STAGE_SHOWN);
        let ranks = Vec::from_iter(rows.clone().map(|row| column.run_at(row).rank.to_string()));
        let runs = Vec::from_iter(column.runs.iter().take(STAGE_SHOWN).map(sent_as));
        let mut stages = [
            ("last column", apart(trace.alphabet(), column.symbols[rows].iter().copied())),
            ("move-to-front", ranks.join(" ")),
            ("runs of 0", runs.join(" ")),
        ];
        let lengths = [column.symbols.len(), column.symbols.len(), column.runs.len()];
        for ((_, stage), length) in stages.iter_mut().zip(lengths) {
            *stage += class_if(length > STAGE_SHOWN, " …");
        }
        if self.snapshot.is_decoding {
            stages.reverse();
        }
        stages
    }

    /// What the walk has spelled, or the last `most` symbols of it.
    pub fn spelled(&self, most: usize) -> String {
        let (trace, end) = (self.snapshot.trace(), self.start + self.walked);
        let shown = self.walked.min(most);
        class_if(shown < self.walked, "…").to_owned() + &trace.reading.show(end - shown..end)
    }

    /// A row's symbol in the first column, with a subscript that tells it from its equals.
    pub fn numbered(&self, alphabet: &Alphabet, row: usize) -> String {
        let LastColumn { symbols, next, .. } = &self.block.column;
        let symbol = symbols[next[row] as usize];
        let number = row + 1 - next.partition_point(|&it| symbols[it as usize] < symbol);
        let lowered = |digit: u8| char::from_u32(u32::from('₀') + u32::from(digit - b'0'));
        alphabet.show(&[symbol])
            + &String::from_iter(number.to_string().bytes().filter_map(lowered))
    }

    fn line(&self, trace: &Trace, row: usize) -> Row {
        let (alphabet, SortedBlock { column, previous, places, .. }) =
            (trace.alphabet(), &*self.block);
        let (run, length, place) = (column.run_at(row), column.symbols.len(), places[row] as usize);
        let [sent, bits] = match run.rows.start as usize == row {
            true if column.is_arithmetic => [sent_as(run), cost(run.cost())],
            true => {
                [sent_as(run), self.block.code.show(run.bits.start as usize..run.bits.end as usize)]
            }
            false => ["⋮".into(), String::new()],
        };
        let list = apart(alphabet, column.list_before(row, LIST_SHOWN));
        let mut cells = vec![format!("{}{row}", class_if(row == column.row as usize, "text ▸ "))];
        if self.snapshot.is_decoding {
            let found = if place < self.walked { (place + 1).to_string() } else { String::new() };
            let (last, first) =
                (self.numbered(alphabet, previous[row] as usize), self.numbered(alphabet, row));
            cells.extend([
                bits,
                sent,
                run.rank.to_string(),
                list,
                last,
                first,
                column.next[row].to_string(),
                found,
            ]);
        } else {
            let rotation = alphabet
                .show(&Vec::from_iter(column.rotation(row).take(length.min(ROTATION_SHOWN))));
            let rotation = rotation + class_if(length > ROTATION_SHOWN, "…");
            cells.extend([
                rotation,
                alphabet.show(&column.symbols[row..=row]),
                list,
                run.rank.to_string(),
                sent,
                bits,
            ]);
        }
        let came_from =
            self.walked > 0 && self.snapshot.is_decoding && row == previous[self.row] as usize;
        let place = Some(place).filter(|&place| place < length);
        Row {
            cells,
            marks: Vec::new(),
            span: place.map(|place| trace.reading.span(self.start + place..self.start + place + 1)),
            class: if row == self.row { "current" } else { class_if(came_from, "used") },
            steps: place.map(|place| self.first_step + place + 2),
        }
    }
}

pub fn rotation_table(snapshot: &Snapshot, rotations: Option<Rotations>) -> Table {
    const FORWARD: &[(&str, &str)] = &[
        ("row", "number narrow"),
        ("rotation", "symbols rotation"),
        ("last", "symbols narrow last-column"),
        ("list", "symbols extra"),
        ("rank", "number extra"),
        ("sent as", "number extra"),
        ("bits", "symbols extra"),
    ];
    const BACKWARD: &[(&str, &str)] = &[
        FORWARD[0],
        FORWARD[6],
        FORWARD[5],
        FORWARD[4],
        FORWARD[3],
        FORWARD[2],
        ("first", "symbols"),
        ("go to row", "number"),
        ("visit", "number extra"),
    ];

    let (count, follow) =
        rotations.as_ref().map_or((0, None), |it| (it.block.places.len(), Some(it.row)));
    let columns = if snapshot.is_decoding { BACKWARD } else { FORWARD };
    trace_table(snapshot, columns, count, move |trace, row| {
        Some(rotations.as_ref()?.line(trace, row))
    })
    .following(follow)
}
