//! Long work that can be left and taken up again, so that the page answers in between.
//!
//! Such work is an `async fn`, but it never waits for anything. `async` only has the compiler keep
//! its variables from one slice to the next, so that its loops can stay loops.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};

/// A slice ends after this many small steps, such as counting a word.
const SLICE: usize = 1 << 12;

thread_local! {
    static STEPS_IN_SLICE: Cell<usize> = const { Cell::new(0) };
}

pub type Work<'a, T> = Pin<Box<dyn Future<Output = T> + 'a>>;

/// Notes some steps as done, and pauses if they fill the slice.
#[inline]
pub fn worked(steps: usize) -> impl Future<Output = ()> {
    STEPS_IN_SLICE.set(STEPS_IN_SLICE.get() + steps);
    poll_fn(|_| if STEPS_IN_SLICE.get() < SLICE { Poll::Ready(()) } else { Poll::Pending })
}

/// Does one slice, and returns the result if that was the last.
pub fn slice<T>(work: Pin<&mut (dyn Future<Output = T> + '_)>) -> Option<T> {
    STEPS_IN_SLICE.set(0);
    match work.poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(result) => Some(result),
        Poll::Pending => None,
    }
}

pub fn block_on<T>(work: impl Future<Output = T>) -> T {
    let mut work = pin!(work);
    loop {
        if let Some(result) = slice(work.as_mut()) {
            return result;
        }
    }
}

/// Work that keeps its result until that is wanted.
pub struct Sliced<T> {
    work: Work<'static, T>,
    result: Option<T>,
}

impl<T> Sliced<T> {
    pub fn new(work: impl Future<Output = T> + 'static) -> Self {
        Self { work: Box::pin(work), result: None }
    }

    /// Does a slice, if any is left. True once there is a result.
    pub fn work(&mut self) -> bool {
        self.result = self.result.take().or_else(|| slice(self.work.as_mut()));
        self.result.is_some()
    }

    pub fn result(&self) -> Option<&T> {
        self.result.as_ref()
    }

    pub fn finish(self) -> T {
        self.result.unwrap_or_else(|| block_on(self.work))
    }
}
