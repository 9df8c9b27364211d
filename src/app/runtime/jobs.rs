//! Jobs: what is to be worked out, as values that can be compared.
//!
//! Each pass over the state asks for the jobs that it needs. One that was asked for before gives
//! its result, a new one is started, and one that is no longer asked for is cancelled.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use by_address::ByAddress;
use futures_util::lock::Mutex;

use super::scheduler::{Priority, Scheduler, Task};
use crate::compression::pause::Progress;

/// A job's result. It never changes, and is equal only to itself.
pub type Published<T> = ByAddress<Rc<T>>;

pub trait Job: Clone + PartialEq + 'static {
    type Output: 'static;

    /// What it leaves for the job that replaces it, so that work can follow the edit. A job may be
    /// cancelled at any pause, so this must make sense there too.
    type Cache: Default + 'static;

    const PRIORITY: Priority = Priority::Frame;

    /// How many jobs of this type to keep that nobody asks for, in case somebody does again.
    const SPARES: usize = 0;

    /// Whether it can make use of an older job's cache.
    fn replaces(&self, _older: &Self) -> bool {
        true
    }

    /// `publish` takes partial results.
    fn run(
        self,
        cache: &mut Self::Cache,
        publish: &dyn Fn(Self::Output),
    ) -> impl Future<Output = Self::Output>;
}

/// A job that is just an `async fn` of its input.
#[derive(Clone)]
pub struct Computation<I, F>(pub I, pub F);

impl<I: PartialEq, F> PartialEq for Computation<I, F> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<I, F, T> Job for Computation<I, F>
where
    I: Clone + PartialEq + 'static,
    F: AsyncFn(I) -> T + Clone + 'static,
    T: 'static,
{
    type Output = T;
    type Cache = ();

    async fn run(self, (): &mut (), _: &dyn Fn(T)) -> T {
        self.1(self.0).await
    }
}

/// What has been published since the last pass.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum News {
    #[default]
    None,
    Partial,
    Final,
}

/// Where a running job leaves its results.
#[derive(Default)]
struct Outbox {
    output: RefCell<Option<Rc<dyn Any>>>,
    news: Rc<Cell<News>>,
}

impl Outbox {
    fn publish(&self, output: Rc<dyn Any>, news: News) {
        self.output.replace(Some(output));
        if self.news.get() != News::Final {
            self.news.set(news);
        }
    }
}

struct JobEntry {
    job: Box<dyn Any>,
    cache: Rc<dyn Any>,
    outbox: Rc<Outbox>,
    /// `None` once it has been cancelled.
    task: Option<Task>,
    spares: usize,
}

pub struct Jobs {
    pub scheduler: Rc<Scheduler>,
    /// Those that this pass has asked for, in that order.
    asked: Vec<JobEntry>,
    /// The rest, the most recently asked for first.
    others: Vec<JobEntry>,
    news: Rc<Cell<News>>,
}

impl Jobs {
    pub fn new(scheduler: Rc<Scheduler>) -> Self {
        Self { scheduler, asked: Vec::new(), others: Vec::new(), news: Rc::default() }
    }

    pub fn news(&self) -> News {
        self.news.get()
    }

    pub fn begin_pass(&mut self) {
        self.others.splice(..0, self.asked.drain(..));
        self.news.set(News::None);
    }

    /// The latest that the job has published.
    pub fn ask<J: Job>(&mut self, job: J) -> Option<Published<J::Output>> {
        let is_same = |other: &dyn Any| other.downcast_ref() == Some(&job);
        let index = self.find(&is_same).unwrap_or_else(|| {
            let cache =
                self.take_cache(&|older| older.downcast_ref().is_some_and(|it| job.replaces(it)));
            let cache: Rc<Mutex<J::Cache>> =
                cache.and_then(|it| it.downcast().ok()).unwrap_or_default();
            let outbox = Rc::new(Outbox { output: RefCell::default(), news: self.news.clone() });
            let task = self
                .scheduler
                .spawn(J::PRIORITY, Box::pin(run(job.clone(), cache.clone(), outbox.clone())));
            let job = Box::new(job.clone());
            self.asked.push(JobEntry { job, cache, outbox, task: Some(task), spares: J::SPARES });
            self.asked.len() - 1
        });
        let output = self.asked[index].outbox.output.borrow().clone();
        output?.downcast().ok().map(ByAddress)
    }

    /// The place among those asked for of a job that is running or done.
    fn find(&mut self, is_same: &dyn Fn(&dyn Any) -> bool) -> Option<usize> {
        let is_it = |entry: &JobEntry| entry.task.is_some() && is_same(&*entry.job);
        self.asked.iter().position(is_it).or_else(|| {
            self.asked.push(self.others.remove(self.others.iter().position(is_it)?));
            Some(self.asked.len() - 1)
        })
    }

    /// Cancels an older job, and gives its cache.
    fn take_cache(&mut self, is_older: &dyn Fn(&dyn Any) -> bool) -> Option<Rc<dyn Any>> {
        let index = self.others.iter().position(|entry| is_older(&*entry.job))?;
        Some(self.others.remove(index).cache)
    }

    pub fn end_pass(&mut self) {
        for entry in &mut self.others {
            if entry.task.take_if(|task| !task.is_done()).is_some() {
                entry.outbox.output.take();
            }
        }
        // While a job is running, those that depend on it cannot be asked for. They keep their caches.
        let slack = usize::from(self.unfinished().next().is_some());
        let mut kept = Vec::new();
        self.others.retain(|entry| {
            kept.push((*entry.job).type_id());
            kept.iter().filter(|&&it| it == (*entry.job).type_id()).count() <= entry.spares + slack
        });
    }

    fn unfinished(&self) -> impl Iterator<Item = &Task> {
        self.asked.iter().filter_map(|entry| entry.task.as_ref()).filter(|task| !task.is_done())
    }

    /// That of the first long job that was asked for and is not done.
    pub fn progress(&self) -> Option<Progress> {
        self.unfinished().find_map(Task::progress)
    }
}

async fn run<J: Job>(job: J, cache: Rc<Mutex<J::Cache>>, outbox: Rc<Outbox>) {
    let publish = |partial| outbox.publish(Rc::new(partial), News::Partial);
    let output = job.run(&mut *cache.lock().await, &publish).await;
    outbox.publish(Rc::new(output), News::Final);
}
