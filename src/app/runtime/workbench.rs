//! Keeps the encoders and decoders that the views ask for running, a few milliseconds at a time.
//!
//! Drawing drives the work. In each round, a view asks for a trace and gets it as far as the round's
//! time allows. If anything is left undone, the page is told to draw another round soon.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use crate::app::state::Damage;
use crate::compression::method::{Decoding, Encoding, Spec, Status, Trace};
use crate::compression::text::MAX_LENGTH;

/// The steps done between two looks at the clock.
pub const BATCH: usize = 64;

/// Encoders that no view asks for any more are dropped beyond this many.
const SPARE_JOBS: usize = 2;

/// A code of unknown length is decoded this far past the length of the text.
const SPARE_SYMBOLS: usize = 2000;

/// A shared string, or a file's bytes.
pub trait Text: Clone + Into<Rc<[u8]>> {}
impl Text for Rc<str> {}
impl Text for Rc<[u8]> {}

struct Job {
    spec: Spec,
    text: Rc<[u8]>,
    encoding: Encoding,
    decoding: Decoding,
    /// What `decoding` has been given, unless the text has changed since.
    damage: Option<Damage>,
    /// The last rounds in which each side worked.
    encoded_in: u64,
    decoded_in: u64,
}

pub struct Workbench {
    /// In milliseconds.
    clock: Box<dyn Fn() -> f64>,
    ask_for_round: Box<dyn Fn()>,
    round: Cell<u64>,
    time_left: Cell<f64>,
    jobs: RefCell<Vec<Job>>,
}

impl Workbench {
    pub fn new(clock: impl Fn() -> f64 + 'static, ask_for_round: impl Fn() + 'static) -> Self {
        Self {
            clock: Box::new(clock),
            ask_for_round: Box::new(ask_for_round),
            round: Cell::new(1),
            time_left: Cell::new(0.0),
            jobs: RefCell::default(),
        }
    }

    pub fn drop_jobs_unused_since(&self, round: u64) {
        let mut jobs = self.jobs.borrow_mut();
        while jobs.iter().filter(|job| job.encoded_in < round).count() > SPARE_JOBS {
            let oldest = (0..jobs.len()).min_by_key(|&index| jobs[index].encoded_in);
            jobs.swap_remove(oldest.unwrap_or(0));
        }
    }

    /// Starts a round with this many milliseconds for work.
    pub fn begin_round(&self, milliseconds: f64) {
        self.round.set(self.round.get() + 1);
        self.time_left.set(milliseconds);
    }

    pub fn round(&self) -> u64 {
        self.round.get()
    }

    /// Repeats `batch` until it returns true, or else until the round's time is up and another has
    /// been asked for. It always runs once, so that small jobs never wait for large ones.
    pub fn pace(&self, mut batch: impl FnMut() -> bool) -> bool {
        let deadline = (self.clock)() + self.time_left.get();
        loop {
            let is_done = batch();
            self.time_left.set(deadline - (self.clock)());
            if is_done {
                return true;
            }
            if self.time_left.get() <= 0.0 {
                (self.ask_for_round)();
                return false;
            }
        }
    }

    /// The encoder's trace. It changes only at the first call in a round, so it is safe to borrow.
    pub fn encoded(&self, spec: &Spec, text: &impl Text) -> Rc<RefCell<Trace>> {
        self.with_job(spec, text, |job| job.encoding.trace.clone())
    }

    /// The decoder's trace, once there is a code to decode.
    pub fn decoded(
        &self,
        spec: &Spec,
        text: &impl Text,
        damage: &Damage,
    ) -> Option<Rc<RefCell<Trace>>> {
        self.with_job(spec, text, |job| {
            if job.decoded_in == self.round() {
                return Some(job.decoding.trace.clone());
            }
            if job.damage.as_ref() != Some(damage) {
                let sent = job.encoding.trace.borrow();
                let own = damage.own.as_ref().map(|own| (own.bits.clone(), own.length));
                let typed = damage.typed.clone().map(|bits| (bits, None));
                let (mut bits, length) = match (own.or(typed), &sent.status) {
                    (Some(code), _) => code,
                    (None, Status::Done) => {
                        let is_told = sent.alphabet().end_mark().is_none()
                            || job.spec.method().name == "rank";
                        (sent.bits.clone(), is_told.then_some(sent.symbols().len()))
                    }
                    (None, Status::Failed(_)) => return Some(job.encoding.trace.clone()),
                    (None, _) => return None,
                };
                damage.flips.iter().for_each(|&bit| bits.flip(bit));
                let spare = if damage.own.is_some() { MAX_LENGTH + 1 } else { SPARE_SYMBOLS };
                job.decoding.set_code(bits, length, sent.symbols().len() + spare);
                job.damage = Some(damage.clone());
            }
            job.decoded_in = self.round();
            self.pace(|| job.decoding.work(BATCH));
            Some(job.decoding.trace.clone())
        })
    }

    fn with_job<T>(&self, spec: &Spec, text: &impl Text, then: impl FnOnce(&mut Job) -> T) -> T {
        let text = &text.clone().into();
        let mut jobs = self.jobs.borrow_mut();
        let index = jobs.iter().position(|job| job.spec == *spec).unwrap_or_else(|| {
            jobs.push(Job {
                spec: spec.clone(),
                text: Rc::default(),
                encoding: Encoding::new(spec.clone()),
                decoding: Decoding::new(spec.clone()),
                damage: None,
                encoded_in: 0,
                decoded_in: 0,
            });
            jobs.len() - 1
        });
        let job = &mut jobs[index];
        if job.encoded_in != self.round() {
            job.encoded_in = self.round();
            if !Rc::ptr_eq(&job.text, text) {
                (job.text, job.damage) = (text.clone(), None);
                job.encoding.set_bytes(text.clone());
            }
            self.pace(|| job.encoding.work(BATCH));
        }
        then(job)
    }
}
