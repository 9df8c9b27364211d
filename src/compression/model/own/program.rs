//! The user's program, and whom to ask about it: an interpreter, or a worker that runs one.

use std::cell::Cell;
use std::rc::Rc;

use crate::error::{Error, Result};
use crate::model::gpt2::forecast::HashedText;
use crate::pause::Work;

/// In bytes. Each call gets the whole text so far, so the work grows as the square of its length.
pub const LONGEST_TEXT: usize = 100_000;

#[derive(Clone)]
pub struct Program {
    /// Equal for equal programs.
    pub id: u64,
    pub source: Rc<str>,
    pub primer: Rc<str>,
}

/// Weights from 0 to 1. No character stands for the end of the text.
pub type Answer = Rc<[(Option<char>, f64)]>;

pub trait Oracle {
    /// What follows the whole characters of `text`. `None` if that has to be fetched first.
    fn answer(&self, text: &HashedText) -> Option<Answer>;

    /// Waits for that answer. The text is expected to go on with `upcoming`.
    fn fetch(&self, _text: &HashedText, _upcoming: &[u8]) -> Work<'static, ()> {
        Box::pin(async {})
    }
}

type Supplier = fn(Program) -> Result<Rc<dyn Oracle>>;

thread_local!(static SUPPLIER: Cell<Option<Supplier>> = const { Cell::new(None) });

/// Says where every own model from now on gets its answers.
pub fn supply_oracles(supplier: Supplier) {
    SUPPLIER.set(Some(supplier));
}

pub fn oracle(program: Program) -> Result<Rc<dyn Oracle>> {
    let missing = || {
        Error::Spec("own needs an interpreter, which only the JavaScript API has: call and await prepare(spec) first".into())
    };
    SUPPLIER.get().ok_or_else(missing)?(program)
}
