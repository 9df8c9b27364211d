//! How GPT-2's weights stand. All the elements in a page share them.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use crate::app::runtime::WeightsStatus;

thread_local! {
    static STATUS: RefCell<WeightsStatus> = const { RefCell::new(WeightsStatus::Unknown) };
    static WATCHERS: RefCell<Vec<Weak<dyn Fn()>>> = const { RefCell::new(Vec::new()) };
}

pub fn weights_status() -> WeightsStatus {
    STATUS.with_borrow(Clone::clone)
}

pub fn set_weights_status(status: WeightsStatus) {
    STATUS.set(status);
    tell_watchers();
}

/// They also hear when the own model fails, which changes what can run in the same way.
pub fn tell_watchers() {
    let watchers = WATCHERS.with_borrow(Clone::clone);
    watchers.iter().filter_map(Weak::upgrade).for_each(|watcher| watcher());
}

/// `watcher` hears of every change, for as long as it lives.
pub fn watch_weights(watcher: Rc<dyn Fn()>) -> Rc<dyn Fn()> {
    WATCHERS.with_borrow_mut(|watchers| {
        watchers.retain(|it| it.strong_count() > 0);
        watchers.push(Rc::downgrade(&watcher));
    });
    watcher
}
