//! What a running encoder or decoder has done so far. This is what the views draw.

use std::cell::{OnceCell, RefCell, RefMut};
use std::ops::Range;

use super::{Setup, Spec};
use crate::compression::bits::{BitReader, Bits};
use crate::compression::codec::{Event, Step};
use crate::compression::error::{Error, Result};
use crate::compression::model::Probe;
use crate::compression::text::{Alphabet, Reading, Symbol};

/// Past this many steps, coding goes on but they are not kept. They come to about 80 MB.
pub const MOST_STEPS: usize = 1 << 20;

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    /// The fraction of the primer that has been read.
    Priming(f64),
    Working,
    Done,
    Failed(Error),
}

pub struct Trace {
    pub spec: Spec,
    /// An encoder's whole text, or what a decoder has found so far.
    pub reading: Reading,
    /// What an encoder has written so far, or a decoder's whole code.
    pub bits: Bits,
    pub steps: Vec<Step>,
    pub status: Status,
    /// The latest step, if it came too late to be kept in `steps`.
    pub(super) unkept: Option<Step>,
    pub(super) probe: OnceCell<Option<RefCell<Probe>>>,
}

impl Trace {
    pub fn new(spec: Spec) -> Self {
        Self {
            spec,
            reading: Reading::new(Alphabet::bytes()),
            bits: Bits::default(),
            steps: Vec::new(),
            status: Status::Working,
            unkept: None,
            probe: OnceCell::new(),
        }
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.reading.alphabet
    }

    pub fn symbols(&self) -> &[Symbol] {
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
        Bits::from_bytes(self.bits.bytes(), self.table_bits()).unwrap_or_default()
    }

    /// The steps without the table.
    pub fn body(&self) -> &[Step] {
        &self.steps[usize::from(self.table_bits() > 0)..]
    }

    /// How many symbols the first `steps` steps cover.
    pub fn symbols_after(&self, steps: usize) -> usize {
        self.steps[..steps.min(self.steps.len())].last().map_or(0, |step| step.symbols.end)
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
            self.steps[first..].iter().take_while(|step| step.symbols.start < symbols.end);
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

    /// Reads the code's alphabet, ready to build whatever its tables describe.
    pub fn setup(&self) -> Result<Setup<'_>> {
        Setup::read(&self.spec, BitReader::new(&self.bits))
    }

    /// A movable copy of the method's model, if it has one and it is primed.
    pub fn probe(&self) -> Option<RefMut<'_, Probe>> {
        if self.probe.get().is_none() && self.setup().ok()?.prime(0).ok()? < 1.0 {
            return None;
        }
        let build = || Some(RefCell::new(Probe::new(self.setup().ok()?.model().ok()?)));
        self.probe.get_or_init(build).as_ref()?.try_borrow_mut().ok()
    }

    /// The probe, moved to just after the first `symbols` symbols.
    pub fn probe_at(&self, symbols: usize) -> Option<RefMut<'_, Probe>> {
        let mut probe = self.probe()?;
        probe.seek(self.symbols().get(..symbols)?);
        Some(probe)
    }

    /// Reads a slice of the primer, in about the time of `budget` steps. True once it is all read.
    pub(super) fn prime(&mut self, budget: usize) -> Result<bool> {
        let progress = self.setup()?.prime(budget.saturating_mul(4))?;
        self.status = if progress < 1.0 { Status::Priming(progress) } else { Status::Working };
        Ok(progress >= 1.0)
    }

    pub(super) fn forget_steps(&mut self) {
        self.steps.clear();
        self.unkept = None;
    }

    /// For a step a symbol, since moving a long list of steps would take a long time.
    pub(super) fn make_room(&mut self) {
        let symbols = self.symbols().len();
        self.steps
            .reserve((symbols + symbols / 8).min(MOST_STEPS).saturating_sub(self.steps.len()));
    }

    pub(super) fn record(&mut self, step: Step) {
        if self.steps.len() < MOST_STEPS {
            self.steps.push(step);
        } else {
            self.unkept = Some(step);
        }
    }

    /// Records the outcome of some work. True if there is no more to do.
    pub(super) fn settle(&mut self, finished: Result<bool>) -> bool {
        match finished {
            Ok(true) => self.status = Status::Done,
            Ok(false) => {}
            Err(error) => self.status = Status::Failed(error),
        }
        self.is_settled()
    }
}
