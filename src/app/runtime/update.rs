//! From a state to all that its view needs.

use std::rc::Rc;

use super::jobs::{Jobs, News};
use super::language_model::WeightsStatus;
use super::needs::Needs;
use super::own_model::OwnModels;
use super::scheduler::{Priority, Scheduler};
use crate::app::state::State;
use crate::compression::on_demand::Asset;
use crate::compression::pause::Progress;

/// In milliseconds: how long a frame waits for short work, and how often long work is shown.
const FRAME_WORK: f64 = 10.0;
const PROGRESS_INTERVAL: f64 = 100.0;

pub struct Runtime {
    pub weights: WeightsStatus,
    /// The failed downloads that the last pass was left waiting for.
    pub stalls: Vec<Asset>,
    jobs: Jobs,
    own: OwnModels,
    /// When the last pass was, and the progress that it saw.
    last_pass: (f64, Option<Progress>),
}

impl Runtime {
    pub fn new(scheduler: Rc<Scheduler>) -> Self {
        Self {
            stalls: Vec::new(),
            weights: WeightsStatus::Unknown,
            jobs: Jobs::new(scheduler),
            own: OwnModels::default(),
            last_pass: (0.0, None),
        }
    }

    pub fn scheduler(&self) -> &Rc<Scheduler> {
        &self.jobs.scheduler
    }

    /// Asks `pass` what it needs, does the short work among that, and asks again, until there is no
    /// more or the frame can wait no longer. Returns the last answer.
    pub fn update<T>(&mut self, state: &State, pass: impl Fn(&mut Needs) -> T) -> T {
        let deadline = self.scheduler().now() + FRAME_WORK;
        loop {
            self.jobs.begin_pass();
            self.own.trouble = None;
            let data = pass(&mut Needs {
                state,
                weights: &self.weights,
                hindrance: None,
                told: Vec::new(),
                jobs: &mut self.jobs,
                own: &mut self.own,
                awaited_primer: None,
            });
            self.jobs.end_pass();
            if !self.scheduler().run_until(deadline, Priority::Frame) {
                self.last_pass = (self.scheduler().now(), self.jobs.progress());
                self.stalls = self.scheduler().stalls();
                return data;
            }
        }
    }

    /// Whether the work since the last update has given something that should be shown now.
    pub fn has_news(&self) -> bool {
        let (time, progress) = self.last_pass;
        let is_due = self.scheduler().now() >= time + PROGRESS_INTERVAL;
        let is_waiting = || !self.scheduler().can_run();
        match (self.jobs.news(), self.jobs.progress()) {
            (News::Final, _) => true,
            _ if self.stalls != self.scheduler().stalls() => true,
            (News::Partial, _) => is_due || is_waiting(),
            // Work that waits for a worker at every symbol must not be shown at every symbol.
            (News::None, Some(now)) if progress.is_some_and(|it| it.activity == now.activity) => {
                is_due && Some(now) != progress
            }
            (News::None, now) => now != progress && (is_due || is_waiting()),
        }
    }
}
