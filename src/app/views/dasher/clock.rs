//! Turns frames into ticks of a fixed length, and hands out each input at the tick when it happened.
//! Zooming magnifies the least difference, so only this makes the text independent of the frame rate.

use std::collections::VecDeque;

use super::input::Input;

pub const TICK_SECONDS: f64 = 0.002;
const TICK_MILLISECONDS: f64 = TICK_SECONDS * 1000.0;

/// After a stall, the time beyond this many ticks is dropped, so that nothing jumps.
const MOST_TICKS_A_FRAME: f64 = 25.0;

/// Times are in milliseconds, as the browser stamps events and frames.
#[derive(Default)]
pub struct Clock {
    ticks: f64,
    inputs: VecDeque<(f64, Input)>,
}

impl Clock {
    pub fn note(&mut self, time: f64, input: Input) {
        self.inputs.push_back((time, input));
    }

    /// Moves one tick towards `now`, if there is a whole one to go.
    pub fn tick(&mut self, now: f64) -> bool {
        let due = (now / TICK_MILLISECONDS).floor();
        let is_behind = self.ticks < due;
        if is_behind {
            self.ticks = self.ticks.max(due - MOST_TICKS_A_FRAME) + 1.0;
        }
        is_behind
    }

    pub fn next_input(&mut self) -> Option<Input> {
        let &(time, input) = self.inputs.front()?;
        (time < self.ticks * TICK_MILLISECONDS).then(|| self.inputs.pop_front())?;
        Some(input)
    }

    pub fn has_inputs(&self) -> bool {
        !self.inputs.is_empty()
    }

    pub fn drop_inputs(&mut self) {
        self.inputs.clear();
    }
}
