//! A memo whose value may take many rounds to work out.

use std::cell::RefCell;

use yew::prelude::*;

use crate::app::widgets::components::AppContext;
use crate::compression::pause::Sliced;

/// Starts the work again whenever `key` changes, and gives its result once there is one.
#[hook]
pub fn use_sliced<K, T, F>(app: &AppContext, key: K, start: F) -> Option<T>
where
    K: PartialEq + 'static,
    T: Clone + 'static,
    F: FnOnce() -> Option<Sliced<T>>,
{
    let memo = use_memo(key, |_| start().map(RefCell::new));
    let mut sliced = memo.as_ref().as_ref()?.borrow_mut();
    app.bench.pace(|| sliced.work());
    sliced.result().cloned()
}
