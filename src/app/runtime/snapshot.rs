//! A trace as it stands at the cursor: the one thing that most views need. Its text, its steps and
//! its cursor belong to one edit, and never change.

use std::rc::Rc;

use super::jobs::Published;
use crate::app::state::Cursor;
use crate::compression::codec::{Event, Step};
use crate::compression::coder::interval::WHOLE;
use crate::compression::method::Trace;
use crate::compression::method::registry::arithmetic::precision;

/// Views show a little past the cursor, so an unfinished trace must be this many steps beyond it.
const STEPS_AHEAD: usize = 256;

#[derive(Clone, Debug, PartialEq)]
pub struct Snapshot {
    trace: Published<Trace>,
    /// How many steps have been taken.
    pub steps: usize,
    /// Whether this is the decoder's side.
    pub is_decoding: bool,
    /// Whether the cursor follows the end of the text.
    pub is_at_end: bool,
    /// The bits of the code that were damaged, in increasing order.
    pub flips: Rc<[usize]>,
}

impl Snapshot {
    /// `None` while the work has not reached the cursor.
    pub fn new(trace: Published<Trace>, cursor: Cursor, is_decoding: bool) -> Option<Self> {
        let steps = match cursor {
            Cursor::End if is_decoding => trace.steps.len(),
            Cursor::End => trace.steps_to_cover(trace.symbols().len()),
            Cursor::Offset(offset) => trace.steps_to_cover(trace.reading.symbols_before(offset)),
            Cursor::Step(steps) => steps.min(trace.steps.len()),
        };
        let is_reached = trace.is_settled() || steps + STEPS_AHEAD <= trace.steps.len();
        let (is_at_end, flips) = (cursor == Cursor::End, Rc::default());
        is_reached.then_some(Self { trace, steps, is_decoding, is_at_end, flips })
    }

    pub fn with_flips(self, flips: &[usize]) -> Self {
        Self { flips: flips.into(), ..self }
    }

    pub fn trace(&self) -> &Published<Trace> {
        &self.trace
    }

    /// The step just taken.
    pub fn step(&self) -> Option<Step> {
        self.trace.steps.get(self.steps.checked_sub(1)?).cloned()
    }

    /// How many symbols the steps so far cover.
    pub fn symbols(&self) -> usize {
        self.trace.symbols_after(self.steps)
    }

    /// How many bytes of the text they cover.
    pub fn offset(&self) -> usize {
        self.trace.reading.offset_after(self.symbols())
    }

    /// How many bits they have written or read.
    pub fn bits(&self) -> usize {
        self.step().map_or(0, |step| step.bits.end)
    }

    /// How many bits an arithmetic encoder owes here, but does not know yet.
    pub fn pending_bits(&self) -> usize {
        match self.trace.steps.get(self.steps).map(|next| next.event) {
            Some(Event::Predicted { before, .. }) if !self.is_decoding => before.pending as usize,
            _ => 0,
        }
    }

    /// log₂ 1/P of all that the steps so far have coded, tables apart.
    pub fn information(&self) -> f64 {
        let done = self.trace.steps.range(self.trace.body_start()..self.steps);
        match done.clone().next_back().map(|step| step.event) {
            // The width of the coder's interval is P, so there is no need to add up a long text.
            Some(Event::Predicted { before, probability, .. }) if self.precision().is_none() => {
                let width = (before.high - before.low) as f64 / WHOLE as f64;
                f64::from(before.doublings) - width.log2() + probability.bits()
            }
            _ => done.fold(0.0, |sum, step| sum + step.cost()),
        }
    }

    /// The bits in each register, if this is the integer coder.
    pub fn precision(&self) -> Option<u32> {
        precision(self.trace.spec.values()).filter(|_| self.trace.spec.method().is_model())
    }

    pub fn is_finished(&self) -> bool {
        self.trace.is_settled() && self.steps == self.trace.steps.len()
    }

    pub fn has_model(&self) -> bool {
        self.trace.spec.model_method().model.is_some()
    }
}
