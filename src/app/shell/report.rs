//! When the host hears of what the user has done: of the link after a pause, and of a log at once.

use gloo_timers::callback::Timeout;
use yew::Callback;

use super::host::Props;
use crate::app::state::{Cursor, State};

/// Safari throws after about 100 changes of address in 30 seconds.
const DELAY: u32 = 350;

pub struct Reporter {
    on_due: Callback<()>,
    timer: Option<Timeout>,
    /// Whether the last link went out before the caret's step was known.
    lacked_step: bool,
    /// Each subject with its log, as the host has it.
    logs: Vec<(String, String)>,
}

fn logs_of(state: &State) -> Vec<(String, String)> {
    state.logs().map(|(subject, lines)| (subject.into(), lines.into())).collect()
}

impl Reporter {
    pub fn new(state: &State, on_due: Callback<()>) -> Self {
        Self { on_due, timer: None, lacked_step: false, logs: logs_of(state) }
    }

    pub fn is_due(&self) -> bool {
        self.timer.is_some()
    }

    pub fn cancel(&mut self) {
        (self.timer, self.lacked_step) = (None, false);
    }

    pub fn send_soon(&mut self) {
        let on_due = self.on_due.clone();
        self.lacked_step = false;
        self.timer = Some(Timeout::new(DELAY, move || on_due.emit(())));
    }

    pub fn send(&mut self, host: &Props, state: &State, step: Option<usize>, is_landmark: bool) {
        self.timer = None;
        self.lacked_step = state.cursor != Cursor::End && step.is_none();
        host.report(state, step, is_landmark);
    }

    /// Makes up for a link that lacked its step, once that is known.
    pub fn follow_step(&mut self, state: &State, step: Option<usize>) {
        if self.lacked_step && (state.cursor == Cursor::End || step.is_some()) {
            self.send_soon();
        }
    }

    pub fn store_logs(&mut self, host: &Props, state: &State) {
        let is_new = |new: &(&str, &str)| self.logs.iter().all(|old| (&*old.0, &*old.1) != *new);
        let changed = Vec::from_iter(state.logs().filter(is_new));
        if !changed.is_empty() {
            changed.iter().for_each(|(subject, lines)| host.store_log(state, subject, lines));
            self.logs = logs_of(state);
        }
    }
}
