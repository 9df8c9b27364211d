//! Priming lets a model read some text before it starts. That is slow, so it is done in slices,
//! and the last few results are kept to be copied.

use std::cell::RefCell;
use std::rc::Rc;

use super::{Setup, Spec};
use crate::compression::error::Result;
use crate::compression::model::Model;
use crate::compression::text::{Alphabet, Reading, primer};

const KEPT: usize = 4;

#[derive(Clone)]
pub struct Primed {
    pub model: Rc<dyn Model>,
    /// From 0 to 1.
    pub progress: f64,
}

struct Priming {
    spec: Spec,
    alphabet: Alphabet,
    model: Rc<dyn Model>,
    bytes_read: usize,
}

thread_local! {
    /// The most recently used is last.
    static RECENT: RefCell<Vec<Priming>> = const { RefCell::new(Vec::new()) };
}

#[doc(hidden)]
impl Spec {
    /// What the model reads first.
    pub fn primer(&self) -> Result<&str> {
        match self.text("primer") {
            "english" => primer::english(),
            "own" => Ok(self.text("training")),
            _ => Ok(""),
        }
    }
}

/// Reads up to `budget` more bytes of the spec's primer. `None` if it has none.
pub fn advance(setup: &mut Setup, budget: usize) -> Result<Option<Primed>> {
    let text = setup.spec.primer()?;
    if text.is_empty() {
        return Ok(None);
    }
    let mut priming = take_or_start(setup)?;
    let mut end = priming.bytes_read.saturating_add(budget).min(text.len());
    while !text.is_char_boundary(end) {
        end += 1;
    }
    // A model is shared only once it is complete, and then there is nothing left to read.
    if let Some(model) = Rc::get_mut(&mut priming.model) {
        let slice = Reading::of(priming.alphabet.clone(), &text[priming.bytes_read..end]);
        slice.symbols().iter().for_each(|&symbol| model.learn(symbol));
        priming.bytes_read = end;
    }
    let progress = priming.bytes_read as f64 / text.len() as f64;
    let primed = Primed { model: priming.model.clone(), progress };
    RECENT.with_borrow_mut(|recent| {
        recent.drain(..(recent.len() + 1).saturating_sub(KEPT));
        recent.push(priming);
    });
    Ok(Some(primed))
}

fn take_or_start(setup: &mut Setup) -> Result<Priming> {
    // The same model serves any coder.
    let spec = setup.spec.carried_to(setup.spec.model_method());
    let alphabet = setup.alphabet.clone();
    let kept = RECENT.with_borrow_mut(|recent| {
        let index = recent.iter().position(|it| it.spec == spec && it.alphabet == alphabet);
        index.map(|index| recent.remove(index))
    });
    match kept {
        Some(priming) => Ok(priming),
        None => {
            Ok(Priming { spec, alphabet, model: setup.unprimed_model()?.into(), bytes_read: 0 })
        }
    }
}
