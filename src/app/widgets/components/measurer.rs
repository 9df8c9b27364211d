//! Measuring in a worker, one task at a time. The libraries cannot stop half way through a block,
//! so this is the only way to keep the page free. It also lets the clock time the codec alone.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker};
use yew::prelude::*;

use crate::app::browser::assets;
use crate::app::runtime::measure::results::TrialResults;
use crate::app::runtime::measure::trial::{Trial, TrialResult};
use crate::app::state::files::Shared;
use crate::app::state::files::open::LONGEST_WHOLE;
use crate::compression::text::primer;

/// Work waits for a pause in the typing of this many milliseconds.
const PAUSE: u32 = 250;

/// The most bytes in one message. Copying more would hold up the page.
const PIECE: usize = 1 << 20;

struct Thread {
    worker: Worker,
    /// Whether it has the present text, and how many bytes of that.
    has_text: bool,
    bytes_sent: usize,
    has_primer: bool,
    /// What it is doing. That is of an older text unless `has_text`.
    task: Option<Trial>,
    _listeners: [EventListener; 2],
}

impl Drop for Thread {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

pub struct Measurer {
    this: Weak<RefCell<Self>>,
    redraw: UseForceUpdateHandle,
    text: Shared,
    tasks: Vec<Trial>,
    results: Rc<TrialResults>,
    thread: Option<Thread>,
    pause: Option<Timeout>,
    is_cancelled: bool,
}

/// How the work stands.
#[derive(Clone, PartialEq)]
pub struct Measured {
    pub results: Rc<TrialResults>,
    /// The share of the tasks that are done.
    pub progress: f64,
    pub is_cancelled: bool,
    /// Cancels the work, or takes it up again.
    pub toggle: Callback<MouseEvent>,
}

#[hook]
pub fn use_measurer(text: Shared, tasks: Vec<Trial>) -> Measured {
    let redraw = use_force_update();
    let shared = use_memo((), |()| {
        Rc::new_cyclic(|this| {
            let (this, text, results) = (this.clone(), Shared::default(), Rc::default());
            RefCell::new(Measurer {
                this,
                redraw,
                text,
                tasks: vec![],
                results,
                thread: None,
                pause: None,
                is_cancelled: false,
            })
        })
    });
    let mut measurer = shared.borrow_mut();
    measurer.want(text, tasks);
    let toggle = measurer.later(|measurer| {
        (measurer.is_cancelled, measurer.thread) = (!measurer.is_cancelled, None);
    });
    let done = measurer.tasks.iter().filter(|task| measurer.results.is_fresh(task)).count();
    Measured {
        results: measurer.results.clone(),
        progress: done as f64 / measurer.tasks.len() as f64,
        is_cancelled: measurer.is_cancelled,
        toggle: Callback::from(move |_| toggle()),
    }
}

impl Measurer {
    fn want(&mut self, text: Shared, tasks: Vec<Trial>) {
        let is_same_text = text.is(&self.text);
        if is_same_text && tasks == self.tasks {
            return;
        }
        if !is_same_text {
            let is_an_edit =
                text.len().abs_diff(self.text.len()) <= 8 && text.len() < LONGEST_WHOLE;
            if is_an_edit {
                Rc::make_mut(&mut self.results).outdate()
            } else {
                self.results = Rc::default()
            }
            self.thread.iter_mut().for_each(|thread| thread.has_text = false);
        }
        (self.text, self.tasks, self.is_cancelled) = (text, tasks, false);
        self.pause = Some(Timeout::new(PAUSE, self.later(|measurer| measurer.pause = None)));
    }

    /// A function that makes a change, moves the work on, and has the result drawn.
    fn later<F: Fn(&mut Self)>(&self, change: F) -> impl Fn() + use<F> {
        let this = self.this.clone();
        move || Self::update(&this, &change)
    }

    fn update(this: &Weak<RefCell<Self>>, change: impl FnOnce(&mut Self)) {
        let Some(this) = this.upgrade() else { return };
        let redraw = {
            let mut measurer = this.borrow_mut();
            change(&mut measurer);
            measurer.advance();
            measurer.redraw.clone()
        };
        redraw.force_update();
    }

    fn advance(&mut self) {
        if self.pause.is_some() || self.is_cancelled {
            return;
        }
        match &self.thread {
            Some(Thread { task: Some(task), has_text: true, .. }) if self.tasks.contains(task) => {
                return;
            }
            Some(Thread { task: Some(_), .. }) => self.thread = None,
            _ => {}
        }
        while let Some(task) = self.tasks.iter().find(|task| !self.results.is_fresh(task)).cloned()
        {
            if self.send(&task).is_some() {
                return;
            }
            Rc::make_mut(&mut self.results)
                .record(task, Err("this page may not start a worker".into()));
        }
    }

    fn send(&mut self, task: &Trial) -> Option<()> {
        if self.thread.is_none() {
            self.thread = self.start_thread();
        }
        let thread = self.thread.as_mut()?;
        let start = if thread.has_text { thread.bytes_sent } else { 0 };
        thread.bytes_sent = self.text.len().min(start + PIECE);
        let english = primer::english().ok().filter(|_| !thread.has_primer);
        let Trial { compressor, length, is_timed } = task;
        let message = [
            JsValue::from(Uint8Array::from(&self.text[start..thread.bytes_sent])),
            start.into(),
            self.text.len().into(),
            english.into(),
            compressor.into(),
            (*length).into(),
            (*is_timed).into(),
        ];
        thread.worker.post_message(&Array::from_iter(message)).ok()?;
        (thread.has_text, thread.task) = (true, Some(task.clone()));
        thread.has_primer |= english.is_some();
        Some(())
    }

    fn start_thread(&self) -> Option<Thread> {
        let worker = assets::start_worker()?;
        let _listeners = ["message", "error"].map(|name| {
            let this = self.this.clone();
            EventListener::new(&worker, name, move |event| {
                let reply = event.dyn_ref::<MessageEvent>().map(MessageEvent::data);
                Self::update(&this, |measurer| measurer.receive(reply.unwrap_or_default()));
            })
        });
        Some(Thread {
            worker,
            has_text: false,
            bytes_sent: 0,
            has_primer: false,
            task: None,
            _listeners,
        })
    }

    /// The reply is an outcome, or `true` for more of the text, or else the worker has failed.
    fn receive(&mut self, reply: JsValue) {
        let Some(thread) = &mut self.thread else { return };
        let task = thread.task.take().filter(|_| thread.has_text);
        if reply == true {
            return;
        }
        let outcome: Option<TrialResult> = serde_wasm_bindgen::from_value(reply).ok().flatten();
        // WebAssembly never gives memory back, so a long text gets a new worker for each task.
        if outcome.is_none() || self.text.len() > LONGEST_WHOLE {
            self.thread = None;
        }
        let failure = || Err("the worker could not load, or ran out of memory".into());
        if let Some(task) = task {
            Rc::make_mut(&mut self.results).record(task, outcome.unwrap_or_else(failure));
        }
    }
}
