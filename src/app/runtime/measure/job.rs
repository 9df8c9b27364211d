//! The job that runs trials on the page's text.

use std::cell::RefCell;
use std::slice::Iter;
use std::time::Duration;

use futures_util::future::join;

use super::results::TrialResults;
use super::worker::Worker;
use crate::app::runtime::jobs::{Job, Published};
use crate::app::runtime::needs::Needs;
use crate::app::runtime::platform::{SERVICES, sleep};
use crate::app::state::files::WholeText;
use crate::app::state::files::document::LONGEST_WHOLE;
use crate::measure::trial::{Trial, TrialResult};

/// Work waits for a pause in the typing.
const PAUSE: Duration = Duration::from_millis(250);

/// A change of no more bytes than this leaves the old results in sight, marked, until new ones come.
const SMALL_EDIT: usize = 8;

/// On a text of over 1 MB, each method is first timed on so many bytes. If the whole would then take
/// more than so many seconds, it waits to be asked for.
const PROBE: usize = 1 << 16;
const LONGEST_UNASKED: f64 = 3.0;

/// From so many bytes up to 1 MB, two workers share the trials. On a shorter text a second would
/// take longer to start than it saved, and on a longer one too much memory.
const LEAST_SHARED: usize = 1 << 17;

/// A worker is kept only while it is idle, so that cancelling a trial ends its thread.
type IdleWorker = Option<Box<dyn Worker>>;

/// How the trials stand.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Measured {
    pub results: TrialResults,
    /// The share of the trials that are done.
    pub progress: f64,
    pub is_paused: bool,
}

impl Measured {
    pub fn of(needs: &mut Needs, text: WholeText, trials: Vec<Trial>) -> Option<Published<Self>> {
        let asked = needs.state.asked_for.clone();
        needs.job(Measure { text, trials, asked, is_paused: needs.state.is_paused })
    }
}

#[derive(Clone, PartialEq)]
struct Measure {
    text: WholeText,
    trials: Vec<Trial>,
    /// The compressors that may take as long as they need.
    asked: Vec<String>,
    is_paused: bool,
}

#[derive(Default)]
struct Measuring {
    /// What the results are of.
    text: Option<WholeText>,
    results: RefCell<TrialResults>,
    workers: [IdleWorker; 2],
}

impl Measure {
    fn so_far(&self, results: &TrialResults) -> Measured {
        let left = self.trials.iter().filter(|trial| results.is_due(trial)).count();
        let progress = 1.0 - left as f64 / self.trials.len().max(1) as f64;
        Measured { results: results.clone(), progress, is_paused: self.is_paused }
    }

    /// The seconds that a timed trial of the whole text should take, by its start.
    async fn estimate(&self, trial: &Trial, worker: &mut IdleWorker) -> Option<f64> {
        let probe = Trial { is_timed: true, length: usize::MAX, ..trial.clone() };
        let start = self.text.start(PROBE);
        let timed = run_trial(&probe, &start, worker).await.ok()?;
        let seconds = (timed.encode_time + timed.decode_time) / 1e3;
        Some(seconds * self.text.length() as f64 / start.length() as f64)
    }

    async fn is_too_slow(
        &self,
        trial: &Trial,
        results: &RefCell<TrialResults>,
        worker: &mut IdleWorker,
    ) -> bool {
        let (length, name) = (self.text.length(), &trial.compressor);
        // GPT-2 has been asked for already, and an image cannot be cut anywhere.
        let is_exempt = self.asked.contains(name) || trial.needs_weights() || trial.takes_images();
        if is_exempt || trial.length.min(length) <= LONGEST_WHOLE {
            return false;
        }
        if !results.borrow().estimates.contains_key(name) {
            let Some(seconds) = self.estimate(trial, worker).await else { return false };
            results.borrow_mut().estimates.insert(name.clone(), seconds);
        }
        results.borrow().estimates[name] * trial.length.min(length) as f64 / length as f64
            > LONGEST_UNASKED
    }

    /// Has one worker take trials from `waiting` until there are none.
    async fn work(
        &self,
        waiting: &RefCell<Iter<'_, Trial>>,
        results: &RefCell<TrialResults>,
        worker: &mut IdleWorker,
        publish: &dyn Fn(Measured),
    ) {
        let next = || waiting.borrow_mut().find(|trial| results.borrow().is_due(trial));
        while let Some(trial) = next() {
            if self.is_too_slow(trial, results, worker).await {
                results.borrow_mut().put_off.push(trial.clone());
            } else {
                let result = run_trial(trial, &self.text, worker).await;
                results.borrow_mut().record(trial.clone(), result);
            }
            publish(self.so_far(&results.borrow()));
        }
    }
}

impl Job for Measure {
    type Output = Measured;
    type Cache = Measuring;

    async fn run(self, cache: &mut Measuring, publish: &dyn Fn(Measured)) -> Measured {
        let results = cache.results.get_mut();
        match (cache.text.replace(self.text.clone()), &self.text) {
            (Some(old), new) if old == *new => {}
            (Some(WholeText::Typed(old)), WholeText::Typed(new))
                if old.len().abs_diff(new.len()) <= SMALL_EDIT && new.len() < LONGEST_WHOLE =>
            {
                results.outdate();
            }
            _ => *results = TrialResults::default(),
        }
        results.put_off.retain(|trial| !self.asked.contains(&trial.compressor));
        let start = self.so_far(results);
        if self.is_paused || start.progress == 1.0 {
            return start;
        }
        publish(start);
        sleep(PAUSE).await;
        let ([first, second], waiting) = (&mut cache.workers, RefCell::new(self.trials.iter()));
        let work = |worker| self.work(&waiting, &cache.results, worker, publish);
        // Each worker would hold its own copy of GPT-2.
        if (LEAST_SHARED..=LONGEST_WHOLE).contains(&self.text.length())
            && !self.trials.iter().any(Trial::needs_weights)
        {
            join(work(first), work(second)).await;
        } else {
            *second = None;
            work(first).await;
        }
        self.so_far(cache.results.get_mut())
    }
}

async fn run_trial(trial: &Trial, text: &WholeText, idle: &mut IdleWorker) -> TrialResult {
    let mut worker = match idle.take() {
        Some(worker) => worker,
        None => {
            (SERVICES.get().start_worker)().await.ok_or("this page could not start a worker")?
        }
    };
    let result =
        worker.run(trial, text).await.ok_or("the worker could not load, or ran out of memory")?;
    // WebAssembly never gives memory back, so a long text gets a new worker for each trial.
    *idle = (text.length() <= LONGEST_WHOLE).then_some(worker);
    result
}
