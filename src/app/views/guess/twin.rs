//! The identical twin. It guesses as the model would, and each rank tells it when to stop.

use std::cell::RefCell;
use std::rc::Rc;

use super::turn::Turn;
use crate::compression::bits::Bits;
use crate::compression::codec::{Event, Step};
use crate::compression::error::Result;
use crate::compression::method::{Spec, Status, Trace};
use crate::compression::text::{Reading, common_prefix};

/// The turns taken between two looks at the clock, and the symbols merely read in that time.
const TURNS: usize = 32;
const READS: usize = 256;

pub struct Twin {
    /// The text so far, a step for each turn. Its only bits are the tables.
    pub trace: Rc<RefCell<Trace>>,
    pub turns: Vec<Turn>,
    ranks: Vec<u32>,
}

/// All that the twin is told of a text, and only by a two-pass model: its alphabet or its counts.
pub fn tables_of(sent: &Trace) -> Bits {
    Bits::from_bytes(sent.bits.bytes(), sent.table_bits()).unwrap_or_default()
}

impl Twin {
    pub fn new(spec: Spec, tables: Bits) -> Self {
        let mut trace = Trace::new(spec);
        trace.bits = tables;
        if let Ok(setup) = trace.setup() {
            trace.reading = Reading::new(setup.alphabet);
        }
        Self { trace: Rc::new(RefCell::new(trace)), turns: Vec::new(), ranks: Vec::new() }
    }

    /// Takes back the turns from the first rank that has changed.
    pub fn set_ranks(&mut self, ranks: Vec<u32>) {
        if ranks == self.ranks {
            return;
        }
        let trace = &mut *self.trace.borrow_mut();
        self.turns.truncate(common_prefix(&self.ranks, &ranks));
        self.ranks = ranks;
        trace.steps.truncate(self.turns.len());
        let kept = trace.reading.bytes()[..trace.reading.offset_after(self.turns.len())].to_vec();
        trace.reading.set_text(kept);
        trace.status = Status::Working;
    }

    /// Does a slice of the work. True at the end of the ranks, or at one that names no guess.
    pub fn work(&mut self) -> bool {
        let shared = self.trace.clone();
        let trace = &mut *shared.borrow_mut();
        if !trace.is_settled() {
            trace.status = self.advance(trace).unwrap_or_else(Status::Failed);
        }
        trace.is_settled()
    }

    fn advance(&mut self, trace: &mut Trace) -> Result<Status> {
        let primed = trace.setup()?.prime(READS)?;
        if primed < 1.0 {
            return Ok(Status::Priming(primed));
        }
        let start = self.turns.len();
        let status = self.take_turns(trace)?;
        for (turn, at) in self.turns[start..].iter().zip(start..) {
            let event = Event::Guessed { rank: turn.rank };
            trace.reading.extend(&[turn.right]);
            trace.steps.push(Step { symbols: at..at + 1, bits: 0..0, event });
        }
        Ok(status)
    }

    fn take_turns(&mut self, trace: &Trace) -> Result<Status> {
        let Some(mut model) = trace.probe_at(self.turns.len()) else {
            return trace.setup()?.model().map(|_| Status::Done);
        };
        if !model.catch_up(READS) {
            return Ok(Status::Working);
        }
        for _ in 0..TURNS {
            let turn = |&rank| Turn::of(&model.prediction(), trace.alphabet().size(), rank);
            let Some(turn) = self.ranks.get(self.turns.len()).and_then(turn) else {
                return Ok(Status::Done);
            };
            model.push(turn.right);
            self.turns.push(turn);
        }
        Ok(Status::Working)
    }
}
