//! The measurements made so far. After an edit the old ones stay in sight until new ones come.

use rustc_hash::FxHashMap;

use super::{Measurement, Outcome, Task};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ledger {
    /// Each with whether it is of the present text.
    outcomes: FxHashMap<Task, (Outcome, bool)>,
}

impl Ledger {
    pub fn outdate(&mut self) {
        self.outcomes.values_mut().for_each(|(_, is_fresh)| *is_fresh = false);
    }

    pub fn record(&mut self, task: Task, outcome: Outcome) {
        self.outcomes.insert(task, (outcome, true));
    }

    pub fn is_fresh(&self, task: &Task) -> bool {
        self.outcomes.get(task).is_some_and(|&(_, is_fresh)| is_fresh)
    }

    pub fn outcome(&self, task: &Task) -> Option<&Outcome> {
        self.outcomes.get(task).map(|(outcome, _)| outcome)
    }

    pub fn measurement(&self, task: &Task) -> Option<Measurement> {
        self.outcome(task)?.as_ref().ok().copied()
    }
}
