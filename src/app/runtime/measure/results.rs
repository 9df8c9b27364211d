//! The measurements made so far. After an edit the old ones stay in sight until new ones come.

use rustc_hash::FxHashMap;

use crate::measure::trial::{Measurement, Trial, TrialResult};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct TrialResults {
    /// Each with whether it is of the present text.
    outcomes: FxHashMap<Trial, (TrialResult, bool)>,
    /// By compressor: the seconds that a timed trial of the whole text should take.
    pub estimates: FxHashMap<String, f64>,
    /// Those that are slow, and wait to be asked for.
    pub put_off: Vec<Trial>,
}

impl TrialResults {
    pub fn outdate(&mut self) {
        self.outcomes.values_mut().for_each(|(_, is_fresh)| *is_fresh = false);
    }

    pub fn record(&mut self, trial: Trial, outcome: TrialResult) {
        self.outcomes.insert(trial, (outcome, true));
    }

    pub fn is_fresh(&self, trial: &Trial) -> bool {
        self.outcomes.get(trial).is_some_and(|&(_, is_fresh)| is_fresh)
    }

    /// Whether it has yet to be run, and need not be asked for.
    pub fn is_due(&self, trial: &Trial) -> bool {
        !self.is_fresh(trial) && !self.put_off.contains(trial)
    }

    /// The seconds that it should take, if it has been put off.
    pub fn awaited(&self, trial: &Trial) -> Option<f64> {
        self.estimates.get(&trial.compressor).copied().filter(|_| self.put_off.contains(trial))
    }

    pub fn outcome(&self, trial: &Trial) -> Option<&TrialResult> {
        self.outcomes.get(trial).map(|(outcome, _)| outcome)
    }

    pub fn measurement(&self, trial: &Trial) -> Option<Measurement> {
        self.outcome(trial)?.as_ref().ok().copied()
    }
}
