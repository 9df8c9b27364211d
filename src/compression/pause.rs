//! The one way in which long work pauses, so that a page can answer in between.
//!
//! Such work is an `async fn` that calls [`worked`] as it goes. `async` has the compiler keep its
//! variables from one slice to the next, so that its loops can stay loops. Dropping it cancels it.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};

/// A slice ends after this many small operations, such as counting a word.
pub const SLICE: usize = 1 << 12;

/// What a model takes to predict or to learn one symbol, in small operations.
pub const SYMBOL: usize = 64;

/// Work on more symbols than this is too long to be done between a key and its frame.
const MANY_SYMBOLS: usize = 2048;

thread_local! {
    static DONE_IN_SLICE: Cell<usize> = const { Cell::new(0) };
    static REPORTED: Cell<Option<Progress>> = const { Cell::new(None) };
}

pub type Work<'a, T> = Pin<Box<dyn Future<Output = T> + 'a>>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Progress {
    /// Such as "Coding".
    pub activity: &'static str,
    /// From 0 to 1.
    pub share: f64,
}

/// Notes some operations as done, and pauses if they fill the slice.
#[inline]
pub fn worked(operations: usize) -> impl Future<Output = ()> {
    DONE_IN_SLICE.set(DONE_IN_SLICE.get() + operations);
    poll_fn(|context| {
        if DONE_IN_SLICE.get() < SLICE {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
}

/// Says how far the work has got, if there is enough of it to be waited for.
pub fn report(activity: &'static str, done: usize, symbols: usize) {
    if symbols > MANY_SYMBOLS {
        REPORTED.set(Some(Progress { activity, share: done as f64 / symbols as f64 }));
    }
}

/// Comes before work on so many symbols. If that is long it pauses, to let quick work go first.
pub fn announce(activity: &'static str, symbols: usize) -> impl Future<Output = ()> {
    report(activity, 0, symbols);
    worked(if symbols > MANY_SYMBOLS { SLICE } else { 0 })
}

/// Does one slice. Returns the result if that was the last, and any progress that was reported.
pub fn run_slice<T>(
    work: Pin<&mut (dyn Future<Output = T> + '_)>,
    waker: &Waker,
) -> (Poll<T>, Option<Progress>) {
    DONE_IN_SLICE.set(0);
    (work.poll(&mut Context::from_waker(waker)), REPORTED.take())
}

/// Does all the slices, one after the other. The work must not wait for a download.
pub fn block_on<T>(work: impl Future<Output = T>) -> T {
    let mut work = pin!(work);
    loop {
        if let (Poll::Ready(result), _) = run_slice(work.as_mut(), Waker::noop()) {
            return result;
        }
    }
}
