//! Runs all long work, a slice at a time, the most urgent first.
//!
//! A task is a future. It pauses by calling `worked`, and may also wait for a download or a worker.

use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::rc::{Rc, Weak};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::{Poll, Wake, Waker};

use futures_util::task::AtomicWaker;

use crate::compression::on_demand::{Asset, stall_of};
use crate::compression::pause::{Progress, Work, run_slice};

/// Milliseconds of work between two chances for the page to answer, and while a picture moves.
const TURN: f64 = 12.0;
const TURN_WHILE_MOVING: f64 = 3.0;

/// A picture is taken to be moving for this many milliseconds after each of its frames.
const MOVING: f64 = 50.0;

/// The most urgent comes first.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Priority {
    /// What the next frame needs. A task that reports progress is long, and drops to `Background`.
    Frame,
    /// What the user has asked for and is waiting on, such as a file.
    Requested,
    Background,
    /// What may wait for all the rest.
    Idle,
}

/// Says whether a task can go on, and tells whoever waits for the scheduler when it can.
struct Signal {
    is_ready: AtomicBool,
    waiter: Arc<AtomicWaker>,
}

impl Wake for Signal {
    fn wake(self: Arc<Self>) {
        self.is_ready.store(true, Ordering::Relaxed);
        self.waiter.wake();
    }
}

struct TaskState {
    /// Taken out while it runs, and for good once it is done.
    work: Cell<Option<Work<'static, ()>>>,
    is_done: Cell<bool>,
    priority: Cell<Priority>,
    progress: Cell<Option<Progress>>,
    /// The failed download that it waits for.
    stall: Cell<Option<Asset>>,
    /// In milliseconds. Among tasks of one priority, the one that has had least goes next.
    spent: Cell<f64>,
    signal: Arc<Signal>,
    has_cancelled: Rc<Cell<bool>>,
}

/// Dropping it cancels the work.
#[must_use]
pub struct Task(Rc<TaskState>);

impl Drop for Task {
    fn drop(&mut self) {
        if !self.is_done() {
            self.0.has_cancelled.set(true);
            self.0.signal.waiter.wake();
        }
    }
}

impl Task {
    pub fn is_done(&self) -> bool {
        self.0.is_done.get()
    }

    /// `None` for work that is done, short, or of no urgency.
    pub fn progress(&self) -> Option<Progress> {
        self.0.progress.get().filter(|_| {
            !self.is_done()
                && self.0.stall.get().is_none()
                && self.0.priority.get() < Priority::Idle
        })
    }
}

pub struct Scheduler {
    /// In milliseconds.
    clock: Box<dyn Fn() -> f64>,
    tasks: RefCell<Vec<Weak<TaskState>>>,
    waiter: Arc<AtomicWaker>,
    /// Whether a task has been dropped unfinished since the last wait.
    has_cancelled: Rc<Cell<bool>>,
    /// Less urgent tasks wait.
    lowest: Cell<Priority>,
    last_frame: Cell<f64>,
}

impl Scheduler {
    pub fn new(clock: impl Fn() -> f64 + 'static) -> Self {
        Self {
            clock: Box::new(clock),
            tasks: RefCell::default(),
            waiter: Arc::default(),
            has_cancelled: Rc::default(),
            lowest: Cell::new(Priority::Idle),
            last_frame: Cell::new(f64::NEG_INFINITY),
        }
    }

    pub fn now(&self) -> f64 {
        (self.clock)()
    }

    pub fn spawn(&self, priority: Priority, work: Work<'static, ()>) -> Task {
        let task = Rc::new(TaskState {
            work: Cell::new(Some(work)),
            is_done: Cell::new(false),
            priority: Cell::new(priority),
            progress: Cell::new(None),
            stall: Cell::new(None),
            spent: Cell::new(0.0),
            signal: Arc::new(Signal { is_ready: true.into(), waiter: self.waiter.clone() }),
            has_cancelled: self.has_cancelled.clone(),
        });
        self.tasks.borrow_mut().push(Rc::downgrade(&task));
        self.waiter.wake();
        Task(task)
    }

    /// Off the screen, idle work waits. The rest goes on, since the page may be printed.
    pub fn set_visible(&self, is_visible: bool) {
        self.lowest.set(if is_visible { Priority::Idle } else { Priority::Background });
        self.waiter.wake();
    }

    pub fn is_visible(&self) -> bool {
        self.lowest.get() == Priority::Idle
    }

    /// The unfinished tasks that may run.
    fn unfinished(&self) -> Vec<Rc<TaskState>> {
        let mut tasks = self.tasks.borrow_mut();
        tasks.retain(|task| task.upgrade().is_some_and(|task| !task.is_done.get()));
        let alive = tasks.iter().filter_map(Weak::upgrade);
        alive.filter(|task| task.priority.get() <= self.lowest.get()).collect()
    }

    fn next(&self) -> Option<Rc<TaskState>> {
        let ready =
            self.unfinished().into_iter().filter(|it| it.signal.is_ready.load(Ordering::Relaxed));
        let place = |task: &TaskState| (task.priority.get(), task.spent.get());
        ready.reduce(|best, task| if place(&task) < place(&best) { task } else { best })
    }

    /// Whether any task is unfinished, if only waiting, unless that is for the user to try again.
    pub fn is_busy(&self) -> bool {
        self.can_run() || self.unfinished().iter().any(|task| task.stall.get().is_none())
    }

    /// The failed downloads that tasks are waiting for.
    pub fn stalls(&self) -> Vec<Asset> {
        self.unfinished().iter().filter_map(|task| task.stall.get()).collect()
    }

    pub fn can_run(&self) -> bool {
        self.next().is_some()
    }

    /// Waits until some task can go on, or has been cancelled, which may leave nothing to be busy with.
    pub fn wait(&self) -> impl Future<Output = ()> {
        poll_fn(|context| {
            self.waiter.register(context.waker());
            if self.has_cancelled.take() || self.can_run() {
                Poll::Ready(())
            } else {
                Poll::Pending
            }
        })
    }

    /// Runs tasks of at least this priority until the deadline. False if it ran none.
    pub fn run_until(&self, deadline: f64, lowest: Priority) -> bool {
        let (mut now, mut has_run) = (self.now(), false);
        while now < deadline
            && let Some(task) = self.next().filter(|task| task.priority.get() <= lowest)
        {
            task.run_slice();
            let start = std::mem::replace(&mut now, self.now());
            task.spent.set(task.spent.get() + now - start);
            has_run = true;
        }
        has_run
    }

    /// Runs tasks for as long as the page can be kept waiting.
    pub fn run_turn(&self) {
        let now = self.now();
        let turn = if now < self.last_frame.get() + MOVING { TURN_WHILE_MOVING } else { TURN };
        self.run_until(now + turn, Priority::Idle);
    }

    /// For a frame of an animation, which can spare so many milliseconds. Returns its deadline.
    pub fn begin_frame(&self, milliseconds: f64) -> f64 {
        self.last_frame.set(self.now());
        self.last_frame.get() + milliseconds
    }
}

impl TaskState {
    fn run_slice(&self) {
        self.signal.is_ready.store(false, Ordering::Relaxed);
        let Some(mut work) = self.work.take() else { return };
        let waker = Waker::from(self.signal.clone());
        let ((outcome, progress), stall) = stall_of(|| run_slice(work.as_mut(), &waker));
        self.stall.set(stall);
        if progress.is_some() {
            self.progress.set(progress);
            if self.priority.get() == Priority::Frame {
                self.priority.set(Priority::Background);
            }
        }
        self.is_done.set(outcome.is_ready());
        self.work.set(outcome.is_pending().then_some(work));
    }
}
