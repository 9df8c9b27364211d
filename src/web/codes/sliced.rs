//! A memo whose value may take many rounds to work out.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use crate::slices::{Work, slice};
use crate::web::scene::Scene;

enum Progress<T> {
    Working(Work<'static, T>),
    Done(T),
}

/// Starts the work again whenever `key` changes, and gives its result once there is one.
#[hook]
pub fn use_sliced<K, T, F>(scene: &Scene, key: K, start: F) -> Option<T>
where
    K: PartialEq + 'static,
    T: Clone + 'static,
    F: FnOnce() -> Option<Work<'static, T>>,
{
    let memo: Rc<_> = use_memo(key, |_| start().map(Progress::Working).map(RefCell::new));
    let progress = &mut *memo.as_ref().as_ref()?.borrow_mut();
    if let Progress::Working(work) = progress {
        let mut result = None;
        scene.bench.pace(|| {
            result = slice(work.as_mut());
            result.is_some()
        });
        *progress = Progress::Done(result?);
    }
    if let Progress::Done(result) = progress { Some(result.clone()) } else { None }
}
