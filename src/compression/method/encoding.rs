//! An encoder that follows a text as it is edited.
//!
//! After an edit it takes back the steps that the edit could have changed, and goes on from there.
//! So typing at the end costs the same however long the text is. Only a new table, which changes
//! the whole code, makes it start again. All the work is done in slices.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use super::building::Building;
use super::{Spec, Status, Trace, check_length};
use crate::compression::bits::Bits;
use crate::compression::codec::{Encoder, Step};
use crate::compression::error::Result;
use crate::compression::pause::{Work, slice};
use crate::compression::text::{Reading, Symbol};

/// Starting again is taken to cost as much as this many steps, for copying a primed model.
const RESTART_COST: usize = 5000;

const BYTES_A_SLICE: usize = 1 << 15;

pub struct Encoding {
    pub trace: Rc<RefCell<Trace>>,
    /// A text that has not been looked at yet.
    edited: Option<Rc<[u8]>>,
    /// A text that is partly read, and the code for its alphabet.
    unread: Option<(Rc<[u8]>, Bits)>,
    /// The first pass over a text that has been read. It ends in the code for all the tables.
    first_pass: Option<Work<'static, Result<Bits>>>,
    tables: Bits,
    building: Building,
    encoder: Option<Box<dyn Encoder>>,
    /// The symbols that the encoder has covered, and those of its steps that it must take back.
    covered: Vec<Symbol>,
    outdated: VecDeque<Step>,
}

impl Encoding {
    pub fn new(spec: Spec) -> Self {
        Self {
            trace: Rc::new(RefCell::new(Trace::new(spec))),
            edited: Some(Rc::default()),
            unread: None,
            first_pass: None,
            tables: Bits::default(),
            building: Building::default(),
            encoder: None,
            covered: Vec::new(),
            outdated: VecDeque::new(),
        }
    }

    pub fn set_text(&mut self, text: Rc<str>) {
        self.set_bytes(text.into());
    }

    /// A file's bytes need not be UTF-8.
    pub fn set_bytes(&mut self, text: Rc<[u8]>) {
        self.edited = Some(text);
    }

    /// Does about `budget` steps of work. True when there is no more to do.
    pub fn work(&mut self, budget: usize) -> bool {
        let shared = self.trace.clone();
        let trace = &mut *shared.borrow_mut();
        if self.edited.is_none() && trace.is_settled() {
            return true;
        }
        let finished = self.advance(trace, budget);
        if finished.is_err() {
            (self.unread, self.first_pass) = (None, None);
            self.restart(trace);
        }
        trace.settle(finished)
    }

    /// Sets aside the steps that a new text could have changed.
    fn take_edit(&mut self, trace: &mut Trace) -> Result<()> {
        let Some(text) = self.edited.take() else { return Ok(()) };
        trace.status = Status::Working;
        check_length(text.len())?;
        let mut tables = Bits::default();
        let alphabet = trace.spec.write_alphabet(&text, &mut tables)?;
        if alphabet != *trace.alphabet() {
            trace.reading = Reading::new(alphabet);
        }
        let unchanged = trace.reading.keep_shared(&text);
        (self.unread, self.first_pass) = (Some((text, tables)), None);

        if self.encoder.as_mut().is_some_and(|it| !it.unprepare()) || trace.is_abridged() {
            self.restart(trace);
        } else if let Some(encoder) = &self.encoder {
            let is_safe = |step: &Step| encoder.reach(step) <= unchanged;
            let kept =
                trace.steps.len() - trace.body().len() + trace.body().partition_point(is_safe);
            let to_undo = trace.steps.len() - kept + self.outdated.len();
            if to_undo > kept + RESTART_COST {
                self.restart(trace);
            } else {
                trace.steps.drain(kept..).rev().for_each(|step| self.outdated.push_front(step));
                trace.bits.truncate(trace.steps.last().map_or(0, |step| step.bits.end));
            }
        }
        Ok(())
    }

    /// Does a slice of reading the text, or of making its tables. True once both are done.
    fn read(&mut self, trace: &mut Trace) -> Result<bool> {
        let read = self.unread.take_if(|(text, _)| trace.reading.read_on(text, BYTES_A_SLICE));
        if let Some((_, tables)) = read {
            trace.make_room();
            self.first_pass = Some(first_pass(trace, tables));
        }
        if let Some(tables) =
            self.first_pass.as_mut().and_then(|first_pass| slice(first_pass.as_mut()))
        {
            self.first_pass = None;
            let tables = tables?;
            if tables != self.tables {
                self.tables = tables;
                trace.probe.take();
                self.restart(trace);
            }
        }
        Ok(self.unread.is_none() && self.first_pass.is_none())
    }

    fn restart(&mut self, trace: &mut Trace) {
        (self.building, self.encoder) = (Building::default(), None);
        self.covered.clear();
        self.outdated.clear();
        trace.bits = self.tables.clone();
        trace.forget_steps();
        trace.steps.extend(Step::table(self.tables.len()));
    }

    fn advance(&mut self, trace: &mut Trace, budget: usize) -> Result<bool> {
        self.take_edit(trace)?;
        if !self.read(trace)? {
            return Ok(false);
        }
        for _ in 0..budget {
            let Some(encoder) = &mut self.encoder else {
                if !trace.prime(budget)? {
                    break;
                }
                let Some(encoder) = self.building.encoder(trace)? else { break };
                self.encoder.insert(encoder).expect_edits();
                continue;
            };
            if let Some(step) = self.outdated.pop_back() {
                if encoder.undo(&self.covered[step.symbols.clone()], &step) {
                    self.covered.truncate(step.symbols.start);
                } else {
                    self.restart(trace);
                }
                continue;
            }
            let text = trace.reading.symbols();
            if !encoder.prepare(text, self.covered.len())? {
                break;
            }
            let previous = trace.unkept.as_ref().or(trace.steps.last());
            let Some(step) = encoder.traced_step(text, previous, &mut trace.bits)? else {
                return Ok(true);
            };
            if !trace.is_abridged() {
                self.covered.extend(&text[step.symbols.clone()]);
            }
            trace.record(step);
        }
        Ok(false)
    }
}

/// Adds the method's table, if it has one, to `tables`.
fn first_pass(trace: &Trace, mut tables: Bits) -> Work<'static, Result<Bits>> {
    let copy = |first_pass| {
        (first_pass, trace.spec.clone(), trace.alphabet().clone(), trace.symbols().to_vec())
    };
    let pass = trace.spec.model_method().first_pass.map(copy);
    Box::pin(async move {
        if let Some((first_pass, spec, alphabet, text)) = pass {
            first_pass(&spec, &alphabet, &text, &mut tables).await?;
        }
        Ok(tables)
    })
}
