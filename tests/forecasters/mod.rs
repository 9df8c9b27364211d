//! Forecasters for tests and benchmarks: one that needs no weights, and one whose answers take time.

#![allow(dead_code, reason = "each test program uses a part")]

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;
use std::time::Instant;

use surprisal::compression::model::gpt2::explanation::ByteExplanation;
use surprisal::compression::model::gpt2::forecast::{END, Forecast, Forecaster, HashedText};
use surprisal::compression::model::own::interpreter::{Fault, Interpreter, LocalOracle};
use surprisal::compression::model::own::program::supply_oracles;
use surprisal::compression::pause::Work;

pub const WEIGHTS: &str = "dist/model/distilgpt2-8bit.safetensors";

pub fn load_weights() {
    static LOADED: std::sync::Once = std::sync::Once::new();
    LOADED.call_once(|| surprisal::load_weights(WEIGHTS).expect("run scripts/model first"));
}

/// It depends on the whole text, as GPT-2 does: it favours three letters, picked by the text's hash.
pub struct Arbitrary;

impl Forecaster for Arbitrary {
    fn forecast(&self, text: &HashedText) -> Option<Rc<Forecast>> {
        let mut chances = [0.001; END + 1];
        chances[usize::from(b'a') + (text.hash() % 24) as usize..][..3]
            .copy_from_slice(&[0.15, 0.35, 0.25]);
        Some(Forecast::of(chances).into())
    }

    fn explain(&self, _: &HashedText, _: Option<usize>) -> Work<'static, ByteExplanation> {
        Box::pin(async { ByteExplanation::default() })
    }
}

/// As a worker does, it has an answer only once that has been fetched and its time has passed.
pub struct Delayed {
    inner: Rc<dyn Forecaster>,
    /// In milliseconds: the time, when it will have done all that it was asked, and what each answer adds.
    pub now: Cell<f64>,
    pub free_at: Cell<f64>,
    pub delay: Cell<f64>,
    pub asked: RefCell<Vec<Vec<u8>>>,
    answers: RefCell<HashMap<u64, (f64, Rc<Forecast>)>>,
}

impl Delayed {
    pub fn new(inner: Rc<dyn Forecaster>, delay: f64) -> Rc<Self> {
        let (now, free_at, asked, answers) = Default::default();
        Rc::new(Self { inner, now, free_at, delay: delay.into(), asked, answers })
    }
}

impl Forecaster for Delayed {
    fn forecast(&self, text: &HashedText) -> Option<Rc<Forecast>> {
        let (time, answer) = self.answers.borrow().get(&text.hash())?.clone();
        (time <= self.now.get()).then_some(answer)
    }

    fn fetch(&self, text: &HashedText, _: &[u8]) -> Work<'static, ()> {
        self.asked.borrow_mut().push(text.bytes().into());
        let start = Instant::now();
        let answer = self.inner.forecast(text).unwrap();
        let spent = start.elapsed().as_secs_f64() * 1e3 + self.delay.get();
        self.free_at.set(self.free_at.get().max(self.now.get()) + spent);
        self.answers.borrow_mut().insert(text.hash(), (self.free_at.get(), answer));
        Box::pin(async {})
    }

    fn explain(&self, text: &HashedText, outcome: Option<usize>) -> Work<'static, ByteExplanation> {
        self.inner.explain(text, outcome)
    }
}

/// Stands in for QuickJS. It expects the last character again, unless its source has one of a few words.
struct MadeUpInterpreter {
    source: Rc<str>,
    calls: usize,
}

impl Interpreter for MadeUpInterpreter {
    fn predict(&mut self, text: &str) -> Result<Vec<(String, f64)>, Fault> {
        self.calls += 1;
        let last = text.chars().last().map_or("t".into(), String::from);
        Ok(match &*self.source {
            "throws" => return Err(Fault { line: Some(2), cause: "thrown".into(), given: None }),
            "negative" if text.ends_with('q') => vec![("u".into(), -1.0)],
            "counts calls" => vec![(last, 1.0), ("e".into(), self.calls as f64)],
            _ => vec![(last, 3.0), ("é".into(), 1.0)],
        })
    }

    fn line(&self) -> Option<u32> {
        Some(1)
    }
}

pub fn supply_interpreter() {
    supply_oracles(|program| {
        Ok(Rc::new(LocalOracle::new(Box::new(MadeUpInterpreter {
            source: program.source,
            calls: 0,
        }))))
    });
}
