//! The page's oracle for own models: it asks a worker that runs them, and keeps the answers.
//!
//! The interpreter keeps to its own limits. Should it be stuck where it cannot look at the clock, its worker is ended.

use std::cell::RefCell;
use std::future::pending;
use std::pin::pin;
use std::rc::Rc;

use futures_util::future::{Either, select};
use gloo_timers::future::TimeoutFuture;
use js_sys::{Float64Array, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise};

use super::weights_status::tell_watchers;
use super::worker_thread::WorkerThread;
use crate::app::runtime::own_model::{fault_of, note_fault};
use crate::compression::cache::RecentCache;
use crate::compression::method::Named;
use crate::compression::method::Spec;
use crate::compression::method::common::{PRIMER, primer_text};
use crate::compression::model::gpt2::forecast::HashedText;
use crate::compression::model::own::interpreter::{Fault, end_of};
use crate::compression::model::own::program::{Answer, Oracle, Program, supply_oracles};
use crate::compression::model::own::whole_length;
use crate::compression::pause::Work;
use crate::measure::compressor::Compressor;
use crate::measure::score::Scoring;

/// In milliseconds, for one call and for a whole score.
const LONGEST_CALL: u32 = 1700;
const LONGEST_SCORE: u32 = 60_000;

/// Each takes about 1 KB.
const KEPT_ANSWERS: usize = 16_000;

const NO_WORKER: &str = "this page could not start a worker";

thread_local! {
    static WORKER: RefCell<Option<WorkerThread>> = const { RefCell::new(None) };
    /// The worker has one question at a time.
    static UNANSWERED: RefCell<Option<Promise>> = const { RefCell::new(None) };
    static ANSWERS: RefCell<RecentCache<Answer>> = RefCell::new(RecentCache::new(KEPT_ANSWERS));
}

pub fn connect() {
    supply_oracles(|program| Ok(Rc::new(RemoteOracle(program))));
}

struct RemoteOracle(Program);

impl Oracle for RemoteOracle {
    fn answer(&self, text: &HashedText) -> Option<Answer> {
        known(&self.0, text, whole_length(text.bytes()))
    }

    fn fetch(&self, text: &HashedText, upcoming: &[u8]) -> Work<'static, ()> {
        let (length, mut whole) = (whole_length(text.bytes()), text.clone());
        whole.extend(upcoming.iter().copied());
        Box::pin(fetch(self.0.clone(), whole.into(), length))
    }
}

fn known(program: &Program, text: &HashedText, length: usize) -> Option<Answer> {
    ANSWERS.with_borrow_mut(|answers| answers.get(program.id ^ text.hash_of_first(length)))
}

/// If the program fails this never ends, and the page drops the job for a stand-in.
async fn fetch(program: Program, text: Rc<HashedText>, length: usize) {
    while known(&program, &text, length).is_none() {
        if fault_of(program.id).is_some() {
            pending::<()>().await;
        }
        if WORKER.with_borrow(Option::is_none) && UNANSWERED.with_borrow(Option::is_none) {
            // Here, and not in the promise, so that the page can say if a download has failed.
            let worker = WorkerThread::with_interpreter().await;
            WORKER.with_borrow_mut(|it| *it = it.take().or(worker));
        }
        let (program, text) = (program.clone(), text.clone());
        // A promise goes on even if the job that made it is cancelled.
        let asking = async move {
            let outcome = ask(&program, &text, length).await;
            UNANSWERED.take();
            if let Err(fault) = outcome {
                note_fault(program.id, fault);
                tell_watchers();
            }
            Ok(JsValue::NULL)
        };
        let reply = UNANSWERED
            .with_borrow_mut(|it| it.get_or_insert_with(|| future_to_promise(asking)).clone());
        _ = JsFuture::from(reply).await;
    }
}

async fn within(
    milliseconds: u32,
    worker: &WorkerThread,
    name: &str,
    arguments: &[JsValue],
) -> Result<JsValue, String> {
    match select(pin!(worker.call(name, arguments)), TimeoutFuture::new(milliseconds)).await {
        Either::Left((reply, _)) => reply.ok_or_else(|| "it has run out of memory".into()),
        Either::Right(_) => {
            Err(format!("it was stopped after {} seconds", f64::from(milliseconds) / 1e3))
        }
    }
}

async fn ask(program: &Program, text: &HashedText, length: usize) -> Result<(), Fault> {
    let plain = |cause: String, given| Fault { line: None, cause, given };
    let worker = WORKER.take().ok_or_else(|| plain(NO_WORKER.into(), None))?;
    let question = [program.id.into(), Uint8Array::from(text.bytes()).into(), length.into()];
    let given = || Some(end_of(&String::from_utf8_lossy(&text.bytes()[..length])));
    let mut reply = within(LONGEST_CALL, &worker, "ownAnswers", &question)
        .await
        .map_err(|it| plain(it, given()))?;
    if reply == false {
        let whole = [program.id.into(), (*program.source).into(), (*program.primer).into()];
        reply = within(LONGEST_CALL, &worker, "ownStart", &whole)
            .await
            .map_err(|it| plain(it, None))?;
    }
    WORKER.set(Some(worker));
    if let Some(numbers) = reply.dyn_ref::<Float64Array>() {
        keep(program, text, &numbers.to_vec());
    }
    serde_wasm_bindgen::from_value(reply).map_or(Ok(()), Err)
}

fn keep(program: &Program, text: &HashedText, numbers: &[f64]) {
    let mut pairs = numbers.as_chunks().0.iter();
    while let Some(&[length, count]) = pairs.next() {
        let weight = |&[point, weight]: &[f64; 2]| {
            (char::from_u32(point as u32).filter(|_| point >= 0.0), weight)
        };
        let answer = pairs.by_ref().take(count as usize).map(weight).collect();
        ANSWERS.with_borrow_mut(|answers| {
            answers.insert(program.id ^ text.hash_of_first(length as usize), answer)
        });
    }
}

/// In a worker of its own, so that the pictures need not wait for it.
pub async fn score(spec: Spec, text: String) -> Result<Scoring, String> {
    let worker = WorkerThread::with_interpreter().await.ok_or(NO_WORKER)?;
    if let Some(primer) = spec.get(PRIMER).filter(|it| it.is_fetched()) {
        let whole = primer_text(spec.values()).unwrap_or_default();
        worker.call("supplyPrimer", &[primer.name().into(), whole.into()]).await;
    }
    let question =
        [Compressor::Method(spec).name().into(), Uint8Array::from(text.as_bytes()).into()];
    serde_wasm_bindgen::from_value(within(LONGEST_SCORE, &worker, "ownScore", &question).await?)
        .map_err(|it| it.to_string())?
}
