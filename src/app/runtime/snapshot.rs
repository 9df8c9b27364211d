//! A trace as it stands at the cursor: the one thing that most views need.

use std::cell::{Ref, RefCell};
use std::rc::Rc;

use super::workbench::{BATCH, Workbench};
use crate::app::state::Cursor;
use crate::compression::codec::{Event, Step};
use crate::compression::coder::interval::WHOLE;
use crate::compression::method::Trace;
use crate::compression::model::Prediction;

/// Views show a little past the cursor, so an unfinished trace must be this many steps beyond it.
const STEPS_AHEAD: usize = 256;

#[derive(Clone)]
pub struct Snapshot {
    trace: Rc<RefCell<Trace>>,
    /// How many steps have been taken.
    pub steps: usize,
    /// Whether this is the decoder's side.
    pub is_decoding: bool,
    bench: Rc<Workbench>,
    round: u64,
}

impl Snapshot {
    /// `None` while the work has not reached the cursor.
    pub fn new(
        trace: Rc<RefCell<Trace>>,
        cursor: Cursor,
        is_decoding: bool,
        bench: &Rc<Workbench>,
    ) -> Option<Self> {
        let steps = {
            let trace = trace.borrow();
            let steps = match cursor {
                Cursor::End if is_decoding => trace.steps.len(),
                Cursor::End => trace.steps_to_cover(trace.symbols().len()),
                Cursor::Offset(offset) => {
                    trace.steps_to_cover(trace.reading.symbols_before(offset))
                }
                Cursor::Step(steps) => steps.min(trace.steps.len()),
            };
            (trace.is_settled() || steps + STEPS_AHEAD <= trace.steps.len()).then_some(steps)?
        };
        Some(Self { trace, steps, is_decoding, bench: bench.clone(), round: bench.round() })
    }

    /// A later round may have changed it, so outside drawing, index it with `get`.
    pub fn trace(&self) -> Ref<'_, Trace> {
        self.trace.borrow()
    }

    /// Whether the trace is still as it was when this look was taken.
    pub fn is_current(&self) -> bool {
        self.round == self.bench.round()
    }

    pub fn has_same_trace(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.trace, &other.trace)
    }

    /// The step just taken.
    pub fn step(&self) -> Option<Step> {
        self.trace().steps.get(self.steps.checked_sub(1)?).cloned()
    }

    /// How many symbols the steps so far cover.
    pub fn symbols(&self) -> usize {
        self.trace().symbols_after(self.steps)
    }

    /// How many bytes of the text they cover.
    pub fn offset(&self) -> usize {
        self.trace().reading.offset_after(self.symbols())
    }

    /// How many bits they have written or read.
    pub fn bits(&self) -> usize {
        self.step().map_or(0, |step| step.bits.end)
    }

    /// How many bits an arithmetic encoder owes here, but does not know yet.
    pub fn pending_bits(&self) -> usize {
        match self.trace().steps.get(self.steps).map(|next| next.event) {
            Some(Event::Predicted { before, .. }) if !self.is_decoding => before.pending as usize,
            _ => 0,
        }
    }

    /// log₂ 1/P of all that the steps so far have coded, tables apart.
    pub fn information(&self) -> f64 {
        let trace = self.trace();
        let done =
            &trace.steps[(trace.steps.len() - trace.body().len()).min(self.steps)..self.steps];
        match done.last().map(|step| step.event) {
            // The width of the coder's interval is P, so there is no need to add up a long text.
            Some(Event::Predicted { before, probability, .. }) => {
                let width = (before.high - before.low) as f64 / WHOLE as f64;
                f64::from(before.doublings) - width.log2() + probability.bits()
            }
            _ => done.iter().fold(0.0, |sum, step| sum + step.cost()),
        }
    }

    pub fn is_finished(&self) -> bool {
        self.trace().is_settled() && self.steps == self.trace().steps.len()
    }

    pub fn has_model(&self) -> bool {
        self.trace().spec.model_method().model.is_some()
    }

    /// Brings the model to the cursor, in slices. Once true, probing near there is quick.
    pub fn model_is_near(&self) -> bool {
        let trace = self.trace();
        let probe = trace.probe_at(self.symbols());
        probe.is_some_and(|mut probe| self.bench.pace(|| probe.catch_up(16 * BATCH)))
    }

    /// What the model expects after the first `symbols` symbols.
    pub fn prediction_at(&self, symbols: usize) -> Option<Rc<Prediction>> {
        Some(self.trace().probe_at(symbols)?.prediction())
    }

    /// How many guesses each of some symbols takes the model.
    pub fn ranks(&self, symbols: std::ops::Range<usize>) -> Vec<u32> {
        let trace = self.trace();
        let Some(mut probe) = trace.probe_at(symbols.start) else { return Vec::new() };
        let ranks = trace.symbols().get(symbols).unwrap_or_default().iter().map(|&symbol| {
            let rank = probe.prediction().rank(symbol, trace.alphabet().size());
            probe.push(symbol);
            rank.unwrap_or(0)
        });
        ranks.collect()
    }
}

impl PartialEq for Snapshot {
    fn eq(&self, other: &Self) -> bool {
        self.has_same_trace(other) && (self.steps, self.round) == (other.steps, other.round)
    }
}
