//! What a component keeps from one drawing to the next.

use std::cell::Cell;
use std::rc::Rc;

use yew::prelude::*;

use super::environment::use_environment;
use crate::app::runtime::{Priority, Scheduler, Task};
use crate::compression::pause::Work;

/// A value of the component's own, such as how far it has scrolled. Changing it draws nothing.
#[hook]
pub fn use_cell<T: Default + 'static>() -> Rc<Cell<T>> {
    use_memo((), |()| Cell::default())
}

/// Runs work that the user asks for, one piece at a time.
#[derive(Clone)]
pub struct TaskSlot {
    scheduler: Rc<Scheduler>,
    task: Rc<Cell<Option<Task>>>,
}

impl TaskSlot {
    /// Cancels whatever was started before.
    pub fn start(&self, work: Work<'static, ()>) {
        self.task.set(Some(self.scheduler.spawn(Priority::Requested, work)));
    }

    pub fn cancel(&self) {
        self.task.take();
    }
}

/// Its work is cancelled when the component goes.
#[hook]
pub fn use_task() -> TaskSlot {
    let slot = TaskSlot { scheduler: use_environment().scheduler.0, task: use_cell() };
    let owned = slot.clone();
    use_effect_with((), |()| move || owned.cancel());
    slot
}
