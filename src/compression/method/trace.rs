//! What an encoder or a decoder has done so far. This is what the views draw.
//!
//! Its lists are in shared chunks, so a copy is cheap, and stays as it is when the work goes on.

use std::ops::Range;

use super::Spec;
use crate::bits::{Bits, SharedBits};
use crate::chunked::Chunked;
use crate::codec::{Event, Step};
use crate::error::Error;
use crate::text::{Alphabet, Reading, Symbol};

/// Past this many steps, coding goes on but they are not kept. They come to about 80 MB.
pub const MOST_STEPS: usize = 1 << 20;

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Working,
    Done,
    Failed(Error),
}

#[derive(Clone)]
pub struct Trace {
    pub spec: Spec,
    /// An encoder's whole text, or what a decoder has found so far.
    pub reading: Reading,
    /// What an encoder has written so far, or a decoder's whole code.
    pub bits: SharedBits,
    pub steps: Chunked<Step>,
    pub status: Status,
    /// The latest step, if it came too late to be kept in `steps`.
    pub(super) unkept: Option<Step>,
}

impl std::fmt::Debug for Trace {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        let bits = self.bits.show(0..self.bits.len());
        (&self.spec, self.symbols(), &self.steps, bits, &self.status).fmt(formatter)
    }
}

impl Trace {
    pub fn new(spec: Spec) -> Self {
        Self {
            spec,
            reading: Reading::new(Alphabet::bytes()),
            bits: SharedBits::default(),
            steps: Chunked::default(),
            status: Status::Working,
            unkept: None,
        }
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.reading.alphabet
    }

    pub fn symbols(&self) -> &Chunked<Symbol> {
        self.reading.symbols()
    }

    /// Whether there is no more work to do.
    pub fn is_settled(&self) -> bool {
        matches!(self.status, Status::Done | Status::Failed(_))
    }

    /// Whether the code goes on past the last step that is kept.
    pub fn is_abridged(&self) -> bool {
        self.unkept.is_some()
    }

    /// The latest step, kept or not.
    pub fn latest(&self) -> Option<&Step> {
        self.unkept.as_ref().or(self.steps.last())
    }

    /// How many bits at the start of the code are tables.
    pub fn table_bits(&self) -> usize {
        self.steps.first().filter(|step| step.event == Event::Table).map_or(0, |step| step.bits.end)
    }

    /// The code for the tables alone.
    pub fn tables(&self) -> Bits {
        self.bits.slice(0..self.table_bits())
    }

    /// The index of the first step after the table.
    pub fn body_start(&self) -> usize {
        usize::from(self.table_bits() > 0)
    }

    /// The steps without the table.
    pub fn body(&self) -> impl DoubleEndedIterator<Item = &Step> + Clone {
        self.steps.range(self.body_start()..self.steps.len())
    }

    /// One of those.
    pub fn body_step(&self, index: usize) -> Option<&Step> {
        self.steps.get(self.body_start() + index)
    }

    /// How many symbols all the steps cover.
    pub fn covered(&self) -> usize {
        self.latest().map_or(0, |step| step.symbols.end)
    }

    /// How many symbols the first `steps` steps cover.
    pub fn symbols_after(&self, steps: usize) -> usize {
        self.steps.range(0..steps).next_back().map_or(0, |step| step.symbols.end)
    }

    /// How many steps it takes to cover the first `symbols` symbols.
    pub fn steps_to_cover(&self, symbols: usize) -> usize {
        self.steps.partition_point(|step| step.symbols.start < symbols)
    }

    /// The bytes of the text that a step covers.
    pub fn span(&self, step: &Step) -> Range<usize> {
        self.reading.span(step.symbols.clone())
    }

    /// The bits that some symbols cost. A step's cost is shared evenly among its symbols.
    pub fn cost_of(&self, symbols: Range<usize>) -> f64 {
        // A grammar's rule that uncovers no text is charged to the symbol that it leads to.
        let leads_in = |step: &Step| {
            matches!(step.event, Event::Derived { .. }) && step.symbols.start == symbols.start
        };
        let is_before = |step: &Step| step.symbols.end <= symbols.start && !leads_in(step);
        let first = self.steps.partition_point(is_before);
        let touching =
            self.steps.range(first..usize::MAX).take_while(|step| step.symbols.start < symbols.end);
        let share = |step: &Step| {
            let shared = step.symbols.end.min(symbols.end) - step.symbols.start.max(symbols.start);
            let fraction = if step.symbols.is_empty() {
                1.0
            } else {
                shared as f64 / step.symbols.len() as f64
            };
            step.cost() * fraction
        };
        touching.map(share).sum::<f64>().max(0.0)
    }

    /// Leaves only the step that sends so many bits of tables.
    pub(super) fn start_steps(&mut self, table_bits: usize) {
        (self.steps, self.unkept) = (Chunked::from_iter(Step::table(table_bits)), None);
    }

    /// The symbol at which another copy is worth handing out. Copies cost more as the lists grow.
    pub(super) fn next_copy(&self) -> usize {
        self.covered() + 1024 + self.covered() / 64
    }

    pub(super) fn record(&mut self, step: Step) {
        if self.steps.len() < MOST_STEPS {
            self.steps.push(step);
        } else {
            self.unkept = Some(step);
        }
    }
}
