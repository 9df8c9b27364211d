//! The one way in which a page gets what it does not come with: code, primers and weights.
//!
//! A download that fails is no error for whoever wants it. Their work waits, the page says so, and
//! [`retry`] lets all of it go on. Whether the right bytes came is checked by `www/files.js`.

use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::pin::pin;
use std::task::{Poll, Waker};
#[cfg(all(target_arch = "wasm32", feature = "page"))]
use std::{any::Any, pin::Pin};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Asset {
    /// Code that `on_demand!` has cut out under this name.
    Part(&'static str),
    Primer(&'static str),
    /// Any other of the site's files, by its path.
    File(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Availability {
    Absent,
    Coming,
    Here,
    Failed,
}

thread_local! {
    /// All the elements in a page share these.
    static ASSETS: RefCell<Vec<(Asset, Availability)>> = const { RefCell::new(Vec::new()) };
    static WAITING: RefCell<Vec<Waker>> = const { RefCell::new(Vec::new()) };
    static STALLED: Cell<Option<Asset>> = const { Cell::new(None) };
}

impl Asset {
    pub fn availability(self) -> Availability {
        ASSETS.with_borrow(|all| {
            all.iter().find(|it| it.0 == self).map_or(Availability::Absent, |it| it.1)
        })
    }

    fn mark(self, availability: Availability) {
        ASSETS.with_borrow_mut(|all| {
            all.retain(|it| it.0 != self);
            all.push((self, availability));
        });
    }

    /// Comes before each attempt. After a failure it waits for [`retry`].
    pub fn begin(self) -> impl Future<Output = ()> {
        poll_fn(move |context| {
            match self.availability() {
                Availability::Absent => self.mark(Availability::Coming),
                Availability::Coming | Availability::Here => {}
                Availability::Failed => {
                    WAITING.with_borrow_mut(|waiting| waiting.push(context.waker().clone()));
                    STALLED.set(Some(self));
                    return Poll::Pending;
                }
            }
            Poll::Ready(())
        })
    }

    /// Comes after it.
    pub fn end(self, has_come: bool) {
        self.mark(if has_come { Availability::Here } else { Availability::Failed });
    }

    /// Makes attempts until one gives something.
    pub async fn load<T>(self, attempt: impl AsyncFn() -> Option<T>) -> T {
        loop {
            self.begin().await;
            let outcome = attempt().await;
            self.end(outcome.is_some());
            if let Some(value) = outcome {
                return value;
            }
        }
    }
}

/// Has all that failed, and is still wanted, fetched again.
pub fn retry() {
    ASSETS.with_borrow_mut(|all| all.retain(|it| it.1 != Availability::Failed));
    WAITING.take().into_iter().for_each(Waker::wake);
}

/// Does `poll`, and also gives the failed download on which that has left its work waiting, if any.
pub fn stall_of<T>(poll: impl FnOnce() -> T) -> (T, Option<Asset>) {
    STALLED.set(None);
    (poll(), STALLED.get())
}

/// `work`, with `notice` told whenever it pauses whether that is for a failed download.
pub async fn watched<T>(work: impl Future<Output = T>, notice: impl Fn(bool)) -> T {
    let mut work = pin!(work);
    poll_fn(|context| {
        let (outcome, stall) = stall_of(|| work.as_mut().poll(context));
        notice(stall.is_some());
        outcome
    })
    .await
}

#[cfg(all(target_arch = "wasm32", feature = "page"))]
type Attempt =
    Pin<Box<dyn Future<Output = Result<Box<dyn Any>, wasm_split_helpers::SplitLoaderError>>>>;

/// The value is boxed on its way, so that the page has the loop only once.
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub async fn load_part<T: 'static>(name: &'static str, attempt: fn() -> Attempt) -> T {
    #[inline(never)]
    fn load(
        name: &'static str,
        attempt: fn() -> Attempt,
    ) -> Pin<Box<dyn Future<Output = Box<dyn Any>>>> {
        Box::pin(Asset::Part(name).load(async move || attempt().await.ok()))
    }
    *load(name, attempt).await.downcast().expect("`on_demand!` has boxed this type")
}

/// A future of `$value`. In the page's module, the code that only `$value` reaches is cut out after
/// linking, into the file named `$part`, and this downloads it. Elsewhere it is ready at once.
#[macro_export]
macro_rules! on_demand {
    ($part:ident, $type:ty, $value:expr) => {{
        #[cfg(all(target_arch = "wasm32", feature = "page"))]
        fn load() -> impl Future<Output = $type> {
            #[wasm_split_helpers::wasm_split($part, fallible)]
            fn value()
            -> std::result::Result<Box<dyn std::any::Any>, wasm_split_helpers::SplitLoaderError>
            {
                Ok(Box::<$type>::new($value))
            }
            $crate::on_demand::load_part(stringify!($part), || Box::pin(value()))
        }
        #[cfg(not(all(target_arch = "wasm32", feature = "page")))]
        async fn load() -> $type {
            $value
        }
        load()
    }};
}
pub use on_demand;
